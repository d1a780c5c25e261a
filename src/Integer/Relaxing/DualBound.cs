using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// Checks what a relaxation claims, against the rows themselves. Any prices at all give a bound: the objective less the priced rows
/// is a sum of single terms, each of which is least at one of its bounds. With no objective, a bound above zero is a contradiction.
/// </summary>
internal sealed class DualBound(IntegerProblem problem, Domain domain)
{
    /// <summary>Those that the last bound was made of.</summary>
    public double[] ReducedCosts = [];

    /// <summary>At a bound past this, a reduced cost that is only rounding is taken for zero, as it is in the check of any answer.</summary>
    private const double FarBound = 1e6;

    private double[] sizes = [];

    /// <summary>The size of the terms of the last bound.</summary>
    public double Size { get; private set; }

    /// <summary>A value that the objective is at least, anywhere in the domain. It may be minus infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Measure(Relaxation relaxation)
    {
        Span<double> prices = Combine(relaxation, isInfeasible: false);
        (double total, double size) = (problem.Offset, Math.Abs(problem.Offset));
        for (int row = 0; row < prices.Length; row++)
        {
            double term = prices[row] == 0 ? 0 : prices[row] * (prices[row] > 0 ? problem.RowLower : problem.RowUpper).At(row);
            (total, size) = (total + term, size + Math.Abs(term));
        }

        Vector256<double> totals = Vector256<double>.Zero, termSizes = totals;
        for (int column = 0; column < problem.Columns; column += Vector256<double>.Count)
        {
            Vector256<double> cost = Load(problem.Cost, column), reduced = cost - Load(ReducedCosts, column);
            Vector256<double> bound = Vector256.ConditionalSelect(Vector256.LessThan(reduced, Vector256<double>.Zero), Load(domain.Upper, column), Load(domain.Lower, column));
            Vector256<double> isRounding = Vector256.LessThanOrEqual(Vector256.Abs(reduced), (Load(sizes, column) + Vector256.Abs(cost)) * Tolerances.Residual);
            Vector256<double> isForgiven = isRounding & Vector256.GreaterThan(Vector256.Abs(bound), Vector256.Create(FarBound));
            Vector256<double> term = Vector256.AndNot(reduced * bound, isForgiven);
            Vector256.AndNot(reduced, isRounding).StoreUnsafe(ref ReducedCosts.At(column));
            (totals, termSizes) = (totals + term, termSizes + Vector256.Abs(term));
        }

        Size = size + Vector256.Sum(termSizes);
        return double.IsFinite(Size) ? total + Vector256.Sum(totals) + (Tolerances.LastBits * Size) : double.NegativeInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ProvesInfeasible(Relaxation relaxation)
    {
        Span<double> multipliers = Combine(relaxation, isInfeasible: true), values = default;
        var contradiction = default(AnswerCheck.Contradiction);
        for (int row = 0; row < multipliers.Length; row++)
            contradiction.Add(multipliers[row], Math.Abs(multipliers[row]), problem.RowLower[row], problem.RowUpper[row]);
        for (int column = 0; column < problem.Columns; column++)
        {
            if (sizes[column] == 0)
                continue;

            contradiction.Add(-ReducedCosts[column], sizes[column], domain.Lower[column], domain.Upper[column]);
            if (double.IsInfinity(domain.Upper[column] - domain.Lower[column]))
                contradiction.Weigh(sizes[column], (values.IsEmpty ? values = relaxation.ReadValues() : values)[column]);
        }

        return contradiction.Holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(double[] padded, int column) => Vector256.LoadUnsafe(ref padded.At(column));

    /// <summary>Drops the prices that are noise, or that have no limit to rest on, and adds up the rows at the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Combine(Relaxation relaxation, bool isInfeasible)
    {
        Span<double> prices = relaxation.ReadPrices(isInfeasible);
        double noise = Tolerances.Negligible * CompilerServices.Perturbation.Largest(prices);
        for (int row = 0; row < prices.Length; row++)
        {
            if (Math.Abs(prices[row]) <= noise || double.IsInfinity((prices[row] > 0 ? problem.RowLower : problem.RowUpper).At(row)))
                prices[row] = 0;
        }

        // A tableau may be a cache line wider than the problem.
        Room.Cleared(ref ReducedCosts, problem.Width + DenseLayout.Alignment);
        Room.Cleared(ref sizes, problem.Width + DenseLayout.Alignment);
        relaxation.AddRows(prices, ReducedCosts, sizes);
        return prices;
    }
}
