using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A copy of the data that a model's terms depend on, which each load compares, bit for bit, with its own. Each input has a place, counted from 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputWatch
{
    /// <summary>Arrays that keep changing are copied for only the first few of every so many loads.</summary>
    private const int LoadsWatched = 3, LoadsInCycle = 16;

    private Input[] inputs = [];
    private int changesInRow;
    private bool hasChanged, hasGap;

    internal InputWatch()
    {
    }

    /// <summary>False if the data has changed in each of the last two loads.</summary>
    internal bool IsSteady => changesInRow <= 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int place, long number)
    {
        Input[] known = inputs;
        if ((uint)place >= (uint)known.Length || known[place].Number != number)
            Change(place).Number = number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int place, double number) => Note(place, BitConverter.DoubleToInt64Bits(number));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int place, bool truth) => Note(place, truth ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(int place, T[]? items)
        where T : unmanaged => NoteItems<T>(place, items, items is null ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(int place, List<T>? items)
        where T : unmanaged => NoteItems<T>(place, CollectionsMarshal.AsSpan(items), items is null ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(int place, T[,]? items)
        where T : unmanaged
    {
        if (items is null || (items.GetLowerBound(0) | items.GetLowerBound(1)) != 0)
            Skip();
        else
            NoteItems(place, ItemsOf<T>(items), Pair(items.GetLength(0), items.GetLength(1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note<T>(int place, T[,,]? items)
        where T : unmanaged
    {
        if (items is null || items.Length == 0 || (items.GetLowerBound(0) | items.GetLowerBound(1) | items.GetLowerBound(2)) != 0)
            Skip();
        else
            NoteItems(place, ItemsOf<T>(items), Pair(items.GetLength(0), items.GetLength(1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note<T>(int place, T[]?[]? rows)
        where T : unmanaged
    {
        Note(place, rows?.Length ?? -1);
        InputWatch own = inputs[place].Rows ??= new();
        (own.changesInRow, own.hasChanged, own.hasGap) = (changesInRow, false, false);
        for (int row = 0; row < rows?.Length; row++)
            own.Note(row, rows[row]);
        (hasChanged, hasGap) = (hasChanged | own.hasChanged, hasGap | own.hasGap);
    }

    /// <summary>For data that isn't noted. It counts as changed in this load and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip() => hasChanged = hasGap = true;

    /// <summary>Whether all that this load has noted is what the one before noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Close()
    {
        bool isSame = !hasChanged;
        changesInRow = isSame ? 0 : (changesInRow + 1) % LoadsInCycle;
        (hasChanged, hasGap) = (hasGap, false);
        return isSame;
    }

    /// <summary>The same, but a change is kept for the next <see cref="Close"/> to find, whether or not the data is noted again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryClose()
    {
        if (hasChanged)
            return false;
        changesInRow = 0;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Pair(int first, int second) => ((long)first << 32) | (uint)second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<T> ItemsOf<T>(Array items) => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(items)), items.Length);

    /// <param name="place">The input's place.</param>
    /// <param name="items">Its elements.</param>
    /// <param name="shape">What their number doesn't tell of it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteItems<T>(int place, ReadOnlySpan<T> items, long shape)
        where T : unmanaged
    {
        if (changesInRow >= LoadsWatched || (long)items.Length * Unsafe.SizeOf<T>() > int.MaxValue)
        {
            Skip();
            return;
        }

        Input[] known = inputs;
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(items);
        if ((uint)place >= (uint)known.Length || known[place].Number != shape || !bytes.SequenceEqual(known[place].Bytes.AsSpan(0, known[place].Length)))
            Copy(place, bytes, shape);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Copy(int place, ReadOnlySpan<byte> bytes, long shape)
    {
        ref Input input = ref Change(place);
        (input.Number, input.Length, input.Bytes) = (shape, bytes.Length, input.Bytes ?? []);
        bytes.CopyTo(Room.For(ref input.Bytes, bytes.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ref Input Change(int place)
    {
        hasChanged = true;
        if (place >= inputs.Length)
            inputs = Room.Grown(inputs, place + 1);
        return ref inputs[place];
    }

    /// <summary>A number; or a collection's shape, with its elements or its rows.</summary>
    private struct Input
    {
        public long Number;
        public byte[]? Bytes;
        public int Length;
        public InputWatch? Rows;
    }
}
