using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Adds rounds of cuts to the root, while they raise its bound.</summary>
internal sealed class Cutter
{
    private const int MostRounds = 100, MostNestedRounds = 5;

    /// <summary>Cutting ends after so many rounds in a row that each added less than a small share of what all have.</summary>
    private const int MostIdleRounds = 4;

    private const double IdleShare = 0.003;

    /// <summary>A cut is removed once it has been slack for this many rounds.</summary>
    private const int OldestSlack = 2;

    private readonly SearchContext context;
    private readonly SparseRelaxation relaxation;
    private readonly CutPoint point;
    private readonly CutPool pool;
    private readonly RoundingCuts rounding;
    private readonly CoverCuts covers;
    private readonly ImplicationCuts implications;
    private int[] ages = [];
    private bool[] isKept = [];

    public Cutter(SearchContext context, SparseRelaxation relaxation)
    {
        (this.context, this.relaxation, point) = (context, relaxation, new CutPoint(context.Problem));
        pool = new CutPool(context.Problem, point);
        (rounding, covers, implications) = (new(context.Problem, point, pool), new(context.Problem, point, pool), new(context.Problem, point, pool));
    }

    /// <summary>Starts from the open root, and gives its state at the end. Cuts that have not raised the bound at all are taken out again.</summary>
    public NodeState Run()
    {
        (NodeSolver solver, IntegerProblem problem) = (context.Solver, context.Problem);
        (double first, int idleRounds) = (solver.Bound, 0);
        Room.Cleared(ref ages, problem.Rows);
        for (int round = 0; round < (context.IsNested ? MostNestedRounds : MostRounds) && idleRounds < MostIdleRounds && !solver.Candidates.IsEmpty; round++)
        {
            double before = solver.Bound;
            if (context.Budget.IsSpent)
                return NodeState.Stopped;
            if (!TryAddRound())
                break;
            if (solver.Solve() is not NodeState.Open and var end)
                return end;

            context.Rounding.Try(solver.Values, solver.Candidates, solver.Bound);
            idleRounds = solver.Bound - before > (IdleShare * (solver.Bound - first)) + Noise(first) ? 0 : idleRounds + 1;
        }

        if (solver.Bound - first > Noise(first) || solver.Candidates.IsEmpty)
        {
            relaxation.Reload(RemoveSlackCuts(oldest: 0));
        }
        else
        {
            problem.ByRow.Truncate(problem.ModelRows);
            relaxation.Load();
        }

        return solver.Solve();
    }

    private double Noise(double bound) => Tolerances.Integrality * (Math.Abs(bound) + context.Incumbent.LeastCost);

    private bool TryAddRound()
    {
        (NodeSolver solver, Domain domain) = (context.Solver, context.Domain);
        solver.FixByReducedCosts(solver.ReducedCosts, solver.Bound, domain.Lower, domain.Upper);
        domain.Commit();
        point.Read(solver.Values);
        pool.Begin();
        rounding.Begin();
        rounding.FromTableau(relaxation);
        rounding.FromPaths();
        covers.Find();
        implications.Find(solver.Candidates);
        if (pool.Count == 0)
            return false;

        ReadOnlySpan<bool> kept = RemoveSlackCuts(OldestSlack);
        int rows = context.Problem.Rows;
        pool.Select(100 + (context.Problem.ModelRows / 4));
        for (int row = rows; row < context.Problem.Rows; row++)
            Room.Next(ref ages, row) = 0;
        relaxation.Reload(kept);
        return true;
    }

    /// <summary>Gives which rows have stayed.</summary>
    private ReadOnlySpan<bool> RemoveSlackCuts(int oldest)
    {
        IntegerProblem problem = context.Problem;
        Span<bool> kept = Room.For(ref isKept, problem.Rows);
        kept.Fill(true);
        for (int row = problem.ModelRows, place = row; row < kept.Length; row++)
        {
            int age = relaxation.IsSlack(row) ? ages[row] + 1 : 0;
            if (kept[row] = age <= oldest)
                ages[place++] = age;
        }

        problem.KeepCuts(kept);
        return kept;
    }
}
