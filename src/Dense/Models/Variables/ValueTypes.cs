using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Turns the solver's numbers into the types that a variable may be declared as. Each test of a type is decided when the code is compiled.</summary>
internal static class ValueTypes
{
    /// <summary>An integer has no NaN, and takes 0 for it.</summary>
    /// <exception cref="OverflowException">The type can't hold it.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue From<TValue>(double value)
        where TValue : struct
    {
        if (typeof(TValue) == typeof(double))
            return (TValue)(object)value;
        if (typeof(TValue) == typeof(bool))
            return (TValue)(object)(value > 0);

        double whole = double.IsNaN(value) ? 0 : value;
        return typeof(TValue) == typeof(int) ? (TValue)(object)checked((int)whole) : (TValue)(object)checked((long)whole);
    }

    /// <inheritdoc cref="From{TValue}(double)"/>
    public static TValue From<TValue>(Rational value)
        where TValue : struct =>
        typeof(TValue) == typeof(Rational) ? (TValue)(object)value
        : typeof(TValue) == typeof(long) ? (TValue)(object)(long)value.Numerator
        : From<TValue>(value.ToDouble());
}
