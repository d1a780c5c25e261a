using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the last solve of a model that is not unrolled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ProblemAnswerReader(string modelName) : AnswerReader(modelName), IFamilySource<ExactConstraintAnalysis>, IFamilySource<ExactVariableAnalysis>
{
    public sealed override SolveStatus StatusOf(object model) => StateOf(model).Status;

    public AnalysisFamily<ExactConstraintAnalysis> ExactConstraint(object model, int group) => new(this, model, group);

    public AnalysisFamily<ExactVariableAnalysis> ExactVariable(object model, int group) => new(this, model, group);

    MemberGroup? IFamilySource<ExactConstraintAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Constraints[group];

    MemberGroup? IFamilySource<ExactVariableAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Variables[group];

    ExactConstraintAnalysis IFamilySource<ExactConstraintAnalysis>.Read(object model, int position) => new((ExactAnswer?)StateOf(model).Solved?.Answer, position);

    ExactVariableAnalysis IFamilySource<ExactVariableAnalysis>.Read(object model, int position) => new((ExactAnswer?)StateOf(model).Solved?.Answer, position);

    internal sealed override ModelOutline? OutlineOf(object model) => StateOf(model).Solved?.Outline;

    protected abstract ProblemState StateOf(object model);

    private protected sealed override string? DataProblemOf(object model) => StateOf(model).DataProblem;

    private protected sealed override bool HasSolution(object model) => StateOf(model).HasSolution;

    private protected sealed override Answer AnswerOf(object model) => StateOf(model).Solved!.Answer;

    private protected sealed override (double Price, double Slack) RowAtOptimum(object model, int row) => StateOf(model).Solved!.RowAtOptimum(row) ?? base.RowAtOptimum(model, row);

    private protected sealed override (double ReducedCost, bool IsBasic) ColumnAtOptimum(object model, int column) =>
        StateOf(model).Solved!.ColumnAtOptimum(column) ?? base.ColumnAtOptimum(model, column);
}
