using System.ComponentModel;
using System.Globalization;

namespace SimplexGen.CompilerServices;

/// <summary>The rows or columns that one member of a model stands for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class MemberGroup
{
    private protected MemberGroup(string name, int count) => (Name, Count) = (name, count);

    internal string Name { get; }

    internal int Count { get; }

    /// <summary>The position of its first row or column in the whole model.</summary>
    internal int First { get; set; }

    internal static string ElementName(string name, ReadOnlySpan<int> indexes) => indexes switch
    {
        [] => name,
        [int only] => string.Create(CultureInfo.InvariantCulture, $"{name}[{only}]"),
        [int first, int second] => string.Create(CultureInfo.InvariantCulture, $"{name}[{first},{second}]"),
        _ => $"{name}[{string.Join(',', Array.ConvertAll(indexes.ToArray(), static index => index.ToString(CultureInfo.InvariantCulture)))}]",
    };

    /// <summary>Whether rows are left out where a condition on data fails, so that a missing one is no mistake.</summary>
    internal bool MayLackMembers { get; init; }

    /// <summary>Whether it was written as one sequence, so that a single index may count through all its elements.</summary>
    public bool IsSequence { get; init; }

    /// <summary>Null where elements have only their indexes.</summary>
    internal ElementKeys? Keys { get; set; }

    internal string NameAt(int position) => Keys?.NameAt(position - First) ?? ElementName(Name, IndexesAt(position - First));

    /// <summary>Null if it has no more to show than its name.</summary>
    internal string? LabelAt(int position) => Keys?.LabelAt(position - First);

    /// <summary>The position of the first element with these indexes, or -1 for one that is left out.</summary>
    internal int Find(ReadOnlySpan<int> indexes)
    {
        if (Keys is { HasIntegerKeys: true })
            return Find(ElementKeys.Boxed(indexes));
        if (OffsetOf(indexes) is >= 0 and int offset)
            return First + offset;
        if (Keys?.Find(ElementKeys.Boxed(indexes)) is >= 0 and int keyed && IndexesAt(keyed).Length == indexes.Length && !Keys.ClashWithPositions)
            return First + keyed;

        bool countsThrough = (IsSequence || Keys is not null) && indexes is [>= 0 and var only] && only < Count && IndexesAt(only).Length != 1;
        return countsThrough ? First + indexes[0] : Missing(ElementName(Name, indexes));
    }

    /// <summary>Likewise by keys, among which an index may stand.</summary>
    internal int Find(object?[] keys)
    {
        ElementKeys known = Keys ?? new ElementKeys(this, KeyReader.Plain, static _ => null, static _ => 0);
        return known.Find(keys) is >= 0 and int offset ? First + offset : Missing($"{Name}[{known.Describe(keys)}]");
    }

    internal abstract int OffsetOf(ReadOnlySpan<int> indexes);

    internal abstract ReadOnlySpan<int> IndexesAt(int offset);

    private int Missing(string indexes) => MayLackMembers ? -1 : throw new ArgumentOutOfRangeException(nameof(indexes), $"The model has no {indexes}.");
}
