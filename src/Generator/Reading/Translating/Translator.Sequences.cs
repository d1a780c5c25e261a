using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Where loops start: ranges, arrays, lists, and any other sequence of data, which is simply enumerated.
internal sealed partial class Translator
{
    private const string Collections = "System.Collections.Generic";

    /// <summary>What the latest lambda calls an item of each type, so that a message about its data can do the same.</summary>
    private readonly Dictionary<DataType, string> itemNames = [];

    /// <summary>What the next loop is over, and a good name for its counter or item.</summary>
    private Site loopSite;
    private string? loopName;

    private static bool IsLinear(IInvocationOperation call, string name) => call.TargetMethod.Name == name && call.TargetMethod.ContainingType.Is("SimplexGen", "Linear");

    private static bool IsLinq(IInvocationOperation call, string? name = null) =>
        (name is null || call.TargetMethod.Name == name) && (call.TargetMethod.ContainingType.Is("System.Linq", "Enumerable") || call.TargetMethod.ContainingType.Is("SimplexGen", "RationalSums"));

    private static bool IsOfLists(IInvocationOperation call, string? name = null) => (name is null || call.TargetMethod.Name == name)
        && call.TargetMethod.ContainingType is { Name: "Array" or "List" or "Dictionary" or "MemoryExtensions" or "CollectionExtensions" or "Span" or "ReadOnlySpan" or "IList" or "ICollection" or "IDictionary" or "IReadOnlyDictionary" } type
        && !type.IsInSource();

    /// <summary>The receiver if there is one, then the arguments in the order of the parameters.</summary>
    private static IOperation[] ValuesOf(IInvocationOperation call) =>
        [.. call.Instance is null ? [] : (IOperation[])[call.Instance], .. call.Arguments.OrderBy(static argument => argument.Parameter?.Ordinal).Select(static argument => argument.Value)];

    private static string NameOf(Node function) => function is Closure { Method.Parameters: [{ Name: [not ('<' or '_'), ..] name }, ..] } ? name : "item";

    private Node ReadFunction(IOperation function, Frame frame)
    {
        Node value = Fix(Read(function, frame), "function");
        loopName = value is Closure { Method.Parameters: [{ Type.SpecialType: SpecialType.System_Int32 }, ..] } ? NameOf(value) : loopName;
        if (value is Closure { Method.Parameters: [{ Type: { IsAnonymousType: false } type }, ..] })
            itemNames[context.Types.Of(type)] = NameOf(value);
        return value;
    }

    /// <summary>Reads a collection that is only indexed or measured.</summary>
    private Node ReadSource(IOperation collection, Frame frame) => ReadTable(collection, frame) ?? Read(collection, frame);

    private Sequence ReadSequence(IOperation source, Frame frame)
    {
        Sequence sequence = Nested(source, frame, () => OpenSequence(source, frame)) ?? AsSequence(Read(source, frame), source.Syntax);
        loopSite = context.SiteOf(source.Syntax);
        return sequence;
    }

