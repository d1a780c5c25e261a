namespace SimplexGen.Integer;

/// <summary>What all the parts of one search share.</summary>
internal sealed class SearchContext
{
    public SearchContext(Budget budget, bool isNested)
    {
        (Budget, IsNested, Domain) = (budget, isNested, new Domain(Problem));
        Incumbent = new Incumbent(Problem, Postsolve, budget);
        Solver = new NodeSolver(Problem, Domain, Incumbent, budget);
        Rounding = new SimpleRounding(Problem, Incumbent);
    }

    public IntegerProblem Problem { get; } = new();

    public Postsolve Postsolve { get; } = new();

    public Budget Budget { get; }

    public Domain Domain { get; }

    public Incumbent Incumbent { get; }

    public NodeSolver Solver { get; }

    public SimpleRounding Rounding { get; }

    /// <summary>Whether it only looks for an answer for another search. Its nodes are not counted, and it takes less trouble.</summary>
    public bool IsNested { get; }

    public Relaxation Relaxation => Solver.Relaxation;

    public int Pivots => Budget.Effort.Pivots;
}
