using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Numbers;

namespace SimplexGen.Integer;

/// <summary>Rounding and divisibility in doubles. Each errs toward keeping a point.</summary>
internal static class WholeNumbers
{
    /// <summary>Makes whole any number of four decimals, and thirds, sixths and the like.</summary>
    private const double CommonDenominator = 360_000;

    /// <summary>Large sums of money leave too few bits for that.</summary>
    private const double Cents = 100;

    /// <summary>Past this, too few bits are left to tell a whole number from its neighbours.</summary>
    public const double LargestExact = 1e15;

    /// <summary>Terms that cancel to less than their size over this leave a result whose rounding counts.</summary>
    public const double MostCancellation = 30;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWhole(double number) => number == Math.Floor(number);

    /// <summary>Rounds down a number that was worked out from terms of this size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Floor(double number, double size) => Math.Floor(number + (Tolerances.WholeBound * Branchless.Min(Math.Abs(number) + size, 1)) + (Tolerances.LastBits * size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ceiling(double number, double size) => 0 - Floor(-number, size);

    /// <summary>How far a limit that was worked out from terms of this size must be moved out, to cut off nothing by its rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rounding(double limit, double size) => size <= MostCancellation * Math.Abs(limit) ? 0 : Tolerances.LastBits * size;

    /// <summary>The same, where a limit that is whole is taken to be exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Doubt(double limit, double size) => IsWhole(limit) && size < LargestExact ? 0 : Rounding(limit, size);

    /// <summary>The largest number of which all of these are whole multiples, or 0 if no plain one is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double CommonDivisor(ReadOnlySpan<double> numbers) => CommonDivisor(numbers, 1) is > 0 and double whole ? whole
        : CommonDivisor(numbers, Cents) is > 0 and double money ? money
        : CommonDivisor(numbers, CommonDenominator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double CommonDivisor(ReadOnlySpan<double> numbers, double denominator)
    {
        ulong divisor = 0;
        foreach (double number in numbers)
        {
            double scaled = Math.Abs(number * denominator), whole = Math.Round(scaled);
            if (!(Math.Abs(scaled - whole) <= Tolerances.LastBits * whole && scaled < LargestExact))
                return 0;
            divisor = divisor == 1 ? 1 : IntegerMath.GreatestCommonDivisor(divisor, (ulong)whole);
        }

        return divisor / denominator;
    }
}
