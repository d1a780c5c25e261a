using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>A linear expression, as a place on its writer's tape. The default is zero.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredSum
{
    private const int ConstantId = int.MinValue;

    internal StoredSum(int id) => Id = id;

    internal static StoredSum One => new(ConstantId);

    /// <summary>A node of the tape, from 1; or the complement of a column.</summary>
    internal int Id { get; }

    internal bool IsConstant => Id == ConstantId;

    internal static StoredSum OfColumn(int column) => new(~column);
}

/// <summary>Rows that have been stated and not yet required. The default is none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredRows
{
    internal StoredRows(RowChain? last) => Last = last;

    internal RowChain? Last { get; }
}

/// <summary>A sum between limits, where null is a side that was not written.</summary>
internal readonly record struct RowForm(StoredSum Sum, Amount? Lower, Amount? Upper, int Reversal);

/// <summary>The rows before, then one more row or another chain.</summary>
internal sealed class RowChain(RowChain? before, RowForm? row, RowChain? more)
{
    private readonly RowChain? before = before, more = more;
    private readonly RowForm? row = row;

    public static List<RowForm> ToList(RowChain? last)
    {
        List<RowForm> rows = [];
        for (var pending = new Stack<RowChain?>([last]); pending.TryPop(out RowChain? link);)
        {
            if (link is null)
                continue;
            if (link.row is { } own)
                rows.Add(own);
            pending.Push(link.before);
            pending.Push(link.more);
        }

        rows.Reverse();
        return rows;
    }
}
