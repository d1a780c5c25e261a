using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Lets the compiler infer the type of the keys, which generated code may be unable to name, and the quickest way to know one again.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DictionaryColumns
{
    public static DictionaryColumns<TKey, TValue, Identity<TKey>> Like<TKey, TValue>(Dictionary<TKey, TValue>? example, string name, double min, double max, bool hasSteadyKeys)
        where TKey : notnull
        where TValue : struct => new(name, min, max, hasSteadyKeys);

    public static DictionaryColumns<(T1, T2), TValue, Identity<T1, T2>> Like<T1, T2, TValue>(Dictionary<(T1, T2), TValue>? example, string name, double min, double max, bool hasSteadyKeys)
        where TValue : struct => new(name, min, max, hasSteadyKeys);

    public static DictionaryColumns<(T1, T2, T3), TValue, Identity<T1, T2, T3>> Like<T1, T2, T3, TValue>(Dictionary<(T1, T2, T3), TValue>? example, string name, double min, double max, bool hasSteadyKeys)
        where TValue : struct => new(name, min, max, hasSteadyKeys);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DictionaryColumns<TKey, TValue, Identity<TKey>> In<TKey, TValue>(Loader loader, int variable, Dictionary<TKey, TValue>? example)
        where TKey : notnull
        where TValue : struct => loader.Set<DictionaryColumns<TKey, TValue, Identity<TKey>>>(variable);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DictionaryColumns<(T1, T2), TValue, Identity<T1, T2>> In<T1, T2, TValue>(Loader loader, int variable, Dictionary<(T1, T2), TValue>? example)
        where TValue : struct => loader.Set<DictionaryColumns<(T1, T2), TValue, Identity<T1, T2>>>(variable);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DictionaryColumns<(T1, T2, T3), TValue, Identity<T1, T2, T3>> In<T1, T2, T3, TValue>(Loader loader, int variable, Dictionary<(T1, T2, T3), TValue>? example)
        where TValue : struct => loader.Set<DictionaryColumns<(T1, T2, T3), TValue, Identity<T1, T2, T3>>>(variable);
}

