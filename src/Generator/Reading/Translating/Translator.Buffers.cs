using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Lists, arrays and dictionaries that a body builds for itself, with variables in them.
internal sealed partial class Translator
{
    private static Shape ItemOf(Shape collection) => collection is MapShape map ? map.Item : ((ListShape)collection).Item;

    private Sequence Collected(Sequence sequence, SyntaxNode syntax)
    {
        var shape = new ListShape(ItemShapeOf(sequence, syntax));
        return OverBuffer(shape, Collect(sequence, shape, syntax));
    }

    private Datum[] NewBuffers(Shape item, SyntaxNode syntax) =>
        [.. item.Leaves.Select(leaf => DataType.BufferOf(Nameable(leaf, syntax))).Select(type => Program.Declare(type, "list", new NewBuffer(type)))];

    private void Append(Datum[] buffers, Shape item, Node value, SyntaxNode syntax)
    {
        KeepShared(value, item);
        Datum[] leaves = Flatten(value, item, syntax);
        for (int leaf = 0; leaf < leaves.Length; leaf++)
            Program.Emit(new Append(buffers[leaf], leaves[leaf]));
    }

    private Datum[] Collect(Node source, ListShape shape, SyntaxNode syntax)
    {
        source = Fix(source, "source");
        Sequence sequence = AsSequence(source, syntax);
        Datum[] buffers = NewBuffers(shape.Item, syntax);

        // The rows of a new jagged array are null until they are assigned.
        Datum exists = source is Datum data && context.Types.SymbolOf(data.Type) is IArrayTypeSymbol ? Access.Of(DataType.Boolean, "({0} is not null)", data) : Literal.True;
        Program.If(exists, () => sequence.Each(item => Append(buffers, shape.Item, item.Value, syntax)));
        return [.. buffers, .. shape.Rank > 1 ? sequence.Lengths! : [], .. shape.Key is null ? [] : Flatten(sequence.Key!, shape.Key, syntax)];
    }

    private Datum[] CollectMap(Sequence pairs, MapShape shape, Datum? comparer, SyntaxNode syntax)
    {
        Datum index = Evaluate(Access.Of(Nameable(shape.Index, syntax), $"new {shape.Index.Code}({(comparer is null ? "null" : "{0}")})", comparer is null ? [] : [comparer]), "keys");
        Datum[] leaves = [.. NewBuffers(shape.Item, syntax), index];
        pairs.Each(item =>
        {
            Node pair = Fix(item.Value, "pair");
            AddEntry(shape, leaves, AsKey(FieldOf(pair, shape.Pair, "Key", syntax), syntax), FieldOf(pair, shape.Pair, "Value", syntax), syntax);
        });
        return leaves;
    }

    private Access? ComparerOf(Node dictionary) => (dictionary as Datum ?? (dictionary as Sequence)?.Storage?.Invoke()) is { } data
        && context.Types.SymbolOf(data.Type).Is("System.Collections.Generic", "Dictionary") ? Access.Of(DataType.Inferred, "{0}.Comparer", data) : null;

    private void AddEntry(MapShape shape, Datum[] leaves, Datum key, Node value, SyntaxNode syntax)
    {
        value = Fix(value, "value");
        Program.Emit(new Run(Access.Of(DataType.Void, "{0}.Add({1});", leaves[^1], key) with { Display = "the key {1}" }));
        Append(leaves, shape.Item, value, syntax);
    }

    private Datum AsKey(Node key, SyntaxNode syntax) => AsDatum(key) ?? throw context.Fault(FindingKind.VariableInIndex, syntax);

    private Sequence OverBuffer(Shape shape, Datum[] leaves)
    {
        Node ValueAt(Datum position, Site site) =>
            Assemble(ItemOf(shape), [.. ItemOf(shape).Leaves.Select((type, leaf) => new BufferItem(type, leaves[leaf], position, site))]);

        Item ItemAt(Datum position)
        {
            Node value = ValueAt(position, loopSite);
            if (shape is not MapShape map)
                return new Item(value, new Level(position, KeyOf(value)));

            Datum key = Access.Of(map.KeyType, "{0}.KeyAt({1})", leaves[^1], position);
            return new Item(new Composite(map.Pair, [("Key", key), ("Value", value)]), new Level(position, key, IsKeyed: true));
        }

        int count = ItemOf(shape).Leaves.Length;
        return Listed(() => new BufferCount(leaves[0]), ItemAt) with
        {
            Element = (indexes, syntax) => ValueAt(PositionIn(shape, leaves, indexes, syntax), context.SiteOf(syntax)),
            Contains = shape is MapShape ? key => Access.Of(DataType.Boolean, "{0}.Contains({1})", leaves[^1], key) : null,
            Lengths = shape is ListShape { Rank: > 1 } grid ? [.. leaves.Skip(count).Take(grid.Rank)] : null,
            Key = shape is ListShape { Key: { } key } ? Assemble(key, [.. leaves.Skip(count)]) : null,
            Buffer = (shape, leaves),
        };
    }

