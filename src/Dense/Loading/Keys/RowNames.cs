using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The indexes and keys of the rows of one load, from which their names are made if someone asks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowNames
{
    private readonly LoadPlan plan;
    private readonly Slot[] logs;
    private int[] indexes = [];
    private int count;

    internal RowNames(LoadPlan plan)
    {
        int logCount = 0;
        foreach (RowSite site in plan.Sites)
        {
            foreach (int log in site.KeyLogs)
                logCount = Math.Max(logCount, log + 1);
        }

        (this.plan, logs) = (plan, new Slot[logCount]);
        foreach (int log in plan.ChangeableKeyLogs)
            logs[log].IsChangeable = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Index(int index) => Room.Next(ref indexes, count++) = index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Key<TKey>(int log, TKey key) => KeyLog.In<TKey>(ref logs[log].Log).Add(key);

    /// <summary>A pair is known by its key, whatever its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Key<TKey, TValue>(int log, KeyValuePair<TKey, TValue> pair) => Key<TKey>(log, pair.Key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        count = 0;
        foreach (Slot slot in logs)
            slot.Log?.Count = 0;
    }

    /// <summary>Gives each row of a constraint to the recorder of that constraint.</summary>
    internal void Replay(ReadOnlySpan<LoadedRow> rows, ConstraintRecorder[] recorders)
    {
        var path = default(Path);
        Rewind();
        foreach (LoadedRow row in rows)
        {
            if (row.Site == LoadedRow.OfPiece)
                break;
            RowSite site = Advance(ref path, row);
            ReadOnlySpan<int> own = indexes.AsSpan(path.Start, path.Length);
            object?[]? keys = site.KeyLogs.AsSpan().ContainsAnyExcept(-1) ? Array.ConvertAll(site.KeyLogs, log => log < 0 ? null : logs[log].Log!.At(logs[log].Current)) : null;
            recorders[site.Constraint].Name(row.Reversal, row.Ordinal == LoadedRow.Alone ? own : [.. own, row.Ordinal], keys, site.KeyedLevels);
        }
    }

    /// <summary>A number for each row that stays the same for as long as its keys do. A piece goes by its place among the pieces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Sign(ReadOnlySpan<LoadedRow> rows, Span<long> signatures)
    {
        var path = default(Path);
        Rewind();
        for (int position = 0, pieces = 0; position < rows.Length; position++)
        {
            LoadedRow row = rows[position];
            if (row.Site == LoadedRow.OfPiece)
            {
                signatures[position] = Signature.Of(row.Site, pieces++);
                continue;
            }

            int[] keyLogs = Advance(ref path, row).KeyLogs;
            long signature = Signature.Of(row.Site, row.Ordinal);
            for (int level = 0; level < keyLogs.Length; level++)
                signature = Signature.Of(signature, (keyLogs[level] is >= 0 and int log ? logs[log].Hash : null) ?? indexes[path.Start + level]);
            signatures[position] = signature;
        }
    }

    private void Rewind()
    {
        foreach (ref Slot slot in logs.AsSpan())
            slot.Current = -1;
    }

    /// <summary>Rows that were stated at once share their indexes and keys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowSite Advance(ref Path path, in LoadedRow row)
    {
        RowSite site = plan.Sites[row.Site];
        if (row.Ordinal > 0)
            return site;

        path = new Path(path.Start + path.Length, site.KeyLogs.Length);
        foreach (int log in site.KeyLogs)
        {
            if (log >= 0)
                logs[log].Current++;
        }

        return site;
    }

    private readonly record struct Path(int Start, int Length);

    private struct Slot
    {
        public KeyLog? Log;

        /// <summary>While the rows are gone through, the position of the current row's key.</summary>
        public int Current;

        /// <inheritdoc cref="LoadPlan.ChangeableKeyLogs"/>
        public bool IsChangeable;

        public readonly int? Hash => IsChangeable ? Log!.IdentityAt(Current) : Log!.HashAt(Current);
    }
}
