using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A rectangular array or a list of variables.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ArrayColumns<TValue>(string name, double min, double max, int rank) : LabelledSet(name, min, max)
    where TValue : struct
{
    private Array? array;
    private List<TValue>? list;
    private int first, count;

    /// <summary>The length of each dimension, and 1 for one that it doesn't have.</summary>
    private (int First, int Second, int Third) lengths, usable;

    /// <summary>For a member to keep in a local.</summary>
    public ArrayIndexer Indexer
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(first, usable, lengths.Second, lengths.Third);
    }

    internal override int Count => count;

    private protected override int LongestDimension => Math.Max(lengths.First, Math.Max(lengths.Second, lengths.Third));

    private Span<TValue> Elements
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => array is null ? CollectionsMarshal.AsSpan(list) : MemoryMarshal.CreateSpan(ref Unsafe.As<byte, TValue>(ref MemoryMarshal.GetArrayDataReference(array)), count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(TValue[]? storage) => Open(storage, storage!.Length, 1, 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(TValue[,]? storage) => Open(storage, storage!.GetLength(0), storage.GetLength(1), 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(TValue[,,]? storage) => Open(storage, storage!.GetLength(0), storage.GetLength(1), storage.GetLength(2));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(List<TValue>? storage)
    {
        Loader.Claim(list = storage);
        Measure(storage!.Count, 1, 1);
    }

    /// <summary>For a refill. False unless it is the storage that was last opened, at the same length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReopen(Array? storage)
    {
        if (array != storage)
            return false;
        Variables.Blank(Elements, default);
        return true;
    }

    /// <inheritdoc cref="TryReopen(Array?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReopen(List<TValue>? storage)
    {
        if (list != storage || storage!.Count != count)
            return false;
        Variables.Blank(Elements, default);
        return true;
    }

    /// <summary>Notes the count of the list that a dimension was sized by. Elements past its end stand for items that are gone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SizedBy(int dimension, int items)
    {
        ref int length = ref dimension == 0 ? ref usable.First : ref dimension == 1 ? ref usable.Second : ref usable.Third;
        length = Math.Min(length, items);
    }

    internal override int ColumnAt(int offset) => first + offset;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override long SignatureAt(int offset)
    {
        (int rest, int third) = rank < 3 ? (offset, 0) : Math.DivRem(offset, lengths.Third);
        (int outer, int second) = rank < 2 ? (rest, 0) : Math.DivRem(rest, lengths.Second);
        return Signature.Of(Signature.Of(outer, second), third);
    }

    internal override VariableGroup ToGroup(KeyReader keys) => Labelled(new ArrayGroup(Name, Min, Max, ((int[])[lengths.First, lengths.Second, lengths.Third])[..rank]), keys);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Publish(ReadOnlySpan<double> values)
    {
        if (array is not null && !values.IsEmpty)
            Publish(values, first, Elements);
        else
            PublishToAny(values);
    }

    /// <summary>A list may have been cut short since it was opened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void PublishToAny(ReadOnlySpan<double> values) => Publish(values, first, Elements[..Math.Min(count, Elements.Length)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(Array? storage, int firstLength, int secondLength, int thirdLength)
    {
        Loader.Claim(storage);
        if (array != storage)
            array = storage;
        Measure(firstLength, secondLength, thirdLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Measure(int firstLength, int secondLength, int thirdLength)
    {
        Loader.NoteChange(0, (lengths.First ^ firstLength) | (lengths.Second ^ secondLength) | (lengths.Third ^ thirdLength));
        usable = lengths = (firstLength, secondLength, thirdLength);
        Loader.AddColumns(count = checked(firstLength * secondLength * thirdLength), ref first);
        Variables.Blank(Elements, Loader.Blank<TValue>());
    }
}

/// <summary>Finds the column of an element of an array.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayIndexer
{
    private readonly int first, firstLimit, secondLimit, thirdLimit, secondLength, thirdLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ArrayIndexer(int first, (int First, int Second, int Third) limits, int secondLength, int thirdLength) =>
        (this.first, firstLimit, secondLimit, thirdLimit, this.secondLength, this.thirdLength) = (first, limits.First, limits.Second, limits.Third, secondLength, thirdLength);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(int index) => StoredSum.OfColumn(first + Within(index, firstLimit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(int row, int column) => StoredSum.OfColumn(first + (Within(row, firstLimit) * secondLength) + Within(column, secondLimit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(int layer, int row, int column) =>
        StoredSum.OfColumn(first + (((Within(layer, firstLimit) * secondLength) + Within(row, secondLimit)) * thirdLength) + Within(column, thirdLimit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Within(int index, int limit)
    {
        if ((uint)index >= (uint)limit)
            Loader.Refuse();
        return index;
    }
}