/// <inheritdoc cref="DictionaryVariables{TKey, TValue}"/>
/// <param name="name">The member's name.</param>
/// <param name="min">Its lower bound.</param>
/// <param name="max">Its upper bound.</param>
/// <param name="hasSteadyKeys">Whether the type of the keys is such that nothing can change what a key is equal to.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DictionaryColumns<TKey, TValue, TIdentity>(string name, double min, double max, bool hasSteadyKeys) : LoadedSet(name, min, max)
    where TKey : notnull
    where TValue : struct
    where TIdentity : struct, IIdentity<TKey>
{
    private Dictionary<TKey, TValue> storage = null!;
    private KeyTable<TKey, TIdentity> table = null!;
    private ValueSlots<TKey, TValue> slots;
    private int[] columns = [];
    private bool isOwned, trustsHashes;

    /// <summary>How many of the table's keys the user's dictionary holds, in their order and with no other; or -1.</summary>
    private int mirrored;

    private int keysRead;

    internal override int Count => table?.Count ?? 0;

    internal override bool IsFoundLate => isOwned;

    public StoredSum this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int position = table.Find(key);
            return StoredSum.OfColumn(position < table.Count ? columns[position] : Admit());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(Dictionary<TKey, TValue>? dictionary)
    {
        Loader.Claim(dictionary);
        keysRead = int.MaxValue;
        if (Loader.IsRepeating)
        {
            Loader.RequireSame(storage, dictionary);
            KeepKeys();
            Write([], Loader.Blank<TValue>());
            return;
        }

        if (!IsAsLeft(dictionary))
        {
            Adopt(dictionary);
            return;
        }

        // The keys of the last solve stay for now, so that data which reads them gives itself away.
        mirrored = table.Count;
        slots.Write(storage, table.Keys, columns, [], Loader.Blank<TValue>());
        if (isOwned)
            table.Begin(keepsKeys: false, trustsHashes);
        else
            KeepKeys();
    }

    /// <summary>For a refill, which runs no code that could read the values, and so leaves them. False unless the keys are those of the last solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReopen(Dictionary<TKey, TValue>? dictionary)
    {
        if (!IsAsLeft(dictionary))
            return false;
        table.Repeat();
        return true;
    }

    /// <summary>Comes before a member that reads the keys, which it does from the user's own dictionary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ShowKeys()
    {
        keysRead = Math.Min(keysRead, table.Count);
        if (!IsMirrored())
            Write([], Loader.Blank<TValue>());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TKey KeyAt(int position) => table.Keys[position];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredSum AtPosition(int position) => StoredSum.OfColumn(columns[ArrayIndexer.Within(position, table.Count)]);

    internal override int ColumnAt(int offset) => columns[offset];

    internal override long SignatureAt(int offset) => table.Comparer.GetHashCode(table.Keys[offset]);

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        var group = new ArrayGroup(Name, Min, Max, [Count]);
        group.Keys = table.ToIndex().ToKeys(group, keys);
        return group;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override bool Close()
    {
        Loader.HasNewKeys |= table.HasNewKeys;
        Loader.NoteChange(table.EarlierCount, table.Count);
        mirrored = IsMirrored() ? mirrored : -1;

        // The next load starts with no keys, and would meet them in another order.
        if (Loader.IsRepeating && isOwned)
            table.ForgetLookups();
        return table.Count > keysRead;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Publish(ReadOnlySpan<double> values)
    {
        if (storage is null)
            return;
        Write(values, ValueTypes.From<TValue>(double.NaN));
        if (storage.Count == 0)
            OwnedDictionaries.Release(storage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAsLeft(Dictionary<TKey, TValue>? dictionary) => dictionary == storage && trustsHashes && (slots.StillFit(storage, table.Count) || TryMeasure());

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool TryMeasure()
    {
        if (storage.Count == 0 || !table.AreKeysOf(storage))
            return false;
        slots.Measure(storage, table.Keys);
        return true;
    }

    private bool IsMirrored() => !isOwned || (mirrored == table.Count && !table.HasNewKeys);

    /// <summary>For a dictionary that is new, or that its user has changed.</summary>
    private void Adopt(Dictionary<TKey, TValue> dictionary)
    {
        bool wasOwned = isOwned;
        (storage, isOwned, mirrored) = (dictionary, OwnedDictionaries.TryOwn(dictionary, dictionary.Count), -1);
        trustsHashes = hasSteadyKeys && IsPlain(dictionary.Comparer);
        if (table is null || table.Comparer != dictionary.Comparer)
            (table, Loader.HasNewKeys) = (new(dictionary.Comparer), true);
        table.Begin(keepsKeys: false, trustsHashes && isOwned && wasOwned);

        foreach (KeyValuePair<TKey, TValue> entry in dictionary)
        {
            ref TValue value = ref CollectionsMarshal.GetValueRefOrNullRef(dictionary, entry.Key);
            if (!Unsafe.IsNullRef(ref value))
                value = Loader.Blank<TValue>();
            if (isOwned)
                continue;

            // A key that has changed since it was added is lost to its dictionary, or is there twice.
            if (Unsafe.IsNullRef(ref value) || table.Find(entry.Key) != table.Count)
                Loader.Refuse();
            Add();
        }

        slots = default;
        if (!isOwned)
            table.ForgetLookups();
    }

    /// <summary>Whether keys that are the same stay equal, whatever else changes. Equal texts count as the same.</summary>
    private static bool IsPlain(IEqualityComparer<TKey> comparer) =>
        comparer == EqualityComparer<TKey>.Default || comparer is StringComparer || (comparer is ReferenceEqualityComparer && typeof(TKey) != typeof(string));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepKeys()
    {
        if (isOwned)
            table.ForgetLookups();
        table.Begin(keepsKeys: true, trustsHashes);
        for (int position = 0; position < table.Count; position++)
            Loader.AddColumns(1, ref columns[position]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Admit()
    {
        if (!isOwned)
            Loader.Refuse();
        return Add();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add()
    {
        int column = Loader.AddColumns(1, ref Room.Next(ref columns, table.Count));
        table.Admit();
        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(ReadOnlySpan<double> values, TValue filler)
    {
        ReadOnlySpan<TKey> keys = table.Keys;
        if (IsMirrored() && storage.Count == keys.Length)
        {
            slots.Write(storage, keys, columns, values, filler);
            return;
        }

        if (isOwned)
            storage.Clear();
        for (int position = 0; position < keys.Length; position++)
            storage[keys[position]] = values.IsEmpty ? filler : ValueTypes.From<TValue>(values[columns[position]]);
        (mirrored, slots) = (keys.Length, default);
    }
}
