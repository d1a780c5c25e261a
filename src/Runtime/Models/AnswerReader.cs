using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Reads the last solve out of any instance of one model. There is one reader a model, and not one an instance, so
/// that reading allocates nothing.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class AnswerReader : IFamilySource<ConstraintAnalysis>
{
    public abstract SolveStatus StatusOf(object model);

    public AnalysisFamily<ConstraintAnalysis> Constraint(object model, int group) => new(this, model, group);

    public string Explain(object model) => StatusOf(model) == SolveStatus.InvalidData
        ? $"{OutlineOf(model).Name} has invalid data: {DataProblemOf(model)}"
        : $"{OutlineOf(model).Name}: {StatusOf(model)}.";

    MemberGroup IFamilySource<ConstraintAnalysis>.GroupOf(object model, int group) => OutlineOf(model).Constraints[group];

    int IFamilySource<ConstraintAnalysis>.Find(object model, int group, ReadOnlySpan<int> indexes) => FindRow(model, OutlineOf(model).Constraints[group], indexes);

    ConstraintAnalysis IFamilySource<ConstraintAnalysis>.Read(object model, int position)
    {
        if (StatusOf(model) != SolveStatus.Optimal)
            return new ConstraintAnalysis(this, model, position, double.NaN, double.NaN);

        (double rate, double slack) = RowAtOptimum(model, position);
        ModelOutline outline = OutlineOf(model);
        bool isReversed = (outline.ConstraintOf(position).ReversalAt(position) & (rate > 0 ? Reversal.Lower : Reversal.Upper)) != 0;
        return new ConstraintAnalysis(this, model, position, (isReversed == outline.IsMaximum ? rate : -rate) + 0.0, slack);
    }

    internal abstract ModelOutline OutlineOf(object model);

    private protected abstract string? DataProblemOf(object model);

    private protected virtual int FindRow(object model, ConstraintGroup group, ReadOnlySpan<int> indexes) => group.Find(indexes);

    /// <summary>The rise of the cost, as minimised, per unit added to the row's limit, and the row's slack.</summary>
    private protected abstract (double Rate, double Slack) RowAtOptimum(object model, int row);
}
