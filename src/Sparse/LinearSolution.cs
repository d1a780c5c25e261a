using SimplexGen.Sparse;

namespace SimplexGen;

/// <summary>The outcome of a floating-point solve of a <see cref="LinearProblem"/>. Unless there is a solution, its numbers are NaN. With integers, prices and ranges are those of the problem in which they are fixed.</summary>
public sealed class LinearSolution
{
    private readonly SolveResult result;

    internal LinearSolution(BasicAnswer answer, SolveResult result) => (Answer, this.result) = (answer, result);

    /// <inheritdoc cref="SolveResult.Status"/>
    public SolveStatus Status => result.Status;

    /// <inheritdoc cref="SolveResult.IsOptimal"/>
    public bool IsOptimal => result.IsOptimal;

    /// <inheritdoc cref="SolveResult.HasSolution"/>
    public bool HasSolution => result.HasSolution;

    /// <summary>The objective's value at the solution, its constant included.</summary>
    public double Objective => result.Objective;

    /// <inheritdoc cref="SolveResult.Bound"/>
    public double Bound => result.Bound;

    /// <inheritdoc cref="SolveResult.Gap"/>
    public double Gap => result.Gap;

    /// <inheritdoc cref="SolveResult.Nodes"/>
    public long Nodes => result.Nodes;

    /// <summary>The number of simplex steps.</summary>
    public int Pivots => result.Pivots;

    /// <inheritdoc cref="SolveResult.UsedFallback"/>
    public bool UsedFallback => result.UsedFallback;

    /// <inheritdoc cref="ExactSolution.IsDegenerate"/>
    public bool IsDegenerate => Answer.IsDegenerate;

    /// <inheritdoc cref="ExactSolution.IsUnique"/>
    public bool IsUnique => Answer.IsUnique;

    /// <inheritdoc cref="ExactSolution.Conflict"/>
    public Conflict Conflict => Answer.Conflict;

    /// <summary>When unbounded, the direction in which the objective improves for ever.</summary>
    public Ray Ray => Answer.Ray;

    internal BasicAnswer Answer { get; }

    private LinearProblem Problem => Answer.Search?.Problem ?? Answer.Problem;

    /// <summary>The optimal value of a variable.</summary>
    public double this[Variable variable] => IfSolved(Answer.Values[IndexOf(variable)]);

    /// <summary>The optimal value of the variable with this name.</summary>
    public double this[string name] => this[Problem.GetVariable(name)];

    /// <inheritdoc cref="ExactSolution.ShadowPrice(Constraint)"/>
    public double ShadowPrice(Constraint constraint) => IfSolved(Answer.ShadowPrice(IndexOf(constraint)));

    /// <inheritdoc cref="ExactSolution.ShadowPrice(Constraint)"/>
    public double ShadowPrice(string name) => ShadowPrice(Problem.GetConstraint(name));

    /// <inheritdoc cref="ExactSolution.Activity(Constraint)"/>
    public double Activity(Constraint constraint) => IfSolved(Answer.Values[Answer.Columns + IndexOf(constraint)]);

    /// <inheritdoc cref="ExactSolution.Activity(Constraint)"/>
    public double Activity(string name) => Activity(Problem.GetConstraint(name));

    /// <inheritdoc cref="ExactSolution.ReducedCost(Variable)"/>
    public double ReducedCost(Variable variable) => IfSolved(Answer.ReducedCost(IndexOf(variable)));

    /// <inheritdoc cref="ExactSolution.ReducedCost(Variable)"/>
    public double ReducedCost(string name) => ReducedCost(Problem.GetVariable(name));

    /// <inheritdoc cref="ConstraintAnalysis.Slack"/>
    public double Slack(Constraint constraint) => IfSolved(Answer.Slack(IndexOf(constraint)) ?? double.PositiveInfinity);

    /// <summary>The values of a constraint's nearer limit for which this basis stays optimal.</summary>
    public Interval LimitRange(Constraint constraint) => IndexOf(constraint) is var row && HasSolution ? Interval.Of(Answer.LimitRange(row)) : Interval.Unknown;

    /// <summary>The values of a variable's cost for which this basis stays optimal.</summary>
    public Interval CostRange(Variable variable) => IndexOf(variable) is var column && HasSolution ? Interval.Of(Answer.CostRange(column)) : Interval.Unknown;

    /// <summary>The same as <see cref="Conflict"/>, which is worked out in exact arithmetic and can take long on a large problem.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. It can be started again.</exception>
    public Conflict FindConflict(CancellationToken cancellationToken) => Answer.FindConflict(cancellationToken);

    /// <inheritdoc cref="ExactSolution.Explain"/>
    public string Explain() => Answer.Explain();

    /// <inheritdoc cref="SolveResult.ToString"/>
    public override string ToString() => result.ToString();

    private double IfSolved(double value) => HasSolution ? value : double.NaN;

    private int IndexOf(Variable variable) => Problem.IndexOf(variable, Answer.Columns);

    private int IndexOf(Constraint constraint) => Problem.IndexOf(constraint, Answer.Rows);
}
