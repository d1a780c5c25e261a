using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>One item of a sequence, with the indexes that rows made from it are named by.</summary>
internal sealed record Item(Node Value, params Level[] Path)
{
    /// <summary>An integer that is paired with its position, or with another list's item, is an amount and no key.</summary>
    public Item ByPosition() => this with { Path = Array.ConvertAll(Path, static level => level is { IsKeyed: false, Key.Type.IsNumber: true } ? new Level(level.Index) : level) };
}

/// <summary>
/// A sequence whose loop is not written yet. <paramref name="Each"/> writes it, around whatever its argument writes for
/// an item, so a whole query becomes one nest of loops. The other members are there if the sequence can do more.
/// </summary>
internal sealed record Sequence(Action<Action<Item>> Each) : Node
{
    /// <summary>The number of items, if each can be reached by <see cref="At"/>.</summary>
    public Func<Datum>? Count { get; init; }

    public Func<Datum, Item>? At { get; init; }

    /// <summary>Its indexer, which refuses an index or a key that it doesn't have.</summary>
    public Func<Datum[], SyntaxNode, Node>? Element { get; init; }

    /// <summary>The lengths of an array of several dimensions.</summary>
    public Datum[]? Lengths { get; init; }

    /// <summary>For a dictionary, whether it has a key.</summary>
    public Func<Datum, Datum>? Contains { get; init; }

    /// <summary>The key of a group.</summary>
    public Node? Key { get; init; }

    /// <summary>The user's own collection of variables, for code that only measures it.</summary>
    public Func<Datum>? Storage { get; init; }

    /// <summary>The sequence as C# itself would make it, if it reads no variable.</summary>
    public Func<Datum>? AsData { get; init; }

    /// <summary>Where its items lie, if the generated code has collected them.</summary>
    public (Shape Shape, Datum[] Leaves)? Buffer { get; init; }

    /// <summary>After OrderBy, what is sorted and by which keys, so that ThenBy can add one.</summary>
    public (Sequence Source, SortKey[] Keys)? Order { get; init; }

    /// <summary>The same items in the same places, each changed.</summary>
    public Sequence Select(Func<Node, Node> change)
    {
        Item Changed(Item item) => item with { Value = change(item.Value) };

        return new Sequence(body => Each(item => body(Changed(item)))) { Count = Count, At = At is null ? null : index => Changed(At(index)) };
    }
}

internal sealed record SortKey(Node Selector, Datum? Comparer, bool IsDescending);
