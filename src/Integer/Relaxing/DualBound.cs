using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// Checks what a relaxation claims, against the rows themselves. Any prices at all give a bound: the objective less the priced rows
/// is a sum of single terms, each of which is least at one of its bounds. With no objective, a bound above zero is a contradiction.
/// </summary>
internal sealed class DualBound(IntegerProblem problem, Domain domain, Incumbent incumbent)
{
    /// <summary>Those that the last bound was made of.</summary>
    public double[] ReducedCosts = [];

    private const int Lanes = 4;

    private double[] prices = [], sizes = [];

    /// <summary>The size of the terms of the last bound.</summary>
    public double Size { get; private set; }

    /// <summary>A value that the objective is at least, anywhere in the domain. It may be minus infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Measure(Relaxation relaxation)
    {
        bool forgives = domain.HasFarBounds;
        (Lanes256 totals, Lanes256 termSizes) = Combine(relaxation, isInfeasible: false, withSizes: forgives);
        ref double costs = ref problem.Cost.At(0), reducedCosts = ref ReducedCosts.At(0), lower = ref domain.Lower.At(0), upper = ref domain.Upper.At(0);
        for (nint column = 0, columns = problem.Columns; column < columns; column += Lanes)
        {
            Lanes256 cost = Lanes256.Load(ref costs, column), reduced = cost - Lanes256.Load(ref reducedCosts, column);
            Lanes256 bound = Lanes256.Select(Lanes256.Less(reduced, default), Lanes256.Load(ref upper, column), Lanes256.Load(ref lower, column)), term = reduced * bound;
            if (forgives)
            {
                Lanes256 isRounding = Lanes256.AtMost(Lanes256.Abs(reduced), (Lanes256.Load(ref sizes.At(0), column) + Lanes256.Abs(cost)) * Lanes256.Of(Tolerances.Residual));
                term = Lanes256.Unless(isRounding & Lanes256.Less(Lanes256.Of(Domain.FarBound), Lanes256.Abs(bound)), term);
                reduced = Lanes256.Unless(isRounding, reduced);
            }

            Lanes256.Store(reduced, ref reducedCosts, column);
            (totals, termSizes) = (totals + term, termSizes + Lanes256.Abs(term));
        }

        // Slight rounding goes to the bound's credit, so that a tie is dropped. Huge prices can round by whole steps, and that goes against it.
        double least = problem.Offset + Lanes256.Sum(totals), rounding = Tolerances.LastBits * (Size = Math.Abs(problem.Offset) + Lanes256.Sum(termSizes));
        return !double.IsFinite(rounding) ? double.NegativeInfinity : rounding <= incumbent.SlightBeside(least) ? least + rounding : least - rounding;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ProvesInfeasible(Relaxation relaxation)
    {
        (Lanes256 least, Lanes256 termSizes) = Combine(relaxation, isInfeasible: true, withSizes: true);
        if (domain.HasFarBounds)
            return ContradictionAmongFarBounds(relaxation, new(Lanes256.Sum(least), Lanes256.Sum(termSizes))).Holds;

        ref double sums = ref ReducedCosts.At(0), terms = ref sizes.At(0), lower = ref domain.Lower.At(0), upper = ref domain.Upper.At(0);
        for (nint column = 0, columns = problem.Columns; column < columns; column += Lanes)
        {
            Lanes256 sum = Lanes256.Load(ref sums, column), bound = Lanes256.Select(Lanes256.Less(sum, default), Lanes256.Load(ref lower, column), Lanes256.Load(ref upper, column));
            bound = Lanes256.Unless(Lanes256.Equal(sum, default), bound);
            (least, termSizes) = (least - (sum * bound), termSizes + Lanes256.Abs(Lanes256.Load(ref terms, column) * bound));
        }

        return new AnswerCheck.Contradiction(Lanes256.Sum(least), Lanes256.Sum(termSizes)).Holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private AnswerCheck.Contradiction ContradictionAmongFarBounds(Relaxation relaxation, AnswerCheck.Contradiction contradiction)
    {
        Span<double> values = default;
        for (int column = 0; column < problem.Columns; column++)
        {
            if (sizes[column] == 0)
                continue;

            contradiction.Add(-ReducedCosts[column], sizes[column], domain.Lower[column], domain.Upper[column]);
            if (double.IsInfinity(domain.Upper[column] - domain.Lower[column]))
                contradiction.Weigh(sizes[column], (values.IsEmpty ? values = relaxation.ReadValues() : values)[column]);
        }

        return contradiction;
    }

    /// <summary>Drops the prices that are noise, or that have no limit to rest on, and adds up the rows at the others. Gives what their limits are worth, and its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Lanes256 Totals, Lanes256 Sizes) Combine(Relaxation relaxation, bool isInfeasible, bool withSizes)
    {
        int rows = problem.Rows, width = problem.Width;
        ref double read = ref MemoryMarshal.GetReference(Room.For(ref prices, rows + DenseLayout.Alignment));
        relaxation.ReadPrices(prices, isInfeasible);
        double noise = withSizes ? Tolerances.Negligible * CompilerServices.Perturbation.Largest(read.Take(rows)) : 0;
        ref double lower = ref problem.RowLower.At(0), upper = ref problem.RowUpper.At(0);
        Lanes256 totals = default, termSizes = default;
        for (nint row = 0; row < rows; row += Lanes)
        {
            Lanes256 price = Lanes256.Load(ref read, row), limit = Lanes256.Select(Lanes256.Less(default, price), Lanes256.Load(ref lower, row), Lanes256.Load(ref upper, row));
            Lanes256 counts = Lanes256.Less(Lanes256.Of(noise), Lanes256.Abs(price)) & Lanes256.Less(Lanes256.Abs(limit), Lanes256.Of(double.PositiveInfinity)) & Lanes256.Below(rows - row);
            Lanes256 term = (price * limit) & counts;
            Lanes256.Store(price & counts, ref read, row);
            (totals, termSizes) = (totals + term, termSizes + Lanes256.Abs(term));
        }

        ref double sums = ref MemoryMarshal.GetReference(Room.For(ref ReducedCosts, width)), terms = ref MemoryMarshal.GetReference(Room.For(ref sizes, width));
        for (nint column = 0; column < width; column += Lanes)
        {
            Lanes256.Store(default, ref sums, column);
            Lanes256.Store(default, ref terms, column);
        }

        relaxation.AddRows(prices, ReducedCosts, withSizes ? sizes : null);
        return (totals, termSizes);
    }
}
