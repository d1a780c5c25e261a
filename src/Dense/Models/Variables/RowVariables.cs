using System.Collections;
using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Variables in several arrays: the rows of a jagged array, or one array in each object of an item class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowVariables<TValue> : VariableSet<TValue>
    where TValue : struct
{
    private readonly List<(TValue[]? Elements, int First)> rows = [];
    private readonly KeyIndex<object> items = new(ReferenceEqualityComparer.Instance);
    private object?[][] names = [];

    /// <summary>For an item class, whose objects are met as the model is described.</summary>
    public RowVariables(Declared declared)
        : base(declared)
    {
    }

    public RowVariables(Declared declared, TValue[]?[]? jagged, bool isPlaceholder = false)
        : base(declared)
    {
        IsPlaceholder = isPlaceholder && ReferenceEquals(jagged, Array.Empty<TValue[]>());
        Writer.Claim(jagged, Name);
        foreach (TValue[]? row in jagged ?? [])
            AddRow(row);
    }

    internal override IEnumerable<object> Items => Enumerable.Range(0, items.Count).Select(items.KeyAt);

    public void Label(params IEnumerable?[] lists) => names = [.. lists.Select(list => list?.Cast<object?>().Take(Math.Max(Count, rows.Count)).ToArray() ?? [])];

    public StoredSum At(ReadOnlySpan<int> indexes) =>
        (uint)indexes[0] < rows.Count && (uint)indexes[1] < rows[indexes[0]].Elements!.Length ? At(rows[indexes[0]].First + indexes[1]) : throw OutOfRange(indexes);

    public StoredSum At<TItem>(TItem item, Func<TItem, TValue[]?> read, int index)
        where TItem : class
    {
        if (!items.Contains(item))
        {
            TValue[]? elements = read(item);
            items.Add(item);
            AddRow(elements);
            RequireSame(elements, read(item));
            Writer.Begin();
        }

        return At([items.PositionOf(item), index]);
    }

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        int[][] indexes = [.. rows.SelectMany(static (row, position) => Enumerable.Range(0, row.Elements!.Length).Select(index => (int[])[position, index]))];
        var group = new ListedGroup(Name, double.NaN, double.NaN, indexes);
        if (items.Count > 0)
            group.Keys = new ElementKeys(group, keys, offset => [items.KeyAt(indexes[offset][0]), null], static _ => 1);
        else
            group.Keys = ElementKeys.OfLabels(group, keys, names);
        return group;
    }

    private protected override void Write(ReadOnlySpan<TValue> values)
    {
        foreach ((TValue[]? elements, int first) in rows)
            values.Slice(first, elements?.Length ?? 0).CopyTo(elements);
    }

    private void AddRow(TValue[]? elements)
    {
        Writer.Claim(elements, MemberGroup.ElementName(Name, [rows.Count]));
        rows.Add((elements, Count));
        AddElements(elements);
    }
}
