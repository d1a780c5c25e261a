using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

internal enum RowChange
{
    None,
    Strengthened,
    Redundant,
    Infeasible,
}

/// <summary>Strengthens one row without changing which whole points meet it.</summary>
internal static class RowReduction
{
    /// <summary>A coefficient is tightened only if that takes off this share of it.</summary>
    private const double LeastShare = 1e-3;

    /// <summary>Takes a constant, which was summed from terms of this size, to the other side of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Shift(ref double lower, ref double upper, double constant, double size) =>
        (lower, upper) = (Shifted(lower, constant, size, outward: -1, isTidied: lower == upper), Shifted(upper, constant, size, outward: 1, isTidied: lower == upper));

    /// <summary>For the row that is being written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RowChange Apply(IntegerProblem problem, double shiftedSize, ref double lower, ref double upper)
    {
        Range line = problem.ByRow.Starts[problem.Rows]..problem.ByRow.Count;
        ReadOnlySpan<int> columns = problem.ByRow.Indexes.AsSpan(line);
        Span<double> coefficients = problem.ByRow.Values.AsSpan(line);
        (double least, double most, double leastSize, double mostSize, double largestOfInteger, bool isAllInteger) = (0, 0, 0, 0, 0, true);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            double atLower = coefficients[entry] * problem.Lower[columns[entry]], atUpper = coefficients[entry] * problem.Upper[columns[entry]];
            (double low, double high, bool isInteger) = (Branchless.Min(atLower, atUpper), Branchless.Max(atLower, atUpper), problem.IsInteger[columns[entry]]);
            (least, most, leastSize, mostSize) = (least + low, most + high, leastSize + Math.Abs(low), mostSize + Math.Abs(high));
            (largestOfInteger, isAllInteger) = (Branchless.Max(isInteger ? Math.Abs(coefficients[entry]) : 0, largestOfInteger), isAllInteger & isInteger);
        }

        if (least - upper > Tolerances.Rounding * (leastSize + shiftedSize) || lower - most > Tolerances.Rounding * (mostSize + shiftedSize))
            return RowChange.Infeasible;
        lower = lower - least <= Tolerances.LastBits * leastSize && double.IsFinite(least) ? double.NegativeInfinity : lower;
        upper = most - upper <= Tolerances.LastBits * mostSize && double.IsFinite(most) ? double.PositiveInfinity : upper;
        if (double.IsInfinity(lower) && double.IsInfinity(upper))
            return RowChange.Redundant;

        RowChange change = isAllInteger ? RoundLimits(coefficients, shiftedSize, ref lower, ref upper) : RowChange.None;
        if (change == RowChange.Infeasible || double.IsFinite(lower) == double.IsFinite(upper))
            return change;

        (double excess, double size) = double.IsFinite(upper) ? (most - upper, mostSize) : (lower - least, leastSize);
        if (!(excess < (1 - LeastShare) * largestOfInteger && excess > Tolerances.Rounding * size))
            return change;
        if (double.IsFinite(upper))
            upper = TightenCoefficients(problem, columns, coefficients, 1, excess, size);
        else
            lower = -TightenCoefficients(problem, columns, coefficients, -1, excess, size);
        return RowChange.Strengthened;
    }

    /// <summary>
    /// What is left of a limit that has all but cancelled moves out by its rounding. One that is tidied is instead taken to be zero, or whole, if it
    /// looks so. That keeps an equation one, and is safe since a row whose coefficients hold rounding is no equation.
    /// </summary>
    public static double Shifted(double limit, double constant, double size, double outward, bool isTidied)
    {
        double shifted = limit - constant;
        if (size == 0 || !double.IsFinite(shifted))
            return double.IsNaN(shifted) ? outward * double.PositiveInfinity : shifted;
        if (WholeNumbers.IsWhole(limit) && WholeNumbers.IsWhole(constant))
            return shifted + (outward * WholeNumbers.Doubt(shifted, size));

        // Zero may loosen the limit by more than it may tighten it.
        bool isLoosened = shifted * outward < 0, isZero = Math.Abs(shifted) <= (isLoosened ? Tolerances.Rounding : isTidied ? Tolerances.LastBits : 0) * size;
        shifted = isZero ? 0 : shifted;
        double doubt = isTidied ? WholeNumbers.Doubt(shifted, size) : WholeNumbers.Rounding(shifted, size);
        return shifted + (outward * doubt);
    }

    /// <summary>A sum of integers is a multiple of what divides all its coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RowChange RoundLimits(ReadOnlySpan<double> coefficients, double shiftedSize, ref double lower, ref double upper)
    {
        if (WholeNumbers.CommonDivisor(coefficients) is not (> 0 and double divisor))
            return RowChange.None;

        double least = double.IsFinite(lower) ? WholeNumbers.Ceiling(lower / divisor, (Math.Abs(lower) + shiftedSize) / divisor) : lower;
        double most = double.IsFinite(upper) ? WholeNumbers.Floor(upper / divisor, (Math.Abs(upper) + shiftedSize) / divisor) : upper;
        bool hasMoved = least - (lower / divisor) > Tolerances.Integrality || (upper / divisor) - most > Tolerances.Integrality;
        (lower, upper) = (least * divisor, most * divisor);
        return least > most ? RowChange.Infeasible : hasMoved ? RowChange.Strengthened : RowChange.None;
    }

    /// <summary>
    /// The row, times the sign, is at most a limit that its terms can pass by the excess. One step of an integer with a larger
    /// coefficient leaves the rest free, and so it does with just that coefficient. This is what shrinks a big M. Gives the new limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double TightenCoefficients(IntegerProblem problem, ReadOnlySpan<int> columns, Span<double> coefficients, double sign, double excess, double size)
    {
        excess -= WholeNumbers.Doubt(excess, size);
        (double most, double mostSize) = (0, 0);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            if (problem.IsInteger[columns[entry]] && Math.Abs(coefficients[entry]) > excess)
                coefficients[entry] = Math.CopySign(excess, coefficients[entry]);
            double term = sign * coefficients[entry] * (sign * coefficients[entry] > 0 ? problem.Upper : problem.Lower)[columns[entry]];
            (most, mostSize) = (most + term, mostSize + Math.Abs(term));
        }

        return Shifted(most, excess, mostSize, outward: 1, isTidied: true);
    }
}
