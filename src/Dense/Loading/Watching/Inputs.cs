using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A number, or the shape of a collection; and an object, a boxed value, a collection's bytes, or the inputs of a list's items.</summary>
internal struct Input
{
    public long Number;
    public object? Held;
}

/// <summary>The inputs of a model, or of one item of a list. Each has a place, counted from 0, which always takes data of one type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Inputs
{
    private const int NoCollection = -1, BitsOfCubeSide = 21;

    private readonly InputWatch watch;
    private ref Input first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Inputs(InputWatch watch, ref Input first)
    {
        this.watch = watch;
        this.first = ref first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> ItemsOf<T>(T[] items) => items;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> ItemsOf<T>(List<T> items) => CollectionsMarshal.AsSpan(items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note(int place, long number)
    {
        if (first.At(place).Number == number)
            return;
        first.At(place).Number = number;
        watch.NoteChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note(int place, double number) => Note(place, BitConverter.DoubleToInt64Bits(number));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note(int place, bool truth) => Note(place, truth ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note<T>(int place, T[]? items)
        where T : unmanaged => NoteNumbers<T>(place, items, items?.Length ?? NoCollection);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note<T>(int place, List<T>? items)
        where T : unmanaged => NoteNumbers<T>(place, CollectionsMarshal.AsSpan(items), items?.Count ?? NoCollection);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note<T>(int place, T[,]? items)
        where T : unmanaged
    {
        if (items is null || (items.GetLowerBound(0) | items.GetLowerBound(1)) != 0)
            Skip();
        else
            NoteNumbers(place, Flat<T>(items), ((long)items.GetLength(0) << 32) | (uint)items.GetLength(1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note<T>(int place, T[,,]? items)
        where T : unmanaged
    {
        if (items is null || (items.GetLowerBound(0) | items.GetLowerBound(1) | items.GetLowerBound(2)) != 0 || (items.GetLength(0) | items.GetLength(1) | items.GetLength(2)) >> BitsOfCubeSide != 0)
            Skip();
        else
            NoteNumbers(place, Flat<T>(items), ((((long)items.GetLength(0) << BitsOfCubeSide) + items.GetLength(1)) << BitsOfCubeSide) + items.GetLength(2));
    }

    /// <summary>Equal text is no change, so that data which is read anew for each solve is known again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void NoteValue(int place, string? text)
    {
        if (!ReferenceEquals(first.At(place).Held, text))
            ReplaceText(watch, ref first.At(place), text);
    }

    /// <summary>An object goes by its identity, and any other value by its bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void NoteValue<T>(int place, T value)
    {
        ref object? held = ref first.At(place).Held;
        if (typeof(T).IsValueType ? held is null || !Identity<T>.AreSame(Unsafe.As<StrongBox<T>>(held).Value!, value) : !ReferenceEquals(held, value))
            Replace(watch, ref held, value);
    }

    /// <summary>Gives the inputs of a list's first item, unless the list isn't worth watching.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryEach(int place, int count, int inputsOfItem, out Inputs items)
    {
        ref Input list = ref first.At(place);
        items = this;
        if (!watch.WatchesList(count))
            return false;
        if (list.Number != count || list.Held is null)
            Resize(watch, ref list, count, inputsOfItem);
        items = new(watch, ref MemoryMarshal.GetArrayDataReference(Unsafe.As<Input[]>(list.Held!)));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextItem(int inputsOfItem) => first = ref first.At(inputsOfItem);

    /// <summary>For data that can't be noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Skip() => watch.NoteGap();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<T> Flat<T>(Array items) => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(items)), (int)items.LongLength);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void ReplaceText(InputWatch watch, ref Input input, string? text)
    {
        if (Unsafe.As<string?>(input.Held) == text)
            return;
        input.Held = text;
        watch.NoteChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Replace<T>(InputWatch watch, ref object? held, T value)
    {
        if (typeof(T).IsValueType)
            Unsafe.As<StrongBox<T>>(held ??= new StrongBox<T>()).Value = value;
        else
            held = value;
        watch.NoteChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Resize(InputWatch watch, ref Input list, int count, int inputsOfItem)
    {
        Input[] inputs = Unsafe.As<Input[]?>(list.Held) ?? [];
        long needed = (long)count * inputsOfItem;
        (list.Number, list.Held) = (count, inputs.Length < needed ? Room.Grown(inputs, needed) : inputs);
        watch.NoteChange();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void NoteBytes(InputWatch watch, ref Input input, ref byte first, long length, long shape)
    {
        if (!watch.CopiesCollections || length > int.MaxValue)
        {
            watch.NoteGap();
            return;
        }

        ReadOnlySpan<byte> bytes = first.Take((nint)length);
        byte[] copy = Unsafe.As<byte[]?>(input.Held) ?? [];
        if (input.Number == shape && copy.AsSpan().StartsWith(bytes))
            return;
        bytes.CopyTo(Room.For(ref copy, bytes.Length));
        (input.Number, input.Held) = (shape, copy);
        watch.NoteChange();
    }

    /// <param name="place">The input's place.</param>
    /// <param name="items">Its elements.</param>
    /// <param name="shape">Its lengths, so that the same shape means as many bytes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void NoteNumbers<T>(int place, ReadOnlySpan<T> items, long shape)
        where T : unmanaged
    {
        ref Input input = ref first.At(place);
        ref byte bytes = ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(items));
        long length = (long)(uint)items.Length * Unsafe.SizeOf<T>();
        if (input.Number != shape || input.Held is not { } copy || !Runs.IsShortAndSame(ref bytes, ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(copy)), length))
            NoteBytes(watch, ref input, ref bytes, length, shape);
    }
}
