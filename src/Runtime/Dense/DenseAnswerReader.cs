using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the last solve from a model's cells, and gives constraints that were compiled to bounds their prices back.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DenseAnswerReader : AnswerReader
{
    private readonly ModelOutline outline;
    private readonly DenseLayout layout;

    /// <summary>For each row as stated, its row in the tableau, or the complement of its place among the bound rows.</summary>
    private readonly int[] places;

    private readonly int[] boundedColumns;

    protected DenseAnswerReader(ModelOutline outline)
    {
        this.outline = outline;
        places = new int[outline.RowCount];
        List<int> boundedColumns = [];
        for (int row = 0; row < places.Length; row++)
        {
            int column = outline.ConstraintOf(row).BoundedColumnAt(row);
            places[row] = column < 0 ? row - boundedColumns.Count : ~boundedColumns.Count;
            if (column >= 0)
                boundedColumns.Add(column);
        }

        this.boundedColumns = [.. boundedColumns];
        layout = new DenseLayout(places.Length - this.boundedColumns.Length, outline.ColumnCount, this.boundedColumns.Length);
    }

    public sealed override SolveStatus StatusOf(object model) => StateOf(model).Status;

    internal sealed override ModelOutline OutlineOf(object model) => outline;

    protected abstract ref readonly DenseState StateOf(object model);

    protected abstract Span<double> StorageOf(object model);

    private protected sealed override string? DataProblemOf(object model) => StateOf(model).DataProblem;

    /// <summary>Of the rows on the two sides of a condition on data, the one that did not apply was loaded with no limits.</summary>
    private protected sealed override int FindRow(object model, ConstraintGroup group, ReadOnlySpan<int> indexes)
    {
        int found = group.Find(indexes);
        DenseView view = ViewOf(model);
        if (HasLimit(view, found))
            return found;

        for (int offset = 0; offset < group.Count; offset++)
        {
            if (HasLimit(view, group.First + offset) && ConstraintGroup.Compare(group.IndexesAt(offset), indexes) == 0)
                return group.First + offset;
        }

        return found;
    }

    private protected sealed override (double Rate, double Slack) RowAtOptimum(object model, int row)
    {
        DenseView view = ViewOf(model);
        (double lower, double upper) = LimitsOf(view, row);
        int place = places[row];
        if (place >= 0)
            return (view[Part.Dual][view.Width + place], Slack(view[Part.Primal][view.Width + place], lower, upper));

        int column = boundedColumns[~place];
        double coefficient = view.BoundRow(~place)[0];
        double rate = OwnerOfBound(view, column) == ~place ? view[Part.Dual][column] / coefficient : 0;
        return (rate, Slack(coefficient * view[Part.Primal][column], lower, upper));
    }

    private static double Slack(double activity, double lower, double upper)
    {
        double slack = Math.Min(activity - lower, upper - activity);
        return slack < 0 || AnswerCheck.Cancels(slack, 2 * Math.Abs(activity)) ? 0 : slack;
    }

    private DenseView ViewOf(object model) => new(ref StateOf(model).Find(StorageOf(model)), layout);

    private bool HasLimit(DenseView view, int row) => LimitsOf(view, row) is not (double.NegativeInfinity, double.PositiveInfinity);

    private (double Lower, double Upper) LimitsOf(DenseView view, int row) => places[row] is >= 0 and int place
        ? (view[Part.Lower][view.Width + place], view[Part.Upper][view.Width + place])
        : (view.BoundRow(~places[row])[1], view.BoundRow(~places[row])[2]);

    /// <summary>The first bound row that holds a column where its reduced cost presses it, or -1 if none does.</summary>
    private int OwnerOfBound(DenseView view, int column)
    {
        double dual = view[Part.Dual][column], value = view[Part.Primal][column];
        for (int index = 0; dual != 0 && index < boundedColumns.Length; index++)
        {
            if (boundedColumns[index] != column)
                continue;

            Span<double> row = view.BoundRow(index);
            double bound = dual > 0 ? Limits.ImpliedLower(row[0], row[1], row[2]) : Limits.ImpliedUpper(row[0], row[1], row[2]);
            if (AnswerCheck.Cancels(bound - value, 2 * Math.Abs(value)))
                return index;
        }

        return -1;
    }
}
