using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Reads the last solve out of any instance of one model. There is one reader a model, and not one an instance, so
/// that reading prices allocates nothing. A negative position stands for a row or column that the last solve didn't have.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class AnswerReader(string modelName) : IFamilySource<ConstraintAnalysis>, IFamilySource<VariableAnalysis>
{
    public abstract SolveStatus StatusOf(object model);

    public AnalysisFamily<ConstraintAnalysis> Constraint(object model, int group) => new(this, model, group);

    public AnalysisFamily<VariableAnalysis> Variable(object model, int group) => new(this, model, group);

    public bool IsDegenerate(object model) => VerdictOf(model)?.IsDegenerate ?? false;

    public bool IsUnique(object model) => VerdictOf(model)?.IsUnique ?? false;

    public Conflict Conflict(object model, CancellationToken cancellation = default) => ProvableVerdictOf(model)?.FindConflict(cancellation) ?? new Conflict(null);

    public Ray Ray(object model) => VerdictOf(model)?.Ray ?? new Ray(null, []);

    public string Explain(object model) => StatusOf(model) == SolveStatus.InvalidData
        ? $"{modelName} has invalid data: {Tracing.Printable.Of(DataProblemOf(model) ?? "", ' ')}"
        : ProvableVerdictOf(model)?.Explain() ?? Explanation.WithoutVerdict(modelName, StatusOf(model));

    MemberGroup? IFamilySource<ConstraintAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Constraints[group];

    MemberGroup? IFamilySource<VariableAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Variables[group];

    int IFamilySource<ConstraintAnalysis>.Find(object model, int group, ReadOnlySpan<int> indexes) => FindRow(model, group, indexes);

    int IFamilySource<ConstraintAnalysis>.Find(object model, int group, object?[] keys) => FindRow(model, group, keys);

    int IFamilySource<VariableAnalysis>.Find(object model, int group, object?[] keys) => FindColumn(model, group, keys);

    ConstraintAnalysis IFamilySource<ConstraintAnalysis>.Read(object model, int position)
    {
        (double price, double slack) = !HasSolution(model) ? (double.NaN, double.NaN)
            : position < 0 ? (0, double.PositiveInfinity)
            : RowAtOptimum(model, position);
        return new ConstraintAnalysis(this, model, position, price, slack);
    }

    VariableAnalysis IFamilySource<VariableAnalysis>.Read(object model, int position)
    {
        (double reducedCost, bool isBasic) = HasSolution(model) && position >= 0 ? ColumnAtOptimum(model, position) : (double.NaN, false);
        return new VariableAnalysis(this, model, position, reducedCost, isBasic);
    }

    internal abstract ModelOutline? OutlineOf(object model);

    internal string RowLabel(object model, int row) => VerdictOf(model)?.Problem.Constraints[row].Shown ?? OutlineOf(model)!.RowName(row);

    internal string ColumnLabel(object model, int column) => VerdictOf(model)?.Problem.Variables[column].Shown ?? OutlineOf(model)!.ColumnName(column);

    internal Answer<double>? OptimumOf(object model, int position) => position >= 0 && HasSolution(model) ? (Answer<double>)AnswerOf(model) : null;

    private protected abstract string? DataProblemOf(object model);

    private protected virtual bool HasSolution(object model) => StatusOf(model) == SolveStatus.Optimal;

    /// <summary>Called only after a solve that reached a verdict or has a solution.</summary>
    private protected abstract Answer AnswerOf(object model);

    /// <summary>The verdict, with what it needs to find a conflict. An app that never asks for one is trimmed of that.</summary>
    private protected virtual Answer? ProvableVerdictOf(object model) => VerdictOf(model);

    private protected virtual int FindRow(object model, int group, ReadOnlySpan<int> indexes) => OutlineOf(model)!.Constraints[group].Find(indexes);

    private protected virtual int FindRow(object model, int group, object?[] keys) => OutlineOf(model)!.Constraints[group].Find(keys);

    private protected virtual int FindColumn(object model, int group, object?[] keys) => OutlineOf(model)!.Variables[group].Find(keys);

    private protected virtual (double Price, double Slack) RowAtOptimum(object model, int row) =>
        OptimumOf(model, row) is { } optimum ? (optimum.ShadowPrice(row), optimum.Slack(row) ?? double.PositiveInfinity) : default;

    private protected virtual (double ReducedCost, bool IsBasic) ColumnAtOptimum(object model, int column) =>
        OptimumOf(model, column) is { } optimum ? (optimum.ReducedCost(column), optimum.IsBasic[column]) : default;

    private protected Answer? VerdictOf(object model) => HasSolution(model) || StatusOf(model) is SolveStatus.Infeasible or SolveStatus.Unbounded ? AnswerOf(model) : null;
}
