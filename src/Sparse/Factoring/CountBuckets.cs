namespace SimplexGen.Sparse;

/// <summary>Rows or columns, linked by their number of entries, so that the shortest are at hand.</summary>
internal sealed class CountBuckets(int size)
{
    public const int None = -1;

    // The items come first, and then a head for each count.
    private readonly int[] next = new int[(2 * size) + 1];
    private readonly int[] previous = new int[size];

    public void Clear() => next.AsSpan(size).Fill(None);

    public int First(int count) => next[size + count];

    public int After(int item) => next[item];

    public void Add(int item, int count)
    {
        int first = First(count);
        (next[item], previous[item], next[size + count]) = (first, size + count, item);
        if (first != None)
            previous[first] = item;
    }

    public void Remove(int item)
    {
        next[previous[item]] = next[item];
        if (next[item] != None)
            previous[next[item]] = previous[item];
    }
}
