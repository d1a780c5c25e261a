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

    internal string NameAt(int position) => ElementName(Name, IndexesAt(position - First));

    /// <summary>Whether rows are left out where a condition on data fails, so that a missing one is no mistake.</summary>
    internal bool MayLackMembers { get; init; }

    /// <summary>The position of the first element with these indexes, or -1 for one that is left out.</summary>
    internal int Find(ReadOnlySpan<int> indexes) => OffsetOf(indexes) is >= 0 and int offset
        ? First + offset
        : MayLackMembers ? -1 : throw new ArgumentOutOfRangeException(nameof(indexes), $"The model has no {ElementName(Name, indexes)}.");

    internal abstract int OffsetOf(ReadOnlySpan<int> indexes);

    internal abstract ReadOnlySpan<int> IndexesAt(int offset);
}
