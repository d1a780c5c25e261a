namespace SimplexGen.CompilerServices;

/// <summary>Gathers a constraint's rows, with their indexes and keys, as they are written.</summary>
internal sealed class ConstraintRecorder(string name, bool isConditional, bool isSequence)
{
    private readonly List<int> indexes = [];
    private readonly List<(int Length, object?[]? Keys, int KeyedLevels)> paths = [];
    private readonly List<int> reversals = [];

    public List<WrittenRow> Rows { get; } = [];

    public void Add(WrittenRow row, ReadOnlySpan<int> rowIndexes, object?[]? keys, int keyedLevels)
    {
        Rows.Add(row);
        Name(row.Reversal, rowIndexes, keys, keyedLevels);
    }

    /// <summary>Notes a row whose numbers are kept elsewhere.</summary>
    public void Name(int reversal, ReadOnlySpan<int> rowIndexes, object?[]? keys, int keyedLevels)
    {
        reversals.Add(reversal);
        indexes.AddRange(rowIndexes);
        paths.Add((rowIndexes.Length, keys, keyedLevels));
    }

    public ConstraintGroup ToGroup(KeyReader reader)
    {
        int width = paths.Count == 0 ? 0 : paths.Max(static path => path.Length);
        int[] padded = new int[width * paths.Count];
        padded.AsSpan().Fill(int.MinValue);
        for (int row = 0, start = 0; row < paths.Count; start += paths[row++].Length)
            indexes.CopyTo(start, padded, row * width, paths[row].Length);

        var group = new ConstraintGroup(name, paths.Count, padded, null, [.. reversals]) { MayLackMembers = isConditional, IsSequence = isSequence };
        var keys = paths.Exists(static path => path.Keys is not null) ? paths : null;
        group.Keys = keys is null ? null : new ElementKeys(group, reader, offset => keys[offset].Keys, offset => keys[offset].KeyedLevels);
        return group;
    }
}
