using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Variables in several arrays: the rows of a jagged array, or one array in each object of an item class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RowColumns<TValue> : LabelledSet
    where TValue : struct
{
    private Row[] rows = [];
    private int rowCount, earlierRowCount, count;

    private protected RowColumns(string name, double min, double max)
        : base(name, min, max)
    {
    }

    internal sealed override int Count => count;

    private protected sealed override int LongestDimension => Math.Max(count, rowCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(int row, int index)
    {
        ref Row found = ref rows[ArrayIndexer.Within(row, rowCount)];
        return StoredSum.OfColumn(found.FirstColumn + ArrayIndexer.Within(index, found.Length));
    }

    internal sealed override int ColumnAt(int offset)
    {
        ref Row row = ref rows[RowAt(offset)];
        return row.FirstColumn + offset - row.FirstOffset;
    }

    internal sealed override long SignatureAt(int offset)
    {
        int row = RowAt(offset);
        return Signature.Of(SignatureOfRow(row), offset - rows[row].FirstOffset);
    }

    internal override VariableGroup ToGroup(KeyReader keys) => Labelled(ToGroup(), keys);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal sealed override void Publish(ReadOnlySpan<double> values)
    {
        foreach (Row row in rows.AsSpan(0, rowCount))
            Publish<TValue>(values, row.FirstColumn, row.Elements);
    }

    /// <summary>A row that comes back may match what its place held several loads ago.</summary>
    internal override bool Close()
    {
        Loader.NoteChange(earlierRowCount, rowCount);
        return false;
    }

    private protected virtual int SignatureOfRow(int row) => row;

    private protected ListedGroup ToGroup() =>
        new(Name, Min, Max, [.. rows.Take(rowCount).SelectMany(static (row, position) => Enumerable.Range(0, row.Length).Select(index => (int[])[position, index]))]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected bool TryReopenRows(ReadOnlySpan<TValue[]?> arrays)
    {
        if (arrays.Length != rowCount)
            return false;
        for (int row = 0; row < arrays.Length; row++)
        {
            if (arrays[row] != rows[row].Elements)
                return false;
            Variables.Blank(rows[row].Elements, default);
        }

        return true;
    }

    private protected void Begin() => (earlierRowCount, rowCount, count) = (rowCount, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private protected void AddRow(TValue[]? elements)
    {
        Loader.Claim(elements);
        ref Row row = ref Room.Next(ref rows, rowCount++);
        Loader.NoteChange(row.Length, elements.Length);
        Loader.AddColumns(elements.Length, ref row.FirstColumn);
        (row.Elements, row.Length, row.FirstOffset) = (elements, elements.Length, count);
        count += elements.Length;
        Variables.Blank(elements, Loader.Blank<TValue>());
    }

    /// <summary>The last row that starts at or before an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RowAt(int offset)
    {
        int low = 0, high = rowCount - 1;
        while (low < high)
        {
            int middle = (low + high + 1) >>> 1;
            (low, high) = rows[middle].FirstOffset <= offset ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private struct Row
    {
        public TValue[] Elements;
        public int Length, FirstColumn, FirstOffset;
    }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class JaggedColumns<TValue>(string name, double min, double max) : RowColumns<TValue>(name, min, max)
    where TValue : struct
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(TValue[]?[]? jagged)
    {
        Loader.Claim(jagged);
        Begin();
        foreach (TValue[]? row in jagged)
            AddRow(row);

        // All its rows are known, and the loader is about to ask whether anything has moved.
        Close();
    }

    /// <summary>For a refill. False unless it has the rows that were last opened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReopen(TValue[]?[]? jagged) => jagged is not null && TryReopenRows(jagged);
}
