using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// A dictionary of variables. If its user filled it, those are its keys. One that was left empty is the solver's, and
/// at each solve its keys become those that the model indexes it with.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DictionaryVariables<TKey, TValue> : VariableSet<TValue>
    where TKey : notnull
    where TValue : struct
{
    private readonly Dictionary<TKey, TValue> storage;
    private readonly KeyIndex<TKey> keys;
    private readonly bool isOwned;

    /// <summary>What it held before, if that must be put back.</summary>
    private KeyValuePair<TKey, TValue>[]? saved;

    private int keysRead = int.MaxValue;

    public DictionaryVariables(Declared declared, Dictionary<TKey, TValue>? dictionary)
        : base(declared)
    {
        Writer.Claim(dictionary, Name);
        var earlier = (DictionaryVariables<TKey, TValue>?)Earlier;
        (storage, saved) = (dictionary ?? [], earlier?.saved);
        (keys, isOwned) = (new KeyIndex<TKey>(storage.Comparer), earlier?.isOwned ?? OwnedDictionaries.MayOwn(storage, storage.Count));
        foreach (TKey key in earlier is not null ? Enumerable.Range(0, earlier.Count).Select(earlier.KeyAt) : isOwned ? [] : storage.Keys)
            Add(key);

        if (IsSolving && isOwned)
            OwnedDictionaries.TryOwn(storage, count: 0);

        // The keys of the last solve stay for now, so that data which reads them gives itself away.
        foreach (TKey key in IsSolving ? storage.Keys.Concat(Enumerable.Range(0, Count).Select(KeyAt)).ToArray() : [])
            storage[key] = Unknown;
    }

    internal override bool IsFoundLate => isOwned;

    internal override bool HasLateKeys => Count > keysRead;

    /// <summary>Comes before a member that reads the keys, which it does from the user's own dictionary.</summary>
    public void ShowKeys()
    {
        keysRead = Math.Min(keysRead, Count);
        if (!isOwned)
            return;

        saved ??= IsSolving ? null : [.. storage];
        Fill(_ => Unknown);
    }

    public TKey KeyAt(int position) => keys.KeyAt(position);

    public StoredSum AtPosition(int position) => At(position);

    public StoredSum this[TKey key]
    {
        get
        {
            if (keys.Find(key) is >= 0 and int position)
                return At(position);
            if (!isOwned)
                throw new InvalidModelDataException($"the model uses {Name}[{Writer.Keys.Describe(key)}], but {Name} was filled with other keys. Add the key, or leave it empty for the solver to fill.");

            Add(key);
            return At(Count - 1);
        }
    }

    internal override VariableGroup ToGroup(KeyReader reader)
    {
        var group = new ArrayGroup(Name, double.NaN, double.NaN, [Count]);
        group.Keys = keys.ToKeys(group, reader);
        return group;
    }

    internal override void Restore()
    {
        if (saved is null)
            return;

        storage.Clear();
        foreach ((TKey key, TValue value) in saved)
            storage.Add(key, value);
    }

    private protected override void Write(ReadOnlySpan<TValue> values)
    {
        TValue[] copy = values.ToArray();
        Fill(position => copy[position]);

        if (storage.Count == 0)
            OwnedDictionaries.Release(storage);
    }

    private void Add(TKey key)
    {
        keys.Add(key);
        AddColumns(1);
    }

    private void Fill(Func<int, TValue> valueAt)
    {
        if (isOwned)
            storage.Clear();
        for (int position = 0; position < Count; position++)
            storage[KeyAt(position)] = valueAt(position);
    }
}
