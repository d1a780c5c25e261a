using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Which parts of a value hold variables. A value is kept in locals, or in buffers, one for each leaf of its shape.</summary>
internal abstract record Shape
{
    public abstract DataType[] Leaves { get; }

    public bool HoldsVariables => this switch
    {
        DataShape => false,
        CompositeShape composite => composite.Fields.Any(static part => part.Shape.HoldsVariables),
        ListShape list => list.Item.HoldsVariables,
        _ => true,
    };
}

internal sealed record DataShape(DataType Type) : Shape
{
    public override DataType[] Leaves => [Type];
}

internal sealed record LinearShape : Shape
{
    public override DataType[] Leaves => [DataType.Linear];
}

internal sealed record TruthShape : Shape
{
    public override DataType[] Leaves => [DataType.Truth];
}

internal sealed record CompositeShape(ITypeSymbol Type, EquatableArray<(string Name, Shape Shape)> Fields) : Shape
{
    public override DataType[] Leaves => [.. Fields.SelectMany(static part => part.Shape.Leaves)];
}

/// <summary>A buffer for each leaf of the items; then the lengths, if there are several; then the key, if it is a group.</summary>
internal sealed record ListShape(Shape Item, int Rank = 1, Shape? Key = null) : Shape
{
    public override DataType[] Leaves => [.. Item.Leaves.Select(DataType.BufferOf), .. Enumerable.Repeat(DataType.Int, Rank > 1 ? Rank : 0), .. Key?.Leaves ?? []];
}

/// <summary>A buffer for each leaf of the values, then the index of the keys.</summary>
internal sealed record MapShape(ITypeSymbol Key, DataType KeyType, ITypeSymbol Pair, Shape Item) : Shape
{
    public DataType Index => new(DataKind.Other, $"global::SimplexGen.CompilerServices.KeyIndex<{KeyType.Code}>") { IsNameable = KeyType.IsNameable };

    public override DataType[] Leaves => [.. Item.Leaves.Select(DataType.BufferOf), Index];
}

/// <summary>
/// The shapes that the locals of one body have turned out to need. Each starts as data. When a variable is first stored
/// in one, its shape widens and the body is read again.
/// </summary>
internal sealed class Shapes
{
    private readonly Dictionary<object, Shape> widened = [];

    /// <summary>Whether the body has turned out to call itself.</summary>
    public bool IsRecursive { get; private set; }

    public Shape? Of(object owner) => widened.TryGetValue(owner, out Shape? shape) ? shape : null;

    public WidenedException Widen(object owner, Shape shape)
    {
        widened[owner] = shape;
        return new WidenedException(this);
    }

    public WidenedException Recur()
    {
        IsRecursive = true;
        return new WidenedException(this);
    }
}

internal sealed class WidenedException(Shapes shapes) : Exception
{
    public Shapes Shapes { get; } = shapes;
}

/// <summary>A local that may be assigned, or the result of a body with several returns.</summary>
internal sealed record Place(Shape Shape, Local[] Leaves, Shapes Shapes, object Owner) : Node;
