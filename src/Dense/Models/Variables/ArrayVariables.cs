using System.Collections;
using System.ComponentModel;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A rectangular array or a list of variables.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ArrayVariables<TValue> : VariableSet<TValue>
    where TValue : struct
{
    private readonly object? storage;
    private readonly int[] lengths;
    private (string List, int Count)?[] sources = [];
    private object?[][] names = [];

    /// <param name="declared">Its attribute.</param>
    /// <param name="storage">An array of 1 to 3 dimensions, or a list.</param>
    /// <param name="isPlaceholder">Whether it was declared as <c>[]</c>.</param>
    public ArrayVariables(Declared declared, IEnumerable? storage, bool isPlaceholder = false)
        : base(declared)
    {
        this.storage = storage;
        lengths = storage is Array array ? [.. Enumerable.Range(0, array.Rank).Select(array.GetLength)] : [Elements.Length];
        IsPlaceholder = isPlaceholder && ReferenceEquals(storage, Array.Empty<TValue>());
        Writer.Claim(storage, Name);
        AddElements(Elements);
    }

    private Span<TValue> Elements => storage switch
    {
        TValue[,] grid => Variables.Flatten(grid),
        TValue[,,] cube => Variables.Flatten(cube),
        _ => storage as TValue[] ?? CollectionsMarshal.AsSpan(storage as List<TValue>),
    };

    /// <summary>Notes the list that a dimension was sized by. Elements past its end stand for items that are gone.</summary>
    public void SizedBy(int dimension, string list, int count)
    {
        Array.Resize(ref sources, lengths.Length);
        sources[dimension] = (list, count);
    }

    /// <summary>Labels the first dimensions by the items of these lists.</summary>
    public void Label(params IEnumerable?[] lists) => names = [.. lists.Zip(lengths, static (list, length) => list?.Cast<object?>().Take(length).ToArray() ?? [])];

    public StoredSum At(ReadOnlySpan<int> indexes)
    {
        int offset = ArrayGroup.OffsetIn(lengths, indexes);
        for (int dimension = 0; dimension < sources.Length && offset >= 0; dimension++)
        {
            if (sources[dimension] is var (list, count) && indexes[dimension] >= count)
                throw new InvalidModelDataException(FormattableString.Invariant($"{Name} was sized by {list}, which has since shrunk to {count}, so {MemberGroup.ElementName(Name, indexes)} stands for nothing. Make a new model, or use a Dictionary."));
        }

        return offset >= 0 ? At(offset) : throw OutOfRange(indexes);
    }

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        var group = new ArrayGroup(Name, double.NaN, double.NaN, lengths);
        group.Keys = ElementKeys.OfLabels(group, keys, names);
        return group;
    }

    private protected override void Write(ReadOnlySpan<TValue> values) => values[..Math.Min(values.Length, Elements.Length)].CopyTo(Elements);
}
