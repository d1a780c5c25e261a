using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the last solve of a model that is solved as a <see cref="LinearProblem"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ProblemAnswerReader(string modelName) : AnswerReader(modelName), IFamilySource<ExactConstraintAnalysis>, IFamilySource<ExactVariableAnalysis>
{
    public sealed override SolveStatus StatusOf(object model) => StateOf(model).Status;

    public AnalysisFamily<ExactConstraintAnalysis> ExactConstraint(object model, int group) => new(this, model, group);

    public AnalysisFamily<ExactVariableAnalysis> ExactVariable(object model, int group) => new(this, model, group);

    MemberGroup? IFamilySource<ExactConstraintAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Constraints[group];

    MemberGroup? IFamilySource<ExactVariableAnalysis>.GroupOf(object model, int group) => OutlineOf(model)?.Variables[group];

    ExactConstraintAnalysis IFamilySource<ExactConstraintAnalysis>.Read(object model, int position) => new((ExactAnswer?)StateOf(model).Answer, position);

    ExactVariableAnalysis IFamilySource<ExactVariableAnalysis>.Read(object model, int position) => new((ExactAnswer?)StateOf(model).Answer, position);

    internal sealed override ModelOutline? OutlineOf(object model) => StateOf(model).Outline;

    protected abstract ProblemState StateOf(object model);

    private protected sealed override string? DataProblemOf(object model) => StateOf(model).DataProblem;

    private protected sealed override Answer AnswerOf(object model) => StateOf(model).Answer!;
}
