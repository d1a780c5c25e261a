using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>
/// Makes a cut of a combination of rows. Each variable is measured from a bound, which gives Σ a·y − s ≤ b with whole y ≥ 0 and s ≥ 0.
/// With f the fraction of b, that implies Σ (⌊a⌋ + max(0, frac(a) − f) / (1 − f))·y − s / (1 − f) ≤ ⌊b⌋. The row is first divided by
/// whichever of its coefficients makes that deepest (Marchand and Wolsey). On a row of the tableau, it is Gomory's cut.
/// </summary>
internal sealed class MixedIntegerRounding(IntegerProblem problem, CutPoint point, CutPool pool)
{
    /// <summary>A fraction nearer than this to a whole number gives a cut that is weak, or that magnifies rounding.</summary>
    private const double LeastFraction = 0.01;

    /// <summary>Past this, too few bits of a limit are left for its fraction.</summary>
    private const double LargestSize = 1e8;

    private const int MostDivisors = 8, MostComplements = 10;

    private readonly Combination integerSums = new(problem);
    private readonly double[] divisors = new double[MostDivisors + 1];
    private WholeTerm[] integers = [];
    private ContinuousTerm[] continuous = [];
    private int integerCount, continuousCount;

    /// <summary>The limit, the size of its terms, and the sum and the squared length of the continuous terms.</summary>
    private double limit, size, continuousSum, continuousSquares;

    public void Resize() => integerSums.Resize(point.Size);

    /// <summary>False if the combination, times the sign and taken to be at most zero, gives no cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryCut(Combination combination, double sign)
    {
        if (!TrySubstitute(combination, sign) || !TryMeasureIntegers())
            return false;

        (double divisor, double depth) = BestDivisor();
        if (depth <= 0)
            return false;

        depth = Complement(divisor, depth);
        return depth > CutPool.LeastDepth / 10 && Write(divisor);
    }

    /// <summary>It is worked out from the ceiling, so that a tiny negative coefficient keeps its digits. Its variable may be huge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rounded(double coefficient, double stretch)
    {
        double ceiling = Math.Ceiling(coefficient);
        return Branchless.Max(Math.Floor(coefficient), ceiling + ((coefficient - ceiling) * stretch));
    }

