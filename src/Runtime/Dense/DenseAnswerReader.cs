using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the last solve from a model's cells.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DenseAnswerReader(ModelOutline outline) : AnswerReader(outline.Name)
{
    private readonly StatedRows rows = new(outline);

    public sealed override SolveStatus StatusOf(object model) => StateOf(model).Status;

    internal sealed override ModelOutline OutlineOf(object model) => outline;

    protected abstract ref DenseState StateOf(object model);

    protected abstract Span<double> StorageOf(object model);

    private protected sealed override string? DataProblemOf(object model) => StateOf(model).Detail as string;

    private protected sealed override Answer AnswerOf(object model) => (Answer)(StateOf(model).Detail ??= rows.Restate(ViewOf(model), StatusOf(model)));

    /// <summary>Of the rows on the two sides of a condition on data, the one that did not apply was loaded with no limits.</summary>
    private protected sealed override int FindRow(object model, ConstraintGroup group, ReadOnlySpan<int> indexes)
    {
        int found = group.Find(indexes);
        DenseView view = ViewOf(model);
        if (rows.HasLimit(view, found))
            return found;

        for (int offset = 0; offset < group.Count; offset++)
        {
            if (rows.HasLimit(view, group.First + offset) && ConstraintGroup.Compare(group.IndexesAt(offset), indexes) == 0)
                return group.First + offset;
        }

        return found;
    }

    private protected sealed override (double Price, double Slack) RowAtOptimum(object model, int row)
    {
        DenseView view = ViewOf(model);
        (double lower, double upper) = rows.LimitsOf(view, row);
        (double activity, double dual, _) = rows.Row(view, row);
        return ((outline.ConstraintOf(row).ReversalAt(row).Negates(dual > 0, outline.IsMaximum) ? -dual : dual) + 0.0, Math.Min(activity - lower, upper - activity));
    }

    private protected sealed override (double ReducedCost, bool IsBasic) ColumnAtOptimum(object model, int column)
    {
        (double dual, bool isBasic) = rows.Column(ViewOf(model), column);
        return ((outline.IsMaximum ? -dual : dual) + 0.0, isBasic);
    }

    private DenseView ViewOf(object model) => new(ref StateOf(model).Find(StorageOf(model)), rows.Layout);
}
