using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The rows, or the columns, that have changed since presolve last looked at them, in the order of their changes.</summary>
internal sealed class ChangedLines
{
    private bool[] isWaiting = [];
    private int[] ring = [];
    private int first, size, head;

    public int Count { get; private set; }

    /// <summary>Starts with all of them waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(int firstVariable, int count)
    {
        (first, size, head, Count) = (firstVariable, count, 0, count);
        Room.For(ref isWaiting, count).Fill(true);
        Span<int> lines = Room.For(ref ring, count);
        for (int line = 0; line < lines.Length; line++)
            lines[line] = line;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int variable)
    {
        if (isWaiting[variable - first])
            return;
        int tail = head + Count++;
        (ring[tail < size ? tail : tail - size], isWaiting[variable - first]) = (variable - first, true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        int line = ring[head];
        (head, Count, isWaiting[line]) = (head + 1 < size ? head + 1 : 0, Count - 1, false);
        return first + line;
    }
}
