using SimplexGen.Sparse;

namespace SimplexGen;

/// <summary>The outcome of a floating-point solve of a <see cref="LinearProblem"/>. Unless the status is optimal, its numbers are NaN.</summary>
public sealed class LinearSolution
{
    private readonly SolveResult result;

    internal LinearSolution(BasicAnswer answer, SolveResult result) => (Answer, this.result) = (answer, result);

    /// <inheritdoc cref="SolveResult.Status"/>
    public SolveStatus Status => result.Status;

    /// <inheritdoc cref="SolveResult.IsOptimal"/>
    public bool IsOptimal => result.IsOptimal;

    /// <summary>The optimal value of the objective, its constant included.</summary>
    public double Objective => result.Objective;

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

    /// <summary>The optimal value of a variable.</summary>
    public double this[Variable variable] => IfOptimal(Answer.Values[IndexOf(variable)]);

    /// <summary>The optimal value of the variable with this name.</summary>
    public double this[string name] => this[Answer.Problem.GetVariable(name)];

    /// <inheritdoc cref="ExactSolution.ShadowPrice(Constraint)"/>
    public double ShadowPrice(Constraint constraint) => IfOptimal(Answer.ShadowPrice(IndexOf(constraint)));

    /// <inheritdoc cref="ExactSolution.ShadowPrice(Constraint)"/>
    public double ShadowPrice(string name) => ShadowPrice(Answer.Problem.GetConstraint(name));

    /// <inheritdoc cref="ExactSolution.Activity(Constraint)"/>
    public double Activity(Constraint constraint) => IfOptimal(Answer.Values[Answer.Columns + IndexOf(constraint)]);

    /// <inheritdoc cref="ExactSolution.Activity(Constraint)"/>
    public double Activity(string name) => Activity(Answer.Problem.GetConstraint(name));

    /// <inheritdoc cref="ExactSolution.ReducedCost(Variable)"/>
    public double ReducedCost(Variable variable) => IfOptimal(Answer.ReducedCost(IndexOf(variable)));

    /// <inheritdoc cref="ExactSolution.ReducedCost(Variable)"/>
    public double ReducedCost(string name) => ReducedCost(Answer.Problem.GetVariable(name));

    /// <inheritdoc cref="ConstraintAnalysis.Slack"/>
    public double Slack(Constraint constraint) => IfOptimal(Answer.Slack(IndexOf(constraint)) ?? double.PositiveInfinity);

    /// <summary>The values of a constraint's nearer limit for which this basis stays optimal.</summary>
    public Interval LimitRange(Constraint constraint) => IndexOf(constraint) is var row && IsOptimal ? Interval.Of(Answer.LimitRange(row)) : Interval.Unknown;

    /// <summary>The values of a variable's cost for which this basis stays optimal.</summary>
    public Interval CostRange(Variable variable) => IndexOf(variable) is var column && IsOptimal ? Interval.Of(Answer.CostRange(column)) : Interval.Unknown;

    /// <summary>The same as <see cref="Conflict"/>, which is worked out in exact arithmetic and can take long on a large problem.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. It can be started again.</exception>
    public Conflict FindConflict(CancellationToken cancellationToken) => Answer.FindConflict(cancellationToken);

    /// <inheritdoc cref="ExactSolution.Explain"/>
    public string Explain() => Answer.Explain();

    /// <inheritdoc cref="SolveResult.ToString"/>
    public override string ToString() => result.ToString();

    private double IfOptimal(double value) => IsOptimal ? value : double.NaN;

    private int IndexOf(Variable variable) => Answer.Problem.IndexOf(variable, Answer.Columns);

    private int IndexOf(Constraint constraint) => Answer.Problem.IndexOf(constraint, Answer.Rows);
}
