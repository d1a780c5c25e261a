namespace SimplexGen.Integer;

/// <summary>Prepares the root of a search that is worth it: presolve, cuts and heuristics, and all of those again if they have fixed many integers.</summary>
internal sealed class ThoroughRoot
{
    private const int MostRestarts = 4;

    /// <summary>The share of the integers that must have been fixed for presolve to be run again.</summary>
    private const double RestartShare = 0.1;

    private readonly SearchContext context;
    private readonly Presolver presolver;
    private readonly SparseRelaxation relaxation;
    private readonly Heuristics heuristics;
    private readonly Cutter cutter;

    public ThoroughRoot(SearchContext context, Presolver presolver)
    {
        var costs = new PseudoCosts();
        (this.context, this.presolver, relaxation) = (context, presolver, new SparseRelaxation(context.Problem, context.Domain, context.Budget.Effort));
        (heuristics, cutter) = (new Heuristics(context, costs), new Cutter(context, relaxation));
        Strategy = new ThoroughStrategy(context, costs, heuristics);
    }

    public ThoroughStrategy Strategy { get; }

    /// <summary>What the objective is at least.</summary>
    public double Bound { get; private set; }

    /// <summary>If the root stays open, the context has its relaxation on the sparse engine.</summary>
    public NodeState Prepare(Action? report)
    {
        (NodeSolver solver, Bound) = (context.Solver, double.NegativeInfinity);
        for (int restarts = 0; ; restarts++)
        {
            if (!presolver.Reduce())
                return NodeState.Dropped;
            if (context.Problem.Columns == 0)
            {
                context.Incumbent.Offer([]);
                context.Incumbent.Close(context.Problem.Offset);
                return NodeState.Dropped;
            }

            Strategy.Begin();
            heuristics.Begin();
            solver.Relaxation = relaxation;
            relaxation.Load();
            NodeState state = Explore(solver.Solve(), isAfterCuts: false, report);
            if (state != NodeState.Open || (state = Explore(cutter.Run(), isAfterCuts: true, report)) != NodeState.Open)
                return state;

            solver.FixByReducedCosts(solver.ReducedCosts, solver.Bound, context.Domain.Lower, context.Domain.Upper);
            if (!context.Domain.Propagate())
                return NodeState.Dropped;

            context.Domain.Commit();
            if (context.IsNested || restarts == MostRestarts || !HasFixedMany())
                return NodeState.Open;
        }
    }

    private NodeState Explore(NodeState state, bool isAfterCuts, Action? report)
    {
        NodeSolver solver = context.Solver;
        if (state != NodeState.Open)
            return state;

        Bound = Math.Max(Bound, solver.Bound);
        report?.Invoke();
        context.Rounding.Try(solver.Values, solver.Candidates, solver.Bound);
        heuristics.AtRoot(isAfterCuts);
        return context.Incumbent.Drops(solver.Bound) ? NodeState.Dropped : context.Budget.IsSpent ? NodeState.Stopped : NodeState.Open;
    }

    private bool HasFixedMany()
    {
        int fixedCount = 0;
        foreach (int column in context.Problem.Integers)
            fixedCount += context.Domain.IsFixed(column) ? 1 : 0;
        return fixedCount > RestartShare * context.Problem.Integers.Length;
    }
}
