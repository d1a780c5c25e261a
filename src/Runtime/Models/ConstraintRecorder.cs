namespace SimplexGen.CompilerServices;

/// <summary>Gathers the indexes of a constraint's rows as they are written.</summary>
internal sealed class ConstraintRecorder(string name, bool isConditional)
{
    private readonly List<int> indexes = [];
    private readonly List<int> lengths = [];
    private readonly List<int> reversals = [];
    private int width;

    /// <summary>Records a row, and gives its name.</summary>
    public string Add(ReadOnlySpan<int> rowIndexes, int reversal)
    {
        indexes.AddRange(rowIndexes);
        lengths.Add(rowIndexes.Length);
        reversals.Add(reversal);
        width = Math.Max(width, rowIndexes.Length);
        return MemberGroup.ElementName(name, rowIndexes);
    }

    public ConstraintGroup ToGroup()
    {
        int[] padded = new int[width * lengths.Count];
        padded.AsSpan().Fill(int.MinValue);
        for (int row = 0, start = 0; row < lengths.Count; start += lengths[row++])
            indexes.CopyTo(start, padded, row * width, lengths[row]);
        return new ConstraintGroup(name, lengths.Count, padded, null, [.. reversals]) { MayLackMembers = isConditional };
    }
}
