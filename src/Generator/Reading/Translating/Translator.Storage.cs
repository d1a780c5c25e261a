using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Keeps values of any shape in locals and buffers, and reads them back.
internal sealed partial class Translator
{
    /// <summary>How many readings are open that will be thrown away or repeated, and so count against the limit.</summary>
    private int repeats;

    /// <summary>Evaluates a value now, so that it means the same however often and however late it is used.</summary>
    private Node Fix(Node value, string name) => value switch
    {
        Table table => table with { Items = table.Items.Map(item => Program.Fix(item, name)) },
        Cast { Type.IsPlain: false } cast when context.Types.SymbolOf(cast.Operand.Type)?.IsReferenceType == true || cast.Operand is Table =>
            cast with { Operand = (Datum)Fix(cast.Operand, name) },
        Datum datum => Program.Fix(datum, name),
        VariableTerm term => term with { Indexes = term.Indexes.Map(index => Program.Fix(index, "index")) },
        DataTerm data => new DataTerm(Program.Fix(data.Value, name)),
        LinearNode linear => new StoredTerm(Program.Fix(Box(linear), name)),
        Composite composite => composite with { Fields = composite.Fields.ConvertAll(part => (part.Name, Fix(part.Value, name))) },
        Compared compared => compared with { Left = (LinearNode)Fix(compared.Left, name), Right = (LinearNode)Fix(compared.Right, name) },
        Indicator indicator => indicator with { Value = (LinearNode)Fix(indicator.Value, name) },
        StoredTruth stored => new StoredTruth(Program.Fix(stored.Holder, name)),
        PendingTruth pending => StoreTruth(pending.Require),
        Sequence { Buffer: var (shape, leaves) } when !leaves.All(ProgramBuilder.IsFixed) => OverBuffer(shape, [.. leaves.Select(leaf => Program.Fix(leaf, name))]),
        _ => value,
    };

    private static Datum Box(LinearNode linear) => linear is StoredTerm stored ? stored.Holder : new Boxed(linear);

    /// <summary>Reads until no local needs a wider shape than it was given.</summary>
    private T Widening<T>(Func<Shapes, T> read)
    {
        var shapes = new Shapes();
        for (int again = 0; ; again = 1)
        {
            repeats += again;
            try
            {
                (Statement[] statements, T result) = Program.Nest(() => read(shapes));
                Program.Splice(statements);
                return result;
            }
            catch (WidenedException widened) when (widened.Shapes == shapes)
            {
            }
            finally
            {
                repeats -= again;
            }
        }
    }

    private Shape ShapeOf(Node value, SyntaxNode syntax) => value switch
    {
        Datum datum => new DataShape(datum.Type),
        LinearNode => new LinearShape(),
        Compared or Indicator or StoredTruth or PendingTruth => new TruthShape(),
        Composite composite => new CompositeShape(composite.Type, composite.Fields.Select(part => (part.Name, ShapeOf(part.Value, syntax))).ToArray()),
        Sequence { Buffer: var (shape, _) } => shape,
        Sequence { AsData: not null } or Closure when Program.Nest(() => AsDatum(value)).Result is { } datum => new DataShape(datum.Type),
        Sequence { Contains: not null } map when ItemShapeOf(map, syntax) is CompositeShape { Type: INamedTypeSymbol pair, Fields: [_, var part] } => MapOf(pair.TypeArguments[0], pair.TypeArguments[1], part.Shape),
        Sequence sequence => new ListShape(ItemShapeOf(sequence, syntax), sequence.Lengths?.Length ?? 1, sequence.Key is { } key ? ShapeOf(key, syntax) : null),
        _ => throw context.Unreadable(syntax, "which lambda or model this is must be known at compile time; move the choice inside it"),
    };

    /// <summary>Found by writing the sequence's loop, and throwing that away.</summary>
    private Shape ItemShapeOf(Sequence sequence, SyntaxNode syntax)
    {
        Shape? shape = null;
        repeats++;
        try
        {
            Program.Nest(() => sequence.Each(item => shape = ShapeOf(item.Value, syntax) is var next && shape is null ? next : Join(shape, next, syntax)));
            return shape ?? new LinearShape();
        }
        finally
        {
            repeats--;
        }
    }

    private MapShape MapOf(ITypeSymbol key, ITypeSymbol value, Shape item) => new(key, context.Types.Of(key), context.Types.PairOf(key, value), item);

