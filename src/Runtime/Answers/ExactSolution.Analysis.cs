namespace SimplexGen;

public sealed partial class ExactSolution
{
    private ExactAnswer? answer;

    /// <summary>Whether a basic variable lies on a bound, so that other prices may be optimal too.</summary>
    public bool IsDegenerate => Answer.IsDegenerate;

    /// <summary>Whether no other point is optimal.</summary>
    public bool IsUnique => Answer.IsUnique;

    /// <summary>When infeasible, constraints and bounds that can't all hold, though any fewer can.</summary>
    public Conflict Conflict => Answer.Conflict;

    /// <summary>When unbounded, the direction in which the objective improves for ever. The certificate has it exactly.</summary>
    public Ray Ray => Answer.Ray;

    internal ExactAnswer Answer => answer ??= AnswerFor(null);

    /// <summary>After a search among integers, its findings, with the linear program that the numbers here are from and the solution of that.</summary>
    internal (SearchFindings Findings, LinearProblem Problem, ExactSolution Solution)? Search { get; init; }

    /// <summary>The slack, price and range of a constraint.</summary>
    public ExactConstraintAnalysis Analyze(Constraint constraint) => new(Answer, IndexOf(constraint));

    /// <summary>The reduced cost and range of a variable.</summary>
    public ExactVariableAnalysis Analyze(Variable variable) => new(Answer, IndexOf(variable));

    /// <summary>Says in plain words what the solve found.</summary>
    public string Explain() => Answer.Explain();

    internal ExactAnswer AnswerFor(CompilerServices.ModelOutline? outline) =>
        Search is var (findings, posed, solution) ? new(posed, solution, outline) { Search = findings } : new ExactAnswer(problem, this, outline);
}
