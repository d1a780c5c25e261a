using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Rows or columns, linked by their number of entries, so that the shortest are at hand.</summary>
internal sealed class CountBuckets
{
    public const int None = -1;

    // The items come first, and then a head for each count.
    private int[] next = [], previous = [];
    private int size;

    public void Reset(int items)
    {
        Room.For(ref next, (2 * (size = items)) + 1)[size..].Fill(None);
        Room.For(ref previous, size);
    }

    public int First(int count) => next[size + count];

    public int After(int item) => next[item];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item, int count)
    {
        int first = First(count);
        (next[item], previous[item], next[size + count]) = (first, size + count, item);
        if (first != None)
            previous[first] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int item)
    {
        next[previous[item]] = next[item];
        if (next[item] != None)
            previous[next[item]] = previous[item];
    }
}
