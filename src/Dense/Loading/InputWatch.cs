using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A copy of the data that a model's terms depend on, which each load compares, bit for bit, with its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputWatch
{
    /// <summary>Arrays that keep changing are copied for only the first few of every so many loads.</summary>
    private const int LoadsWatched = 3, LoadsInCycle = 16;

    private long[] words = [];
    private int count, changesInRow;
    private long difference;
    private bool hasGap;

    internal InputWatch()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(long number)
    {
        ref long word = ref Room.Next(ref words, count++);
        (difference, word) = (difference | (word ^ number), number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(double number) => Note(BitConverter.DoubleToInt64Bits(number));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(bool truth) => Note(truth ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(T[]? items)
        where T : unmanaged => NoteItems<T>(items, items?.Length ?? -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(List<T>? items)
        where T : unmanaged => NoteItems<T>(CollectionsMarshal.AsSpan(items), items?.Count ?? -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(T[,]? items)
        where T : unmanaged
    {
        if (items is null || (items.GetLowerBound(0) | items.GetLowerBound(1)) != 0)
            Skip();
        else
            NoteGrid(Variables.Flatten(items), items.GetLength(0), items.GetLength(1), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(T[,,]? items)
        where T : unmanaged
    {
        if (items is null || (items.GetLowerBound(0) | items.GetLowerBound(1) | items.GetLowerBound(2)) != 0)
            Skip();
        else
            NoteGrid(Variables.Flatten(items), items.GetLength(0), items.GetLength(1), items.GetLength(2));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note<T>(T[]?[]? rows)
        where T : unmanaged
    {
        Note(rows?.Length ?? -1);
        foreach (T[]? row in rows ?? [])
            Note(row);
    }

    /// <summary>For data that isn't noted. It counts as changed in this load and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip() => hasGap = true;

    /// <summary>Whether all that this load has noted is what the one before noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Close()
    {
        bool isSame = difference == 0 && !hasGap;
        changesInRow = isSame ? 0 : (changesInRow + 1) % LoadsInCycle;
        (count, difference, hasGap) = (0, hasGap ? 1 : 0, false);
        return isSame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteGrid<T>(Span<T> items, int first, int second, int third)
        where T : unmanaged
    {
        Note(((long)first << 32) | (uint)second);
        NoteItems<T>(items, third);
    }

    /// <summary>The length comes first, so that two runs of words are equal only if all their parts are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteItems<T>(ReadOnlySpan<T> items, int length)
        where T : unmanaged
    {
        if (changesInRow >= LoadsWatched || (long)items.Length * Unsafe.SizeOf<T>() > int.MaxValue)
        {
            Skip();
            return;
        }

        Note(length);
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(items);
        int wordCount = (int)(((long)bytes.Length + sizeof(long) - 1) / sizeof(long));
        if ((long)count + wordCount > words.Length)
            words = Room.Grown(words, (long)count + wordCount);

        Span<byte> copy = MemoryMarshal.AsBytes(words.AsSpan(count, wordCount))[..bytes.Length];
        count += wordCount;
        if (bytes.SequenceEqual(copy))
            return;
        bytes.CopyTo(copy);
        difference = 1;
    }
}
