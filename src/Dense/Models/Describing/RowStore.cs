namespace SimplexGen.CompilerServices;

/// <summary>A sum between limits.</summary>
internal readonly record struct RowForm<TLimit>(StoredSum Sum, TLimit Lower, TLimit Upper, int Reversal);

/// <summary>Rows that locals hold, as chains that share their links. A link is the rows before, then one more row or another chain.</summary>
internal sealed class RowStore<TLimit>
{
    private readonly List<(int Before, int More, RowForm<TLimit>? Row)> links = [];
    private readonly List<RowForm<TLimit>> listed = [];
    private readonly Stack<int> pending = new();

    public StoredRows Add(StoredRows before, RowForm<TLimit> row) => Link(before.Link, 0, row);

    public StoredRows Add(StoredRows before, StoredRows more) => Link(before.Link, more.Link, null);

    public void Clear() => links.Clear();

    /// <summary>The list is used again by the next call.</summary>
    public List<RowForm<TLimit>> List(StoredRows rows)
    {
        listed.Clear();
        for (pending.Push(rows.Link); pending.TryPop(out int link);)
        {
            if (link == 0)
                continue;
            (int before, int more, RowForm<TLimit>? row) = links[link - 1];
            if (row is { } own)
                listed.Add(own);
            pending.Push(before);
            pending.Push(more);
        }

        listed.Reverse();
        return listed;
    }

    private StoredRows Link(int before, int more, RowForm<TLimit>? row)
    {
        links.Add((before, more, row));
        return new StoredRows(links.Count);
    }
}
