using System.Collections;
using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>
/// The analysis of each row of a constraint, or each element of a collection of variables. It takes the same indexes or
/// keys as the model does: one for each loop, and one for the position among comparisons joined by &amp;&amp;.
/// </summary>
public readonly struct AnalysisFamily<T> : IReadOnlyCollection<T>
{
    private readonly IFamilySource<T> source;
    private readonly object model;
    private readonly int group;

    internal AnalysisFamily(IFamilySource<T> source, object model, int group) => (this.source, this.model, this.group) = (source, model, group);

    /// <summary>The number of members.</summary>
    public int Count => source.GroupOf(model, group)?.Count ?? 0;

    /// <summary>The member with this index.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public T this[int index] => At([index]);

    /// <inheritdoc cref="this[int]"/>
    public T this[int first, int second] => At([first, second]);

    /// <inheritdoc cref="this[int]"/>
    public T this[int first, int second, int third] => At([first, second, third]);

    /// <inheritdoc cref="this[int]"/>
    public T this[params int[] indexes] => At(indexes);

    /// <summary>The member with these keys: what the constraint loops over, or what the variable is indexed with. A key's label will do too.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public T this[params object?[] keys] => source.Read(model, source.GroupOf(model, group) is null ? -1 : source.Find(model, group, keys ?? [null]));

    /// <summary>The member with these indexes, of which there are none for a single row or variable.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public T At(ReadOnlySpan<int> indexes) => source.Read(model, source.GroupOf(model, group) is null ? -1 : source.Find(model, group, indexes));

    /// <summary>The members, in the order of their indexes.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        MemberGroup? members = source.GroupOf(model, group);
        for (int position = members?.First ?? 0; position < members?.First + members?.Count; position++)
            yield return source.Read(model, position);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
