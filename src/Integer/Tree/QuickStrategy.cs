using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>For a small problem on the tableau: depth first, on the column whose first pivots cost most, and down the cheaper side.</summary>
internal sealed class QuickStrategy(SearchContext context) : Strategy
{
    /// <summary>A side that costs nothing still counts for this share of the least cost, so that the other side can tell two columns apart.</summary>
    private const double LeastShare = 1e-3;

    /// <summary>With fewer rows the way back from a leaf is a pivot or two, and with more cells a copy costs more than the pivots do.</summary>
    private const int FewestRowsKept = 8, MostCellsKept = 1500;

    public override bool IsDepthFirst => true;

    public override bool KeepsBases => context.Problem.Rows >= FewestRowsKept && context.Problem.Rows * context.Problem.Width <= MostCellsKept;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Branch? Choose(int depth, Snapshot basis)
    {
        Span<Candidate> candidates = context.Solver.Candidates;
        context.Relaxation.Foresee(candidates);
        double least = Math.Max(LeastShare * context.Incumbent.LeastCost, Tolerances.Integrality), most = Math.Min(context.Incumbent.Cutoff - context.Solver.Bound, Tolerances.WidestDatum);
        (Branch best, double bestScore) = (default, -1);
        foreach (ref Candidate candidate in candidates)
        {
            double fraction = candidate.Fraction;
            double down = fraction * (candidate.Down + least), up = (1 - fraction) * (candidate.Up + least);
            double score = Branchless.Min(down, most) * Branchless.Min(up, most);
            if (!(score <= bestScore))
                (best, bestScore) = (new(candidate.Column, candidate.Value, up < down), score);
        }

        return best;
    }
}