    /// <summary>Takes a query apart, also on data, where that saves its closures and shows its length. Null for what is best left to C#.</summary>
    private Sequence? OpenSequence(IOperation source, Frame frame)
    {
        while (source is IConversionOperation { OperatorMethod: null, IsImplicit: true, Operand: { Type: not null } operand } && ElementsOf(operand) is null)
            source = operand;
        if (ReadTable(source, frame) is { } table)
            return AsSequence(table, source.Syntax);

        return source switch
        {
            ITranslatedQueryOperation query => Uses.Any(query, frame) || IsPlainQuery(query.Operation) ? OpenSequence(query.Operation, frame) : null,
            IInvocationOperation call when ReadStage(call, frame) is { } stage => stage,
            IInvocationOperation call => OpenHelper(call, call.TargetMethod, call.Instance, call.Arguments, frame),
            IPropertyReferenceOperation { Property.Name: "Keys" or "Values", Instance: { } owner } part when IsDictionaryInterface(owner.Type) && !Uses.Any(part, frame) =>
                OverPart(part, Fix(Read(owner, frame), "dictionary")),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } property => OpenHelper(property, getter, property.Instance, property.Arguments, frame),
            _ => Peek(source, frame) is Sequence named ? AsSequence(named, source.Syntax) : null,
        };
    }

    private static bool IsDictionaryInterface(ITypeSymbol? type) => type.Is(Collections, "IReadOnlyDictionary") || type.Is(Collections, "IDictionary");

    /// <summary>Whether it has an enumerator that is a struct, and gives what the one of its interface does.</summary>
    private static bool IsPlainCollection(ITypeSymbol? type) =>
        type?.Name is "Dictionary" or "HashSet" or "Queue" or "Stack" or "LinkedList" or "KeyCollection" or "ValueCollection" && (type.ContainingType ?? type) is var outer && outer.Is(Collections, outer.Name);

    /// <summary>The same items, through a cursor that saves an enumerator on the heap.</summary>
    private static Access Cursor(string method, string display, Datum source) => new(source.Type, $"{Emit.Known.Services}.Cursors.{method}({{0}})", display, new[] { source });

    private Sequence OverPart(IPropertyReferenceOperation part, Node dictionary)
    {
        DataType item = context.Types.Of(context.Types.ItemSymbolOf(part.Type!)!);
        return Enumerated(Cursor("Over" + part.Property.Name, "{0}." + part.Property.Name, (Datum)dictionary), item, context.SiteOf(part.Syntax));
    }

    private Datum WithPlainEnumerator(Datum source) =>
        source is Cast cast && IsPlainCollection(context.Types.SymbolOf(cast.Operand.Type)) ? cast.Operand
        : context.Types.SymbolOf(source.Type) is INamedTypeSymbol { TypeKind: TypeKind.Interface } type && (type.Is(Collections, type.Name) || type.Is("System.Linq", "IGrouping")) ? Cursor("Over", "{0}", source)
        : source;

    private static bool IsPlainQuery(IOperation clause) => clause.WithoutConversions() is not IInvocationOperation { IsImplicit: true } call
        || (IsLinq(call) && call.TargetMethod.Name is "Select" or "Where" or "SelectMany" or "Cast" && IsPlainQuery(call.Arguments[0].Value));

    private Sequence? OpenHelper(IOperation call, IMethodSymbol method, IOperation? instance, System.Collections.Immutable.ImmutableArray<IArgumentOperation> arguments, Frame frame)
    {
        if (!CanInline(method, instance, frame) || Uses.Any(call, frame))
            return null;

        return TryWithoutEffects(() =>
        {
            var sequence = ValueOf(Resolve(call, method, instance, arguments, frame)) as Sequence;
            Program.Nest(() => sequence?.Each(static _ => { }));
            return sequence;
        });
    }

    private Sequence AsSequence(Node value, SyntaxNode syntax) => value switch
    {
        Sequence sequence => (Sequence)Fix(sequence, "list"),
        Datum data => OverData((Datum)Fix(data, "list"), syntax),
        NoValue => new Sequence(static _ => { }),
        _ => throw context.Unreadable(syntax, "loop over the collection inside it, which holds the variables"),
    };

    private Sequence OverData(Datum list, SyntaxNode syntax)
    {
        while (list is Cast cast && (cast.Operand is Table || context.Types.IsList(cast.Operand.Type)))
            list = cast.Operand;

        ITypeSymbol? type = context.Types.SymbolOf(list.Type);
        DataType item = (list as Table)?.ItemType ?? context.Types.ItemOf(list.Type) ?? throw context.Unreadable(syntax, "loop over something that implements IEnumerable<T>");
        Site site = context.SiteOf(syntax);
        Item Keyed(Datum value, Datum position) => new(value, new Level(position, value.Type.Kind == DataKind.Integer ? value : KeyOf(value)));

        if (type is IArrayTypeSymbol { Rank: > 1 and var rank })
            return OverGrid([.. Enumerable.Range(0, rank).Select(dimension => LengthOf(list, dimension))], indexes => ElementOf(list, indexes, item, site));
        if (list is Table || type is IArrayTypeSymbol || type.IsSpan())
            return Listed(() => LengthOf(list, null), position => Keyed(ElementOf(list, [position], item, site), position));
        if (!context.Types.IsList(list.Type))
            return Enumerated(WithPlainEnumerator(list), item, site);

        Datum Run(Access access) => type!.TypeKind == TypeKind.Interface ? Evaluate(access) : access;

        string count = type!.Name == "ImmutableArray" ? "{0}.Length" : "{0}.Count";
        return Listed(() => Run(Access.Of(DataType.Int, count, list)), position => Keyed(Run(Access.Of(item, "{0}[{1}]", list, position)), position));
    }

    private Sequence Enumerated(Datum source, DataType type, Site site) => new(body =>
    {
        (Local item, Local position) = (Program.NewLocal(type, TakeLoopName(itemNames.TryGetValue(type, out string? name) ? name : "item")), Program.NewLocal(DataType.Int, "position"));
        Datum? key = type.Kind == DataKind.Integer ? item : KeyOf(item);
        Program.Emit(new ForEach(item, position, source, Program.Nest(() => body(new Item(item, new Level(position, key, IsKeyed: key is not null)))), site));
    });

    /// <summary>What an item is known by, if that is more than its position.</summary>
    private Datum? KeyOf(Node? item) => item switch
    {
        Datum datum => context.Types.CanBeKey(datum.Type) ? datum : null,
        Composite { IsPair: true } pair => AsDatum(pair.Fields[0].Value),
        Composite { Type.IsTupleType: true } tuple when tuple.Fields.TrueForAll(static part => part.Value is Datum) => AsDatum(tuple),
        Composite composite => composite.Fields.Select(part => KeyOf(part.Value)).FirstOrDefault(static key => key is not null),
        Sequence { Key: Datum or Composite { IsPlain: true } } group => AsDatum(group.Key),
        _ => null,
    };

    private string TakeLoopName(string otherwise)
    {
        (string name, loopName) = (loopName ?? otherwise, null);
        return name;
    }

    private void Count(Datum from, Datum to, Action<Datum> body)
    {
        (Local index, Site site) = (Program.NewLocal(DataType.Int, TakeLoopName("k")), loopSite);
        Program.Emit(new For(index, from, to, Program.Nest(() => body(index)), site));
    }

    private Sequence Listed(Func<Datum> count, Func<Datum, Item> at) => new(body => Count(Literal.Int(0), count(), position => body(at(position)))) { Count = count, At = at };

    /// <summary>A row of a range is named by its value, not its position.</summary>
    private Sequence Range(Datum from, Datum to)
    {
        (from, to) = (Program.Fix(from, "from"), Program.Fix(to, "to"));
        static Item ItemOf(Datum index) => new(index, new Level(index));

        return new Sequence(body => Count(from, to, index => body(ItemOf(index))))
        {
            Count = () => ConstantFolder.Greatest(ConstantFolder.Subtract(to, from), Literal.Int(0)),
            At = position => ItemOf(ConstantFolder.Add(from, position)),
        };
    }

    /// <summary>Reads <c>(count, lambda)</c> or <c>(from, to, lambda)</c>.</summary>
    private Sequence ReadCounted(IOperation[] values, Frame frame)
    {
        Sequence range = Range(values.Length == 3 ? Program.Fix(ReadIndex(values[0], frame), "from") : Literal.Int(0), ReadIndex(values[^2], frame));
        loopSite = context.SiteOf(values[^2].Syntax);
        return range;
    }

    private Sequence OverGrid(Datum[] lengths, Func<Datum[], Node> element)
    {
        void From(Datum[] indexes, Action<Item> body)
        {
            if (indexes.Length == lengths.Length)
                body(new Item(element(indexes), [.. indexes.Select(static index => new Level(index))]));
            else
                Count(Literal.Int(0), lengths[indexes.Length], index => From([.. indexes, index], body));
        }

        return new Sequence(body => From([], body)) { Lengths = lengths, Count = () => lengths.Aggregate(static (count, length) => ConstantFolder.Apply(DataType.Int, "*", count, length)) };
    }

    /// <summary>The same items, such that each can be reached by its position.</summary>
    private Sequence Indexable(Sequence sequence, SyntaxNode syntax) => sequence.At is null ? Collected(sequence, syntax) : sequence;

    private Datum CountOf(Sequence sequence, SyntaxNode syntax)
    {
        if (sequence.Count is { } known)
            return known();

        loopSite = context.SiteOf(syntax);
        Local count = Program.Declare(DataType.Int, "count", Literal.Int(0));
        sequence.Each(_ => Program.Emit(new Assign(count, ConstantFolder.Add(count, Literal.Int(1)))));
        return count;
    }

    private Node ElementAt(Sequence sequence, Datum position, SyntaxNode syntax)
    {
        (sequence, position) = (Indexable(sequence, syntax), Program.Fix(position, "index"));
        RequireWithin(position, sequence.Count!(), syntax);
        return sequence.At!(position).Value;
    }

    /// <summary>Runs a loop that also knows each item's position.</summary>
    private void WithPositions(Sequence sequence, Action<Item, Datum> body)
    {
        if (sequence is { Count: { } count, At: { } at })
        {
            Count(Literal.Int(0), count(), position => body(at(position), position));
            return;
        }

        Local position = Program.Declare(DataType.Int, "position", Literal.Int(-1), isMutable: true);
        sequence.Each(item =>
        {
            Program.Emit(new Assign(position, ConstantFolder.Add(position, Literal.Int(1))));
            body(item, Program.Fix(position, "index"));
        });
    }
}
