using System.Globalization;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The keys that the elements of one member are known by, beside their indexes.</summary>
/// <param name="group">The member.</param>
/// <param name="reader">Shows the keys.</param>
/// <param name="keysAt">An element's key at each of its indexes, or null where there is only the index.</param>
/// <param name="keyedLevelsAt">A bit for each of an element's indexes that means nothing to the user, so that the key stands in its name.</param>
internal sealed class ElementKeys(MemberGroup group, KeyReader reader, Func<int, object?[]?> keysAt, Func<int, int> keyedLevelsAt)
{
    /// <summary>Parts of tuples that have no text are numbered as they come.</summary>
    private readonly Dictionary<(int Level, int Part), Dictionary<object, int>> numbers = [];

    private Dictionary<object?[], int>[]? byIdentity, byEquality;
    private bool? clashWithPositions;

    /// <summary>Finds a whole key as the variable's own collection does, or gives -1.</summary>
    public Func<object, int>? FindExactly { get; init; }

    /// <summary>Whether an integer stands for a key here, and not for a position.</summary>
    public bool HasIntegerKeys => group.Count > 0 && keyedLevelsAt(0) != 0 && PartsAt(0).TrueForAll(static part => part is int or long or short or byte or uint);

    /// <summary>Whether one element's key is another's position, so that an integer can't be left to mean either.</summary>
    public bool ClashWithPositions => clashWithPositions ??= Enumerable.Range(0, group.Count).Any(offset => Find(Boxed(group.IndexesAt(offset))) is >= 0 and int other && other != offset);

    /// <summary>Labels each dimension of an array by the items of a list. Null if there are no lists.</summary>
    public static ElementKeys? OfLabels(MemberGroup group, KeyReader reader, object?[][] lists)
    {
        object? LabelOf(int index, int dimension) => lists.ElementAtOrDefault(dimension)?.ElementAtOrDefault(index);
        return lists.Length == 0 ? null : new(group, reader, offset => [.. group.IndexesAt(offset).ToArray().Select(LabelOf)], static _ => 0);
    }

    public static object?[] Boxed(ReadOnlySpan<int> indexes) => Array.ConvertAll(indexes.ToArray(), static index => (object?)index);

    public string NameAt(int offset) => Show(offset, keyedLevelsAt(offset));

    public string LabelAt(int offset) => Show(offset, -1);

    /// <summary>The first element that has these keys; or failing that is shown as they are; or is the only one with this last key. Else -1.</summary>
    public int Find(object?[] keys)
    {
        if (keys is [{ } whole] && FindExactly?.Invoke(whole) is >= 0 and int exact)
            return exact;

        List<object?> parts = [];
        Array.ForEach(keys, key => reader.AddParts(key, parts));
        object?[] wanted = [.. parts], shown = [.. parts.Select(part => part is string or Enum or int or long ? reader.TextOf(part) : part)];
        int FindIn(Dictionary<object?[], int>[] tables) =>
            tables[0].TryGetValue(wanted, out int offset) || tables[1].TryGetValue(shown, out offset) || tables[2].TryGetValue(wanted, out offset) ? offset : -1;

        // An object's own hash may have changed since the solve, or may run in a circle.
        int found = FindIn(byIdentity ??= Tabulate(new PartsComparer(goesByIdentity: true)));
        return found < 0 && parts.Exists(PartsComparer.HasIdentity) ? FindIn(byEquality ??= Tabulate(new PartsComparer(goesByIdentity: false))) : found;
    }

    public string Describe(object?[] keys) => string.Join(',', keys.Select(key => key is null ? "null" : reader.Describe(key)));

    private List<object?> PartsAt(int offset, int firstLevel = 0)
    {
        (object?[]? keys, List<object?> parts) = (keysAt(offset), []);
        ReadOnlySpan<int> indexes = group.IndexesAt(offset);
        for (int level = firstLevel; level < indexes.Length; level++)
            reader.AddParts(keys?.ElementAtOrDefault(level) ?? indexes[level], parts);
        return parts;
    }

    private Dictionary<object?[], int>[] Tabulate(PartsComparer comparer)
    {
        Dictionary<object?[], int>[] tables = [new(comparer), new(comparer), new(comparer)];
        for (int offset = 0; offset < group.Count; offset++)
        {
            List<object?> parts = PartsAt(offset);
            tables[0].TryAdd([.. parts], offset);
            tables[1].TryAdd([.. parts.Select(part => reader.TextOf(part) ?? part)], offset);

            int last = Array.FindLastIndex(keysAt(offset) ?? [], static key => key is not null);
            if (last > 0 && PartsAt(offset, last).ToArray() is var tail && !tables[2].TryAdd(tail, offset))
                tables[2][tail] = -1;
        }

        return tables;
    }

    private string Show(int offset, int levels)
    {
        (object?[]? keys, List<string> texts, List<object?> parts) = (keysAt(offset), [], []);
        ReadOnlySpan<int> indexes = group.IndexesAt(offset);
        for (int level = 0; level < indexes.Length; level++)
        {
            parts.Clear();
            reader.AddParts((levels >> level & 1) == 0 ? null : keys?.ElementAtOrDefault(level), parts);
            for (int part = 0; part < parts.Count; part++)
                texts.Add(reader.TextOf(parts[part]) ?? (parts.Count == 1 ? indexes[level] : NumberOf(level, part, parts[part])).ToString(CultureInfo.InvariantCulture));
        }

        return texts.Count == 0 ? group.Name : $"{group.Name}[{string.Join(',', texts)}]";
    }

    private int NumberOf(int level, int part, object? value)
    {
        lock (numbers)
        {
            if (!numbers.TryGetValue((level, part), out Dictionary<object, int>? seen))
                numbers[(level, part)] = seen = [];
            return value is null ? -1 : seen.TryAdd(value, seen.Count) ? seen.Count - 1 : seen[value];
        }
    }

    private sealed class PartsComparer(bool goesByIdentity) : IEqualityComparer<object?[]>
    {
        public static bool HasIdentity(object? part) => part is not (null or string or ValueType);

        public bool Equals(object?[]? x, object?[]? y) => x!.Length == y!.Length && x.Zip(y).All(pair => IsItself(pair.First) ? pair.First == pair.Second : object.Equals(pair.First, pair.Second));

        public int GetHashCode(object?[] obj) => obj.Aggregate(0, (hash, part) => HashCode.Combine(hash, IsItself(part) ? RuntimeHelpers.GetHashCode(part) : part?.GetHashCode()));

        private bool IsItself(object? part) => goesByIdentity && HasIdentity(part);
    }
}
