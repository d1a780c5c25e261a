using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// For a search that is worth some trouble at each node: heuristics, and reliability branching. That goes by what a column's
/// branches have cost before, and tries both sides of one that has too short a history.
/// </summary>
internal sealed class ThoroughStrategy(SearchContext context, PseudoCosts costs, Heuristics heuristics) : Strategy
{
    /// <summary>The trials of each side after which a column's history is trusted.</summary>
    private const int ReliableTrials = 4;

    /// <summary>Trials end once so many columns in a row have been no better than the best.</summary>
    private const int Lookahead = 8;

    private const int MostPivotsOfTrial = 50;

    /// <summary>Trials may take this many pivots, and as many again as half of all the others.</summary>
    private const int FreePivots = 20_000;

    private double[] keys = [];
    private long trialPivots;
    private int firstPivot;

    public override bool IsDepthFirst => false;

    public override void Round(int depth) => context.Rounding.Try(context.Solver.Values, context.Solver.Candidates, context.Solver.Bound);

    public void Begin()
    {
        (trialPivots, firstPivot) = (0, context.Pivots);
        costs.Begin(context.Problem.Columns);
    }

    public override void Learn(in Node node, double gain) => costs.Learn(node.Column, node.IsUp, node.Distance, gain);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Branch? Choose(int depth, Snapshot basis)
    {
        heuristics.AtNode(depth, basis);
        Span<Candidate> candidates = Ranked();
        (int best, double bestScore, int sinceBest) = (0, -1, 0);
        for (int index = 0; index < candidates.Length && sinceBest < Lookahead; index++)
        {
            ref Candidate candidate = ref candidates[index];
            if (NeedsTrial(candidate.Column))
            {
                sinceBest++;
                if (!TrySide(ref candidate, isUp: false, basis) || !TrySide(ref candidate, isUp: true, basis))
                    return null;
            }

            if (ScoreOf(candidate) > bestScore)
                (best, bestScore, sinceBest) = (index, ScoreOf(candidate), 0);
        }

        Candidate chosen = candidates[best];
        return new Branch(chosen.Column, chosen.Value, IsUpFirst: !context.Incumbent.Exists ? chosen.Fraction > 0.2 : chosen.Up <= chosen.Down);
    }

    private bool NeedsTrial(int column) =>
        costs.Trials(column) < (context.IsNested ? 1 : ReliableTrials) && 3 * trialPivots < (context.IsNested ? FreePivots / 10 : 2 * FreePivots) + (context.Pivots - firstPivot) && !context.Budget.IsSpent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ScoreOf(in Candidate candidate) =>
        (candidate.Down + (costs.LeastGain * candidate.Fraction)) * (candidate.Up + (costs.LeastGain * (1 - candidate.Fraction)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Candidate> Ranked()
    {
        Span<Candidate> candidates = context.Solver.Candidates;
        Span<double> order = Room.For(ref keys, candidates.Length);
        bool hasTrials = false;
        for (int index = 0; index < candidates.Length; index++)
        {
            ref Candidate candidate = ref candidates[index];
            (candidate.Down, candidate.Up) = (candidate.Fraction * costs.Of(candidate.Column, isUp: false), (1 - candidate.Fraction) * costs.Of(candidate.Column, isUp: true));
            (order[index], hasTrials) = (-ScoreOf(candidate), hasTrials || costs.Trials(candidate.Column) < ReliableTrials);
        }

        if (hasTrials)
            order.Sort(candidates);
        return candidates;
    }

    /// <summary>False if the side can be dropped, and the domain has been narrowed to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySide(ref Candidate candidate, bool isUp, Snapshot basis)
    {
        (Domain domain, Relaxation relaxation, double cutoff) = (context.Domain, context.Relaxation, context.Incumbent.Cutoff);
        (int mark, int before, double limit) = (domain.Mark, context.Pivots, Math.Floor(candidate.Value) + (isUp ? 1 : 0));
        bool isDropped = !domain.Tighten(candidate.Column, isUp, limit) || !domain.Propagate();
        if (!isDropped)
        {
            Ending ending = relaxation.Solve(cutoff, MostPivotsOfTrial);
            double gain = Math.Max(Math.Min(relaxation.Objective, cutoff) - context.Solver.Bound, 0);
            isDropped = (ending is Ending.Infeasible or Ending.CutOff || relaxation.Objective >= cutoff) && context.Solver.Drops(ending);
            if (ending != Ending.Infeasible)
                costs.Learn(candidate.Column, isUp, Math.Abs(limit - candidate.Value), gain);
            if (ending == Ending.Optimal && !isDropped)
                heuristics.AtTrial();
            (isUp ? ref candidate.Up : ref candidate.Down) = gain;
            relaxation.Restore(basis);
        }

        domain.Undo(mark);
        trialPivots += context.Pivots - before + 1;
        return !(isDropped && domain.Tighten(candidate.Column, !isUp, isUp ? limit - 1 : limit + 1));
    }
}
