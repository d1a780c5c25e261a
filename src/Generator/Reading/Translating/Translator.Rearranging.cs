using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The operators of LINQ that sort, group or join. The items are collected, and LINQ itself rearranges their positions by keys, which are data.
internal sealed partial class Translator
{
    private const string Positions = "global::SimplexGen.CompilerServices.Positions";

    private Sequence? ReadRearrangement(IInvocationOperation call, IOperation[] values, Frame frame)
    {
        string name = call.TargetMethod.Name;
        if (name is not ("Reverse" or "Chunk" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending" or "GroupBy" or "ToLookup" or "DistinctBy" or "Join" or "GroupJoin" or "ToDictionary"))
            return null;

        SyntaxNode syntax = call.Syntax;
        Sequence source = ReadSequence(values[0], frame);
        Node? Argument(string parameter) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter) is { } found ? Fix(Read(found.Value, frame), parameter) : null;

        if (name is "Join" or "GroupJoin")
            return Join(source, ReadSequence(values[1], frame), Argument("outerKeySelector")!, Argument("innerKeySelector")!, Argument("resultSelector")!, Argument("comparer") as Datum, call);

        (Node? key, Node? element, Node? result, Datum? comparer) = (Argument("keySelector"), Argument("elementSelector"), Argument("resultSelector"), Argument("comparer") as Datum);
        var sortKey = new SortKey(key!, comparer, name.EndsWith("Descending", StringComparison.Ordinal));
        return name switch
        {
            "Reverse" when Indexable(source, syntax) is { Count: { } count, At: { } at } =>
                Listed(count, position => at(ConstantFolder.Subtract(ConstantFolder.Subtract(count(), Literal.Int(1)), position))),
            "Chunk" => Chunk(Indexable(source, syntax), (Datum)Argument("size")!, syntax),
            "OrderBy" or "OrderByDescending" => Sorted(source, [sortKey], syntax),
            "ThenBy" or "ThenByDescending" => source.Order is var (unsorted, keys) ? Sorted(unsorted, [.. keys, sortKey], syntax) : throw context.Unreadable(syntax, "put ThenBy straight after its OrderBy"),
            "GroupBy" => new Sequence(body => Group(source, key!, element, comparer, syntax).Each(group =>
                body(result is null ? group : group with { Value = Project(result, syntax, ((Sequence)group.Value).Key!, group.Value) }))),
            "ToLookup" => Group(source, key!, element, comparer, syntax),
            "DistinctBy" => new Sequence(body => Group(source, key!, null, comparer, syntax).Each(group => body(group with { Value = ((Sequence)group.Value).At!(Literal.Int(0)).Value }))),
            _ => ToDictionary(source, key, element, comparer, (INamedTypeSymbol)SymbolOf(call, frame), syntax),
        };
    }

    private Sequence Chunk(Sequence source, Datum size, SyntaxNode syntax)
    {
        Program.ThrowIf(ConstantFolder.Compare(size, "<", Literal.Int(1)), "ArgumentOutOfRangeException()", syntax.Quote());
        return Listed(
            () => ConstantFolder.Apply(DataType.Int, "/", ConstantFolder.Subtract(ConstantFolder.Add(source.Count!(), size), Literal.Int(1)), size),
            position => new Item(Take(Skip(source, Program.Fix(ConstantFolder.Apply(DataType.Int, "*", position, size), "start")), size), new Level(position)));
    }

    /// <summary>A key that LINQ can compare. The parts of an anonymous object go in a tuple, which generated code can name.</summary>
    private Datum Comparable(Node key, SyntaxNode syntax)
    {
        if (key is not Composite { Type.IsAnonymousType: true } anonymous)
            return AsKey(key, syntax);

        Datum[] parts = [.. anonymous.Fields.Select(part => Comparable(part.Value, syntax))];
        var tuple = new DataType(DataKind.Other, $"({string.Join(", ", parts.Select(part => Nameable(part.Type, syntax).Code))})");
        return parts.Length == 1 ? parts[0] : Access.Of(tuple, $"({Readable.Holes(0, parts.Length)})", parts);
    }

    private Datum KeysOf(Sequence items, Func<Node, Node> key, SyntaxNode syntax) => Collected(items.Select(item => Comparable(key(item), syntax)), syntax).Buffer!.Value.Leaves[0];

    private static Access OrNull(Datum? comparer) => comparer is null ? Access.Of(DataType.Inferred, "null") : Access.Of(comparer.Type, "{0}", comparer);

    /// <summary>The items at the positions that an array lists.</summary>
    private Sequence Picked(Sequence items, Datum positions) =>
        Listed(() => Access.Of(DataType.Int, "{0}.Length", positions), position => items.At!(Program.Fix(Access.Of(DataType.Int, "{0}[{1}]", positions, position), "position")));

    private Sequence Sorted(Sequence source, SortKey[] keys, SyntaxNode syntax) => new(body =>
    {
        Sequence items = Collected(source, syntax);
        Datum order = Access.Of(DataType.Inferred, "null");

        // Each sort is stable, so the first key goes last.
        foreach (SortKey key in Enumerable.Reverse(keys))
        {
            Datum values = KeysOf(items, item => Invoke(key.Selector, syntax, item), syntax);
            order = Evaluate(Access.Of(DataType.Inferred, Positions + ".Sort({0}, {1}, {2}, {3})", order, values, OrNull(key.Comparer), Literal.Bool(key.IsDescending)), "order");
        }

        Sequence sorted = Picked(items, order);
        WithPositions(sorted, (item, position) => body(new Item(item.Value, new Level(position, KeyOf(item.Value)))));
    })
    { Order = (source, keys) };

    private Sequence Group(Sequence source, Node key, Node? element, Datum? comparer, SyntaxNode syntax)
    {
        var pair = context.Types.PairOf(context.Compilation.ObjectType, context.Compilation.ObjectType);
        Sequence entries = Collected(source.Select(item => Fix(item, NameOf(key)) is var value
            ? new Composite(pair, [("Key", Fix(Invoke(key, syntax, value), "key")), ("Value", element is null ? value : Invoke(element, syntax, value))])
            : null!), syntax);
        static Node Part(Node entry, int which) => ((Composite)entry).Fields[which].Value;

        Datum groups = Evaluate(Access.Of(DataType.Inferred, Positions + ".Group({0}, {1})", KeysOf(entries, static entry => Part(entry, 0), syntax), OrNull(comparer)), "groups");
        Sequence Members(string code, Datum which) => Picked(entries, Program.Fix(Access.Of(DataType.Inferred, code, groups, which), "members"));

        Item GroupAt(Datum position)
        {
            Sequence members = Members("{0}.At({1})", position);
            Sequence group = members.Select(static entry => Part(entry, 1)) with { Key = Fix(Part(members.At!(Literal.Int(0)).Value, 0), "key") };
            return new Item(group, new Level(position, KeyOf(group), IsKeyed: true));
        }

        return Listed(() => Access.Of(DataType.Int, "{0}.Count", groups), GroupAt) with
        {
            Element = (indexes, _) => Members("{0}.Of({1})", indexes[0]).Select(static entry => Part(entry, 1)),
        };
    }

    private Sequence Join(Sequence outer, Sequence inner, Node outerKey, Node innerKey, Node combine, Datum? comparer, IInvocationOperation call) => new(body =>
    {
        Sequence items = Collected(inner, call.Syntax);
        Datum groups = Evaluate(Access.Of(DataType.Inferred, Positions + ".Group({0}, {1})", KeysOf(items, item => Invoke(innerKey, call.Syntax, item), call.Syntax), OrNull(comparer)), "groups");
        outer.Each(item =>
        {
            Node value = Fix(item.Value, NameOf(outerKey));
            Sequence matches = Picked(items, Evaluate(Access.Of(DataType.Inferred, "{0}.Matching({1})", groups, Comparable(Invoke(outerKey, call.Syntax, value), call.Syntax)), "matches"));
            if (call.TargetMethod.Name == "GroupJoin")
                body(item with { Value = Project(combine, call.Syntax, value, matches) });
            else
                matches.Each(match => body(new Item(Project(combine, call.Syntax, value, match.Value), [.. item.Path, .. match.Path])));
        });
    });

    private Sequence ToDictionary(Sequence source, Node? key, Node? element, Datum? comparer, INamedTypeSymbol type, SyntaxNode syntax)
    {
        ITypeSymbol pair = context.Types.PairOf(type.TypeArguments[0], type.TypeArguments[1]);
        Composite Entry(Node item) => key is null && item is Composite { Fields: [var first, var second] }
            ? new Composite(pair, [("Key", first.Value), ("Value", second.Value)])
            : new Composite(pair, [("Key", Fix(Invoke(key!, syntax, item), "key")), ("Value", element is null ? item : Invoke(element, syntax, item))]);

        Sequence pairs = source.Select(item => Entry(Fix(item, "item")));
        MapShape shape = MapOf(type.TypeArguments[0], type.TypeArguments[1], ((CompositeShape)ItemShapeOf(pairs, syntax)).Fields[1].Shape);
        return OverBuffer(shape, CollectMap(pairs, shape, comparer, syntax));
    }
}
