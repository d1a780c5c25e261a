using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The variables that stand for the greatest, or the least, of their pieces.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class HiddenColumns
{
    private readonly Loader loader;
    private (int Column, int Site)[] hidden = [];

    /// <summary>For each column, its place among the hidden ones. That means something only if it leads back to the column.</summary>
    private int[] places = [];

    private int earlierCount;

    internal HiddenColumns(Loader loader) => this.loader = loader;

    internal int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StoredSum Add(int site)
    {
        ref (int Column, int Site) added = ref Room.Next(ref hidden, Count);
        int column = loader.AddColumns(1, ref added.Column);
        while (places.Length <= column)
            places = Room.Doubled(places);
        (added.Site, places[column]) = (site, Count++);
        return StoredSum.OfColumn(column);
    }

    internal void Begin() => (earlierCount, Count) = (Count, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Close()
    {
        loader.NoteChange(earlierCount, Count);
        return Count;
    }

    internal int ColumnAt(int offset) => hidden[offset].Column;

    /// <summary>Null for a column that isn't hidden.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ExtremumPlan? PlanOf(int column) =>
        column < places.Length && places[column] is var place && place < Count && hidden[place].Column == column ? loader.Plan.Extrema[hidden[place].Site] : null;

    /// <summary>A maximum stands for its pieces only where it is pushed down, and a minimum only where it is pushed up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void RequireConvex()
    {
        LoadedProblem problem = loader.Problem;
        for (int index = 0; index < problem.RowCount; index++)
        {
            ref LoadedRow row = ref problem.RowItems[index];
            ReadOnlySpan<LoadedTerm> terms = problem.TermsOf(index)[(row.Site == LoadedRow.OfPiece ? 1 : 0)..];
            RequireConvex(terms, isPushedDown: double.IsFinite(row.Upper), isPushedUp: double.IsFinite(row.Lower));
        }

        foreach (LoadedObjective objective in loader.Objectives)
            RequireConvex(objective.Terms, isPushedDown: !objective.IsMaximum, isPushedUp: objective.IsMaximum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireConvex(ReadOnlySpan<LoadedTerm> terms, bool isPushedDown, bool isPushedUp)
    {
        foreach (LoadedTerm term in terms)
        {
            if (PlanOf((int)term.Column) is { } extremum && term.Coefficient != 0 && (term.Coefficient > 0 == extremum.IsMaximum ? isPushedUp : isPushedDown))
                Loader.Refuse();
        }
    }
}