    /// <summary>The narrowest shape that can hold a value of either.</summary>
    private Shape Join(Shape first, Shape second, SyntaxNode syntax) => (first, second) switch
    {
        _ when first == second => first,
        (DataShape, DataShape) => first,
        (DataShape, _) when !second.HoldsVariables && second is not CompositeShape { Type.IsAnonymousType: true } => first,
        (DataShape data, ListShape list) when context.Types.ItemOf(data.Type) is { } item => list with { Item = Join(new DataShape(item), list.Item, syntax), Key = null },
        (DataShape, _) => second,
        (_, DataShape) => first,
        (CompositeShape left, CompositeShape right) when left.Fields.Select(static part => part.Name).SequenceEqual(right.Fields.Select(static part => part.Name)) =>
            left with { Fields = left.Fields.Zip(right.Fields, (mine, theirs) => (mine.Name, Join(mine.Shape, theirs.Shape, syntax))).ToArray() },
        (ListShape left, ListShape right) => left with { Item = Join(left.Item, right.Item, syntax), Key = left.Key is null || right.Key is null ? null : Join(left.Key, right.Key, syntax) },
        (MapShape left, MapShape right) => left with { Item = Join(left.Item, right.Item, syntax) },
        _ => throw context.Unreadable(syntax, "it is one kind of collection or object here and another there; make them alike"),
    };

    private Place Declare(Shape shape, string name, Node? initial, Shapes shapes, SyntaxNode syntax, bool isMutable, object? owner = null)
    {
        Datum?[] values = initial is null or NoValue ? new Datum?[shape.Leaves.Length] : Flatten(initial, shape, syntax);
        Local[] leaves = [.. shape.Leaves.Select((type, leaf) => Program.Declare(values[leaf] is null ? Nameable(type, syntax) : type, name, values[leaf], isMutable))];
        return Noted(new Place(shape, leaves, shapes, owner ?? shapes));
    }

    private DataType Nameable(DataType type, SyntaxNode syntax) => type.IsNameable
        ? type
        : throw context.Unreadable(syntax, "it keeps data of a type that generated code can't name; use a tuple or a record in its place");

    private Node Load(Place place) => Assemble(place.Shape, place.Leaves);

    private void Store(Place place, Node value, SyntaxNode syntax)
    {
        if (value is NoValue)
            return;
        if (Join(place.Shape, ShapeOf(value, syntax), syntax) is var wider && wider != place.Shape)
            throw place.Shapes.Widen(place.Owner, wider);

        // Adding to a sum must not copy it.
        if (value is Addition { Parts: [{ IsNegated: false, Value: StoredTerm { Holder: var first } }, ..] parts } && first == place.Leaves[0])
        {
            Program.Emit(new Accumulate(place.Leaves[0], parts is [_, { IsNegated: false } only] ? only.Value : new Addition(parts.Skip(1).ToArray())));
            return;
        }

        Datum[] leaves = Flatten(place.Leaves.Length > 1 ? Fix(value, "next") : value, place.Shape, syntax);
        for (int leaf = 0; leaf < leaves.Length; leaf++)
            Program.Emit(new Assign(place.Leaves[leaf], leaves[leaf]));
    }

    private Datum[] Flatten(Node value, Shape shape, SyntaxNode syntax) => shape switch
    {
        DataShape data => [Retype(AsDatum(value) ?? throw context.Unreadable(syntax, "it puts a variable where only data was before; keep the two in separate collections"), data.Type)],
        LinearShape => [Box(AsLinear(value, syntax))],
        TruthShape => [(value as StoredTruth ?? StoreTruth(demand => Require(value, demand, syntax))).Holder],
        CompositeShape composite when Fix(value, "whole") is var whole =>
            [.. composite.Fields.SelectMany(part => Flatten(FieldOf(whole, composite.Type, part.Name, syntax), part.Shape, syntax))],
        _ when value is Sequence { Buffer: var (own, leaves) } && own == shape => leaves,
        MapShape map => CollectMap(AsSequence(value, syntax), map, ComparerOf(value), syntax),
        _ => CollectDeferred(value, (ListShape)shape, syntax),
    };

    private static Datum Retype(Datum datum, DataType type) => type.IsNameable ? ConstantFolder.Convert(datum, type) : datum;

    private Node FieldOf(Node whole, ITypeSymbol type, string name, SyntaxNode syntax)
    {
        if (whole is Composite composite)
            return composite.Find(name) ?? throw context.Unreadable(syntax, $"give {name} a value where the object is made");

        ITypeSymbol? part = type.GetMembers(name).FirstOrDefault()?.ValueType();
        return whole is Datum datum && part is not null
            ? Access.Of(context.Types.Of(part), "{0}." + Symbols.Escape(name), datum)
            : throw context.Unreadable(syntax, "build this object here, from its parts");
    }

    private Node Assemble(Shape shape, IReadOnlyList<Datum> leaves)
    {
        switch (shape)
        {
            case DataShape:
                return leaves[0];
            case LinearShape:
                return new StoredTerm(leaves[0]);
            case TruthShape:
                return new StoredTruth(leaves[0]);
            case CompositeShape composite:
                List<(string, Node)> fields = [];
                foreach ((string name, Shape part) in composite.Fields)
                {
                    fields.Add((name, Assemble(part, leaves)));
                    leaves = [.. leaves.Skip(part.Leaves.Length)];
                }

                return new Composite(composite.Type, fields);
            default:
                return OverBuffer(shape, [.. leaves.Take(shape.Leaves.Length)]);
        }
    }
}
