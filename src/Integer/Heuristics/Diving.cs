using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Which fraction a dive rounds next, and which way.</summary>
internal enum DivingRule
{
    /// <summary>Upward or against the cost, where that is cheapest for each row that it helps to fill. It suits covering and partitioning.</summary>
    VectorLength,

    /// <summary>The way that the fewest rows mind.</summary>
    Locks,

    /// <summary>To the nearest whole number or, once there is an answer, toward that.</summary>
    Nearest,

    PseudoCost,
    Count,
}

/// <summary>Looks for an answer by rounding one fraction after another, and solving again each time. It proves nothing, so nothing is checked but the answer.</summary>
internal sealed class Diving(SearchContext context, PseudoCosts costs)
{
    private Candidate[] fractions = [];

    /// <summary>Starts from the open node, and leaves the domain as it was, but not the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Dive(DivingRule rule, long mostPivots)
    {
        (Domain domain, int mark, long lastPivot) = (context.Domain, context.Domain.Mark, context.Pivots + mostPivots);
        ReadOnlySpan<Candidate> left = context.Solver.Candidates;
        for (int steps = 0; !left.IsEmpty && context.Pivots + steps < lastPivot && !context.Budget.IsSpent; steps++)
        {
            (Candidate next, bool isUp) = Pick(rule, left);
            if (!TryRound(next, isUp) && !TryRound(next, !isUp))
                break;
            left = OfferPoint();
        }

        domain.Undo(mark);
    }

    /// <summary>Offers the relaxation's point if it is whole or easily rounded, and gives its fractions.</summary>
    public ReadOnlySpan<Candidate> OfferPoint()
    {
        ReadOnlySpan<double> values = context.Relaxation.ReadValues();
        int count = NodeSolver.ListCandidates(context.Problem, values, Room.For(ref fractions, context.Problem.Integers.Length));
        if (context.Relaxation.Objective < context.Incumbent.Cutoff)
            context.Rounding.Try(values, fractions.AsSpan(0, count), context.Relaxation.Objective);
        return fractions.AsSpan(0, count);
    }

    private bool TryRound(Candidate fraction, bool isUp)
    {
        (Domain domain, int mark) = (context.Domain, context.Domain.Mark);
        if (domain.Tighten(fraction.Column, isUp, Math.Floor(fraction.Value) + (isUp ? 1 : 0)) && domain.Propagate() && context.Relaxation.Solve(context.Incumbent.Cutoff) == Ending.Optimal)
            return true;
        domain.Undo(mark);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Candidate, bool IsUp) Pick(DivingRule rule, ReadOnlySpan<Candidate> left)
    {
        (Candidate best, bool isBestUp, double least) = (left[0], true, double.PositiveInfinity);
        foreach (Candidate fraction in left)
        {
            (bool isUp, double price) = Price(rule, fraction.Column, fraction.Value, fraction.Fraction);
            if (price < least)
                (best, isBestUp, least) = (fraction, isUp, price);
        }

        return (best, isBestUp);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (bool IsUp, double Price) Price(DivingRule rule, int column, double value, double fraction)
    {
        IntegerProblem problem = context.Problem;
        (int downLocks, int upLocks) = (problem.DownLocks[column], problem.UpLocks[column]);
        (double down, double up) = (fraction * costs.Of(column, isUp: false), (1 - fraction) * costs.Of(column, isUp: true));
        bool isUp = rule switch
        {
            DivingRule.VectorLength => problem.Cost[column] >= 0,
            DivingRule.Locks when downLocks == 0 || upLocks == 0 => downLocks > 0,
            DivingRule.Locks when downLocks != upLocks => upLocks < downLocks,
            DivingRule.Nearest when context.Incumbent.Exists => context.Postsolve.ValueAt(context.Incumbent.Point, column) > value,
            DivingRule.PseudoCost when fraction is > 0.3 and < 0.7 => up < down,
            _ => fraction > 0.5,
        };
        double distance = isUp ? 1 - fraction : fraction;
        return (isUp, rule switch
        {
            DivingRule.VectorLength => distance * (Math.Abs(problem.Cost[column]) + Tolerances.Integrality) / (problem.ByColumn.LengthOf(column) + 1),
            DivingRule.Locks => (isUp ? upLocks : downLocks) + distance,
            DivingRule.PseudoCost => ((isUp ? up : down) + costs.LeastGain) / ((isUp ? down : up) + costs.LeastGain),
            _ => distance,
        });
    }
}
