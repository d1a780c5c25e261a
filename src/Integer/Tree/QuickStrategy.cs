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

    private readonly SlackRounding rounding = new(context.Problem, context.Domain, context.Incumbent);

    /// <summary>How many of the open node's candidates, from the first, are worth a branch.</summary>
    private int worthy;

    public override bool IsDepthFirst => true;

    public override bool KeepsBases => context.Problem.Rows >= FewestRowsKept && context.Problem.Rows * context.Problem.Width <= MostCellsKept;

    public void Begin() => rounding.Begin();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Round(int depth)
    {
        // With no reduced costs, the point is that of another engine than the relaxation.
        NodeSolver solver = context.Solver;
        if (solver.Candidates.IsEmpty)
            context.Incumbent.Offer(solver.Values);
        else if (solver.ReducedCosts.IsEmpty)
            worthy = solver.Candidates.Length;
        else
            worthy = rounding.Round(context.Relaxation, solver.Candidates, solver.Bound, depth);
    }

    /// <summary>A side whose first pivot would pass the cutoff is ruled out, and the column goes to the other with no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Branch? Choose(int depth, Snapshot basis)
    {
        Span<Candidate> candidates = context.Solver.Candidates[..worthy];
        context.Relaxation.Foresee(candidates);
        double least = Branchless.Max(LeastShare * context.Incumbent.LeastCost, Tolerances.Integrality);
        double room = context.Incumbent.Cutoff - context.Solver.Bound, most = Branchless.Min(room, Tolerances.WidestDatum);
        (Branch best, double bestScore, bool isTightened) = (default, -1, false);
        foreach (ref Candidate candidate in candidates)
        {
            double fraction = candidate.Fraction;
            (bool downIsDear, bool upIsDear) = (fraction * candidate.Down > room, (1 - fraction) * candidate.Up > room);
            if (downIsDear | upIsDear && context.Solver.RulesOut(candidate, isUp: !downIsDear))
            {
                bool hasOtherSide = !(downIsDear & upIsDear && context.Solver.RulesOut(candidate, isUp: true));
                if (!hasOtherSide || !context.Domain.Tighten(candidate.Column, isLower: downIsDear, Math.Floor(candidate.Value) + (downIsDear ? 1 : 0)))
                    return Branch.Neither;
                isTightened = true;
            }

            double down = fraction * (candidate.Down + least), up = (1 - fraction) * (candidate.Up + least);
            double score = Branchless.Min(down, most) * Branchless.Min(up, most);
            if (!(score <= bestScore))
                (best, bestScore) = (new(candidate.Column, candidate.Value, up < down), score);
        }

        return isTightened ? null : best;
    }
}