    /// <summary>A continuous term that can only add to the left side is dropped, so of two bounds that are as near, that one is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySubstitute(Combination combination, double sign)
    {
        integerSums.Clear();
        (continuousCount, limit, size, continuousSum, continuousSquares) = (0, 0, 0, 0, 0);
        foreach (int variable in combination.Variables)
        {
            double coefficient = sign * combination[variable];
            limit += combination.DoubtOf(variable) * point.ReachOf(variable);
            if (coefficient == 0 || point.IsInteger[variable])
            {
                integerSums.Add(variable, coefficient);
                continue;
            }

            (VariableBound below, VariableBound above) = (point.Below[variable], point.Above[variable]);
            bool isFromBelow = Math.Abs(below.Distance - above.Distance) <= Tolerances.Pivot ? coefficient > 0 : below.Distance < above.Distance;
            VariableBound bound = isFromBelow ? below : above;
            if (double.IsInfinity(bound.Distance))
                return false;

            Shift(coefficient * bound.Constant);
            if (bound.Integer >= 0)
                integerSums.Add(bound.Integer, coefficient * bound.Slope);
            if (coefficient > 0 == isFromBelow || point.Lower[variable] == point.Upper[variable] && bound.Integer < 0)
                continue;

            Room.Next(ref continuous, continuousCount++) = new(variable, coefficient, bound);
            (continuousSum, continuousSquares) = (continuousSum + (Math.Abs(coefficient) * bound.Distance), continuousSquares + (coefficient * coefficient));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMeasureIntegers()
    {
        integerCount = 0;
        foreach (int variable in integerSums.Variables)
        {
            (double coefficient, double value, double lower, double upper) = (integerSums[variable], point.Values[variable], point.Lower[variable], point.Upper[variable]);
            limit += integerSums.DoubtOf(variable) * point.ReachOf(variable);
            if (coefficient == 0)
                continue;

            bool isFromUpper = upper - value < value - lower;
            if (double.IsInfinity(isFromUpper ? upper : lower))
                return false;

            Shift(coefficient * (isFromUpper ? upper : lower));
            if (lower < upper)
                Room.Next(ref integers, integerCount++) = isFromUpper ? new(variable, -coefficient, upper - value, IsFromUpper: true) : new(variable, coefficient, value - lower, IsFromUpper: false);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(double constant) => (limit, size) = (limit - constant, size + Math.Abs(constant));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Divisor, double Depth) BestDivisor()
    {
        (int count, double largest) = (0, 0);
        foreach (ref WholeTerm term in integers.AsSpan(0, integerCount))
        {
            double divisor = Math.Abs(term.Coefficient);
            largest = Branchless.Max(divisor, largest);
            if (term.Distance > Tolerances.Integrality && count < MostDivisors && divisors.AsSpan(0, count).IndexOf(divisor) < 0)
                divisors[count++] = divisor;
        }

        if (count == 0)
            return default;

        divisors[count++] = Math.Max(largest, Math.Abs(limit)) * 1.125;
        (double best, double deepest) = (0, 0);
        foreach (double divisor in divisors.AsSpan(0, count))
            Consider(divisor, ref best, ref deepest);
        for (double first = best, part = 2; first > 0 && part <= 8; part *= 2)
            Consider(first / part, ref best, ref deepest);
        return (best, deepest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(double divisor, ref double best, ref double deepest)
    {
        if (DepthAt(divisor) is var depth && depth > deepest * (1 + Tolerances.Integrality))
            (best, deepest) = (divisor, depth);
    }

    /// <summary>Tries the integers that lie between their bounds from their other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Complement(double divisor, double depth)
    {
        for (int index = 0, tries = 0; index < integerCount && tries < MostComplements; index++)
        {
            (WholeTerm term, double limitBefore, double sizeBefore) = (integers[index], limit, size);
            double range = point.Upper[term.Variable] - point.Lower[term.Variable];
            if (term.Distance <= Tolerances.Integrality || double.IsInfinity(range))
                continue;

            Shift(term.Coefficient * range);
            (integers[index], tries) = (new(term.Variable, -term.Coefficient, range - term.Distance, !term.IsFromUpper), tries + 1);
            if (DepthAt(divisor) is var deeper && deeper > depth * (1 + Tolerances.Integrality))
                depth = deeper;
            else
                (integers[index], limit, size) = (term, limitBefore, sizeBefore);
        }

        return depth;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DepthAt(double divisor)
    {
        double scale = 1 / divisor, floor = Math.Floor(limit * scale), fraction = (limit * scale) - floor, stretch = 1 / (1 - fraction);
        if (fraction is not (> LeastFraction and < 1 - LeastFraction) || size * scale > LargestSize)
            return 0;

        (double excess, double squares) = (-floor - (continuousSum * scale * stretch), continuousSquares * scale * stretch * scale * stretch);
        foreach (ref WholeTerm term in integers.AsSpan(0, integerCount))
        {
            double coefficient = Rounded(term.Coefficient * scale, stretch);
            (excess, squares) = (excess + (coefficient * term.Distance), squares + (coefficient * coefficient));
        }

        return squares > 0 ? excess / Math.Sqrt(squares) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Write(double divisor)
    {
        double scale = 1 / divisor, floor = Math.Floor(limit * scale), fraction = (limit * scale) - floor, stretch = 1 / (1 - fraction);
        (limit, size) = (floor, size * scale * stretch);
        foreach (ref WholeTerm term in integers.AsSpan(0, integerCount))
        {
            double coefficient = Rounded(term.Coefficient * scale, stretch) * (term.IsFromUpper ? -1 : 1);
            limit += Tolerances.LastBits * Math.Abs(term.Coefficient) * scale * stretch * point.ReachOf(term.Variable);
            pool.Add(term.Variable, coefficient);
            Shift(-coefficient * (term.IsFromUpper ? point.Upper : point.Lower)[term.Variable]);
        }

        foreach ((int variable, double own, VariableBound bound) in continuous.AsSpan(0, continuousCount))
        {
            double coefficient = own * scale * stretch;
            pool.Add(variable, coefficient);
            if (bound.Integer >= 0)
                pool.Add(bound.Integer, -coefficient * bound.Slope);
            Shift(-coefficient * bound.Constant);
        }

        return pool.Close(limit, size);
    }

    /// <summary>A multiple of an integer's distance from one of its bounds.</summary>
    private readonly record struct WholeTerm(int Variable, double Coefficient, double Distance, bool IsFromUpper);

    /// <summary>A multiple of a variable less its bound, which is never positive.</summary>
    private readonly record struct ContinuousTerm(int Variable, double Coefficient, VariableBound Bound);
}
