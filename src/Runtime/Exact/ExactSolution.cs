namespace SimplexGen;

/// <summary>The outcome of an exact solve. Reading a value throws <see cref="InvalidOperationException"/> unless there is a solution.</summary>
public sealed partial class ExactSolution
{
    private readonly LinearProblem problem;
    private readonly Rational objective;

    internal ExactSolution(LinearProblem problem, SolveStatus status, int pivots, Rational objective)
    {
        this.problem = problem;
        this.objective = objective;
        Status = status;
        Pivots = pivots;
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; }

    /// <summary>Whether a best feasible point was found.</summary>
    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>Whether it holds a feasible point: an optimum, or the best that a search among integers found before it was stopped.</summary>
    public bool HasSolution => IsOptimal || HasIncumbent;

    /// <summary>The number of nodes that a search among integers solved.</summary>
    public long Nodes { get; internal init; }

    /// <summary>The number of steps in both phases. A variable's move from one bound to its other counts as one.</summary>
    public int Pivots { get; }

    /// <summary>The objective's value at the solution, its constant included.</summary>
    public Rational Objective => HasSolution ? objective : throw NoValues();

    /// <summary>When the status is <see cref="SolveStatus.Cycling"/>, the pivots that lead from the last basis back to itself. Otherwise it is empty.</summary>
    public IReadOnlyList<CyclePivot> Cycle { get; internal init; } = [];

    /// <summary>
    /// The equations that Phase I dropped because the other equations and the fixed variables imply them.
    /// <see cref="PhaseOneMethod.SumOfInfeasibilities"/> has no need to look for them, and leaves this empty.
    /// </summary>
    public IReadOnlyList<Constraint> RedundantConstraints { get; internal init; } = [];

    internal bool HasIncumbent { get; init; }

    /// <summary>Per variable: the optimum, a feasible point when unbounded, and otherwise the point where the solve stopped, unless it was cancelled.</summary>
    internal Rational[] Point { get; init; } = [];

    /// <summary>Per constraint: its activity at <see cref="Point"/>.</summary>
    internal Rational[] Activities { get; init; } = [];

    /// <summary>
    /// Per constraint: shadow prices when optimal. When infeasible, a Farkas combination that is positive on a lower limit
    /// and negative on an upper one, or all zero if a variable's bounds or a row's own limits cross.
    /// </summary>
    internal Rational[] Multipliers { get; init; } = [];

    /// <summary>Per variable: the reduced cost when optimal, and the multiplier of its bound in a Farkas combination.</summary>
    internal Rational[] ReducedCosts { get; init; } = [];

    /// <summary>Per variable: an improving ray when unbounded, and otherwise zero.</summary>
    internal Rational[] Direction { get; init; } = [];

    /// <summary>The last basis: the variables, then the constraints.</summary>
    internal BasisStatus[] Basis { get; init; } = [];

    /// <summary>When infeasible, whether the multipliers are known to use no more limits than they must.</summary>
    internal bool IsProofIrreducible { get; init; }

    /// <summary>The optimal value of a variable.</summary>
    public Rational this[Variable variable] => Point[IndexOf(variable)];

    /// <summary>The optimal value of the variable with this name.</summary>
    public Rational this[string name] => this[problem.GetVariable(name)];

    /// <summary>The change of the objective, as declared, per unit added to the constraint's limit.</summary>
    public Rational ShadowPrice(Constraint constraint) => Multipliers[IndexOf(constraint)];

    /// <inheritdoc cref="ShadowPrice(Constraint)"/>
    public Rational ShadowPrice(string name) => ShadowPrice(problem.GetConstraint(name));

    /// <summary>The sum of the constraint's terms at the optimum.</summary>
    public Rational Activity(Constraint constraint) => Activities[IndexOf(constraint)];

    /// <inheritdoc cref="Activity(Constraint)"/>
    public Rational Activity(string name) => Activity(problem.GetConstraint(name));

    /// <summary>The change of the objective, as declared, per unit added to the bound that the variable rests on. It is zero for a basic variable.</summary>
    public Rational ReducedCost(Variable variable) => ReducedCosts[IndexOf(variable)];

    /// <inheritdoc cref="ReducedCost(Variable)"/>
    public Rational ReducedCost(string name) => ReducedCost(problem.GetVariable(name));

    /// <summary>It has no numbers, since working them out can take as long as the solve. With no basis, it has that of the slacks.</summary>
    internal static ExactSolution Cancelled(LinearProblem problem, int pivots, BasisStatus[]? basis) => Empty(problem, SolveStatus.Cancelled, pivots, basis);

    /// <summary>The same with any status.</summary>
    internal static ExactSolution Empty(LinearProblem problem, SolveStatus status, int pivots, BasisStatus[]? basis)
    {
        (int columns, int rows) = (problem.Variables.Count, problem.Constraints.Count);
        return new(problem, status, pivots, Rational.Zero)
        {
            Point = new Rational[columns],
            Activities = new Rational[rows],
            ReducedCosts = new Rational[columns],
            Multipliers = new Rational[rows],
            Direction = new Rational[columns],
            Basis = basis ?? [.. Enumerable.Repeat(BasisStatus.AtLower, columns), .. Enumerable.Repeat(BasisStatus.Basic, rows)],
        };
    }

    private int IndexOf(Variable variable) => problem.IndexOf(variable, Point.Length) is var index && HasSolution ? index : throw NoValues();

    private int IndexOf(Constraint constraint) => problem.IndexOf(constraint, Activities.Length) is var index && HasSolution ? index : throw NoValues();

    private InvalidOperationException NoValues() => new($"The solution has no values, because its status is {Status}, not Optimal.");
}
