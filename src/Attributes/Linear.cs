using System.Numerics;

namespace SimplexGen;

/// <summary>
/// Sums and families for models. The generator compiles these calls away; the methods here run only when a
/// model's member is read as ordinary C#.
/// </summary>
public static class Linear
{
    /// <summary>Adds <paramref name="term"/> over the indexes from 0 up to, but not including, <paramref name="count"/>.</summary>
    public static double Sum(int count, Func<int, double> term) => Total(0, count, term);

    /// <summary>Adds <paramref name="term"/> over the indexes from <paramref name="from"/> up to, but not including, <paramref name="to"/>.</summary>
    public static double Sum(int from, int to, Func<int, double> term) => Total(from, to, term);

    /// <inheritdoc cref="Sum(int, Func{int, double})"/>
    public static Rational Sum(int count, Func<int, Rational> term) => Total(0, count, term);

    /// <inheritdoc cref="Sum(int, int, Func{int, double})"/>
    public static Rational Sum(int from, int to, Func<int, Rational> term) => Total(from, to, term);

    /// <summary>States <paramref name="condition"/> for each index from 0 up to, but not including, <paramref name="count"/>.</summary>
    public static bool All(int count, Func<int, bool> condition) => All(0, count, condition);

    /// <summary>States <paramref name="condition"/> for each index from <paramref name="from"/> up to, but not including, <paramref name="to"/>.</summary>
    public static bool All(int from, int to, Func<int, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        for (int index = from; index < to; index++)
        {
            if (!condition(index))
                return false;
        }

        return true;
    }

    /// <summary>Multiplies each variable by the datum at the same index, and adds the products.</summary>
    public static double Dot(double[] data, double[] variables) => Dot(new ReadOnlySpan<double>(data), variables);

    /// <inheritdoc cref="Dot(double[], double[])"/>
    public static double Dot(ReadOnlySpan<double> data, double[] variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Length, variables.Length, nameof(data));
        double total = 0;
        for (int index = 0; index < variables.Length; index++)
            total += data[index] * variables[index];
        return total;
    }

    /// <inheritdoc cref="Dot(double[], double[])"/>
    public static double Dot<T>(IReadOnlyList<T> data, double[] variables)
        where T : INumberBase<T> => Products(data, variables);

    /// <inheritdoc cref="Dot(double[], double[])"/>
    public static Rational Dot<T>(IReadOnlyList<T> data, Rational[] variables)
        where T : INumberBase<T> => Products(data, variables);

    /// <inheritdoc cref="Dot(double[], double[])"/>
    public static double Dot<T>(IReadOnlyList<T> data, List<double> variables)
        where T : INumberBase<T> => Products(data, variables);

    private static TNumber Products<T, TNumber>(IReadOnlyList<T> data, IReadOnlyList<TNumber> variables)
        where T : INumberBase<T>
        where TNumber : INumberBase<TNumber>
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Count, variables.Count, nameof(data));
        return Total(0, variables.Count, index => TNumber.CreateChecked(data[index]) * variables[index]);
    }

    private static TNumber Total<TNumber>(int from, int to, Func<int, TNumber> term)
        where TNumber : INumberBase<TNumber>
    {
        ArgumentNullException.ThrowIfNull(term);
        TNumber total = TNumber.Zero;
        for (int index = from; index < to; index++)
            total += term(index);
        return total;
    }
}
