using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>One variable in each object of a class that the model reads it on.</summary>
/// <param name="name">The member's name.</param>
/// <param name="min">Its lower bound.</param>
/// <param name="max">Its upper bound.</param>
/// <param name="write">Sets the member.</param>
/// <param name="blank">Sets it while data is read, if that is done another way.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ItemColumns<TItem, TValue>(string name, double min, double max, Action<TItem, TValue> write, Action<TItem, TValue>? blank = null) : LoadedSet(name, min, max)
    where TItem : class
    where TValue : struct
{
    private readonly ItemTable items = new();
    private readonly Action<TItem, TValue> blank = blank ?? write;
    private int[] columns = [];

    internal override int Count => items.Table.Count;

    internal override bool IsFoundLate => Count > 0;

    internal override IEnumerable<object> Items => items.Table.Keys.ToArray();

    public void Open() => items.Begin();

    /// <summary>For a refill, once the items are known to be those of the last solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reopen()
    {
        foreach (object item in items.Table.Keys)
            blank(Unsafe.As<TItem>(item), Loader.Blank<TValue>());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(TItem item)
    {
        int position = items.Table.Find(item);
        return StoredSum.OfColumn(position < items.Table.Count ? columns[position] : Admit(item));
    }

    internal override int ColumnAt(int offset) => columns[offset];

    internal override long SignatureAt(int offset) => RuntimeHelpers.GetHashCode(items.Table.Keys[offset]);

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        var group = new ArrayGroup(Name, Min, Max, [Count]);
        group.Keys = items.Table.ToIndex().ToKeys(group, keys);
        return group;
    }

    internal override bool Close() => items.Close(Loader);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Publish(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<object> met = items.Table.Keys;
        for (int position = 0; position < met.Length; position++)
            write(Unsafe.As<TItem>(met[position]), ValueTypes.From<TValue>(values.IsEmpty ? double.NaN : values[columns[position]]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Admit(TItem item)
    {
        int column = Loader.AddColumns(1, ref Room.Next(ref columns, items.Table.Count));
        items.Table.Admit();
        blank(item, Loader.Blank<TValue>());
        return column;
    }
}

/// <summary>An array of variables in each object of a class that the model reads it on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ItemArrayColumns<TItem, TValue>(string name, double min, double max, Func<TItem, TValue[]?> read) : RowColumns<TValue>(name, min, max)
    where TItem : class
    where TValue : struct
{
    private readonly ItemTable items = new();

    internal override bool IsFoundLate => items.Table.Count > 0;

    internal override IEnumerable<object> Items => items.Table.Keys.ToArray();

    public void Open()
    {
        Begin();
        items.Begin();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum At(TItem item, int index)
    {
        int position = items.Table.Find(item);
        if (position == items.Table.Count)
            Admit(item);
        return At(position, index);
    }

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        (ListedGroup group, object[] owners) = (ToGroup(), items.Table.Keys.ToArray());
        group.Keys = owners.Length == 0 ? null : new ElementKeys(group, keys, offset => [owners[group.IndexesAt(offset)[0]], null], static _ => 1);
        return group;
    }

    internal override bool Close() => items.Close(Loader);

    private protected override int SignatureOfRow(int row) => RuntimeHelpers.GetHashCode(items.Table.Keys[row]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Admit(TItem item)
    {
        TValue[]? elements = read(item);
        items.Table.Admit();
        AddRow(elements);
        Loader.RequireSame(elements, read(item));
    }
}

/// <summary>The objects of an item class that a load has met.</summary>
internal readonly struct ItemTable()
{
    public KeyTable<object, Identity<object>> Table { get; } = new(ReferenceEqualityComparer.Instance);

    public void Begin() => Table.Begin(keepsKeys: false, trustsHashes: true);

    /// <summary>Other objects in a second run are made anew each time that they are listed, and the answer would be lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Close(Loader loader)
    {
        if (loader.IsRepeating && Table.HasNewKeys && loader.Plan.RunsUnknownCode)
            Loader.Refuse();
        loader.HasNewKeys |= Table.HasNewKeys;
        loader.NoteChange(Table.EarlierCount, Table.Count);
        return false;
    }
}