    private Datum PositionIn(Shape shape, Datum[] leaves, Datum[] indexes, SyntaxNode syntax)
    {
        if (shape is MapShape)
            return Program.Fix(Access.Of(DataType.Int, "{0}.PositionOf({1})", leaves[^1], indexes[0]) with { Display = Readable.Escape(syntax.Quote()) }, "position");
        if (indexes.Length == 1)
            return indexes[0];

        Datum position = Literal.Int(0);
        foreach ((Datum index, Datum length) in indexes.Zip(leaves.Skip(ItemOf(shape).Leaves.Length), static (index, length) => (index, length)))
        {
            RequireWithin(index, length, syntax);
            position = ConstantFolder.Add(ConstantFolder.Apply(DataType.Int, "*", position, length), index);
        }

        return position;
    }

    private void RequireWithin(Datum index, Datum count, SyntaxNode syntax) => Program.ThrowIf(
        ConstantFolder.ShortCircuit("||", ConstantFolder.Compare(index, "<", Literal.Int(0)), () => ConstantFolder.Compare(index, ">=", count)), "ArgumentOutOfRangeException()", syntax.Quote());

    private void SetElement(Shape shape, Datum[] leaves, Datum[] indexes, Node value, SyntaxNode syntax)
    {
        value = Fix(value, "value");
        void Replace()
        {
            Datum position = PositionIn(shape, leaves, indexes, syntax);
            KeepShared(value, ItemOf(shape));
            Datum[] parts = Flatten(value, ItemOf(shape), syntax);
            for (int leaf = 0; leaf < parts.Length; leaf++)
                Program.Emit(new SetItem(new BufferItem(ItemOf(shape).Leaves[leaf], leaves[leaf], position, context.SiteOf(syntax)), parts[leaf]));
        }

        if (shape is MapShape map)
            Program.If(Access.Of(DataType.Boolean, "{0}.Contains({1})", leaves[^1], indexes[0]), Replace, () => AddEntry(map, leaves, indexes[0], value, syntax));
        else
            Replace();
    }

    /// <summary>An empty list or an array of zeros, made straight as a buffer so that it can be unrolled.</summary>
    private Sequence? TryNewBuffer(IOperation creation, Shape shape, Frame frame)
    {
        if (shape is not ListShape { Key: null } list)
            return null;

        creation = creation.WithoutConversions();
        if (creation is IObjectCreationOperation { Arguments: [] or [{ Value.Type.SpecialType: SpecialType.System_Int32 }], Initializer: null } || ElementsOf(creation) is [])
            return OverBuffer(list, NewBuffers(list.Item, creation.Syntax));
        if (creation is not IArrayCreationOperation { Initializer: null } array || list.Item is not (LinearShape or ListShape { Rank: 1 }))
            return null;

        Datum[] lengths = [.. array.DimensionSizes.Select(size => Program.Fix(ReadIndex(size, frame), "length"))];
        Datum[] buffers = NewBuffers(list.Item, creation.Syntax);
        Node Blank() => list.Item is ListShape row ? OverBuffer(row, NewBuffers(row.Item, creation.Syntax)) : Literal.Zero;

        loopSite = context.SiteOf(creation.Syntax);
        Range(Literal.Int(0), lengths.Aggregate(static (count, length) => ConstantFolder.Apply(DataType.Int, "*", count, length))).Each(_ => Append(buffers, list.Item, Blank(), creation.Syntax));
        return OverBuffer(list, [.. buffers, .. list.Rank > 1 ? lengths : []]);
    }

    /// <summary>The shape of a collection of this type, once an element this deep in it holds a value of the given shape.</summary>
    private Shape ShapeHolding(ITypeSymbol type, int depth, Shape value, SyntaxNode syntax) => type switch
    {
        _ when depth == 0 => Join(new DataShape(context.Types.Of(type)), value, syntax),
        IArrayTypeSymbol array => new ListShape(ShapeHolding(array.ElementType, depth - 1, value, syntax), array.Rank),
        INamedTypeSymbol { Name: "List" or "IList" or "Span", TypeArguments: [var item] } => new ListShape(ShapeHolding(item, depth - 1, value, syntax)),
        INamedTypeSymbol { Name: "Dictionary", TypeArguments: [var key, var item] } => MapOf(key, item, ShapeHolding(item, depth - 1, value, syntax)),
        _ => throw context.Unreadable(syntax, "collect expressions with variables in an array, a List or a Dictionary"),
    };
}
