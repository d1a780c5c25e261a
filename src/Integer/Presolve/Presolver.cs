using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Shrinks and strengthens the problem. Each method gives false if it finds it infeasible, and otherwise leaves it indexed.</summary>
internal sealed class Presolver(SearchContext context)
{
    private const int MostRounds = 30, MostProbings = 3;

    private readonly IntegerProblem problem = context.Problem;
    private readonly Domain domain = context.Domain;
    private readonly Rewriter rewriter = new(context.Problem, context.Postsolve);
    private readonly Centring centring = new(context.Problem, context.Postsolve);
    private ColumnReductions? columns;
    private Probing? probing;

    /// <summary>Bounds that cross by rounding alone are made to meet. False if any cross by more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryUncross(double[] lower, double[] upper, int count)
    {
        for (int index = 0; index < count; index++)
        {
            if (!(upper[index] - lower[index] >= 0) && !(upper[index] - (lower[index] = Triage.Uncrossed(lower[index], upper[index])) >= 0))
                return false;
        }

        return true;
    }

    /// <summary>One look at each row, which is all that a small problem has time for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ReduceQuickly()
    {
        if (!BoundsHold())
            return false;

        domain.Begin(withContinuous: true, followsChanges: false);
        if (!domain.PropagateAll())
            return false;

        domain.Commit();
        centring.Run();
        rewriter.Begin();
        if (!rewriter.Rewrite())
            return false;

        problem.Index(withColumns: false);
        domain.Begin(withContinuous: false, followsChanges: problem.TiesIntegers);
        if (domain.NeedsColumns)
            problem.IndexColumns();
        context.Incumbent.ReadObjective();
        return true;
    }

    /// <summary>Goes round while that changes something, and probes when nothing cheaper does.</summary>
    public bool Reduce()
    {
        (int probings, bool probes) = (0, false);
        for (int round = 0; round < MostRounds && !context.Budget.IsSpent; round++)
        {
            if (!BoundsHold() || Round(probes) is not { } changes)
                return false;
            if (changes == 0 && (probes || probings == MostProbings))
                break;
            probings += probes ? 1 : 0;
            probes = (changes == 0 || round == MostRounds / 2) && probings < MostProbings;
        }

        return BoundsHold() && Finish();
    }

    private bool BoundsHold() => TryUncross(problem.Lower, problem.Upper, problem.Columns) && TryUncross(problem.RowLower, problem.RowUpper, problem.Rows);

    /// <summary>The number of changes, or null if the problem is infeasible.</summary>
    private int? Round(bool probes)
    {
        (columns, probing) = (columns ?? new(problem, rewriter), probing ?? new(problem, domain));
        problem.Index();
        rewriter.Begin();
        int marked = columns.MarkImpliedIntegers();
        if (!BoundsHold())
            return null;

        domain.Begin(withContinuous: true);
        columns.FixDominated(domain);
        if (!domain.PropagateAll() || (probes && !probing.Run(context.IsNested ? 0.05 : 1)))
            return null;

        domain.Commit();
        if (probes)
        {
            foreach (Substitution by in probing.Equivalences)
            {
                if (rewriter.CanRemove(by.Column) && !rewriter.IsRemoved(by.Other))
                    rewriter.Replace(by);
            }
        }
        else
        {
            centring.Run();
            columns.RemoveSlacks();
            columns.RemoveDoubletons();
        }

        return rewriter.Rewrite() ? rewriter.Changes + marked : null;
    }

    private bool Finish()
    {
        problem.Index();
        domain.Begin(withContinuous: false);
        context.Incumbent.ReadObjective();
        return true;
    }
}
