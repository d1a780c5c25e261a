using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The operators of LINQ that pass items on as they come.
internal sealed partial class Translator
{
    private Sequence? ReadStage(IInvocationOperation call, Frame frame)
    {
        if (!IsLinq(call) && !IsOfLists(call))
            return null;

        IOperation[] values = ValuesOf(call);
        SyntaxNode syntax = call.Syntax;
        Sequence Source(int position = 0) => ReadSequence(values[position], frame);
        Datum Number(int position) => Program.Fix(ReadIndex(values[position], frame), "count");
        bool IsInt(int position) => values.ElementAtOrDefault(position)?.Type?.SpecialType == SpecialType.System_Int32;

        // What reads no variable and is no clause of a query is left to LINQ, unless it is one of the commonest operators.
        bool isNeeded = Uses.Any(call, frame) || syntax is not InvocationExpressionSyntax;
        return (call.TargetMethod.Name, IsLinq(call)) switch
        {
            ("Range", true) when Number(0) is var from => Range(from, ConstantFolder.Add(from, ReadIndex(values[1], frame))),
            ("Select", true) => Select(Source(), ReadFunction(values[1], frame), call),
            ("Where", true) => Where(Source(), ReadFunction(values[1], frame), call),
            ("SelectMany", true) => SelectMany(Source(), ReadFunction(values[1], frame), values.Length == 3 ? Fix(Read(values[2], frame), "function") : null, call),
            ("Cast", true) when CastsPlainly(call, values[0], frame) => Source().Select(item => item is Datum datum ? Retype(datum, ItemTypeOf(call, frame)) : item),
            ("AsEnumerable", true) => Source(),
            ("Index", true) when context.Types.ItemSymbolOf(SymbolOf(call, frame)) is { } pair => Positioned(Source(), (item, position) => Composite.Tuple(pair, [position, item])),
            ("Zip", true) => Zip([.. values.Where(static value => value.Type?.TypeKind != TypeKind.Delegate).Select((_, position) => Source(position))], values[^1], call, frame),
            ("Skip", true) => Skip(Source(), Number(1)),
            ("Take", true) when IsInt(1) => Take(Source(), Number(1)),
            ("Concat", true) => Concat([Source(), Source(1)]),
            _ when !isNeeded => null,
            ("Cast" or "OfType", true) when ItemTypeOf(call, frame).Kind == DataKind.Real => Source().Select(static item => item),
            ("Take", true) => Slice(Indexable(Source(), syntax), values[1], frame, isClamped: true),
            ("Append", true) => Concat([Source(), Single(Fix(Read(values[1], frame), "last"))]),
            ("Prepend", true) when Source() is var rest => Concat([Single(Fix(Read(values[1], frame), "first")), rest]),
            ("Repeat", true) when Fix(Read(values[0], frame), "item") is var item => Range(Literal.Int(0), Number(1)).Select(_ => item),
            ("SkipLast", true) when Indexable(Source(), syntax) is var all => Take(all, Program.Fix(ConstantFolder.Subtract(all.Count!(), Number(1)), "count")),
            ("TakeLast", true) when Indexable(Source(), syntax) is var all => Skip(all, Program.Fix(ConstantFolder.Subtract(all.Count!(), Number(1)), "count")),
            ("TakeWhile" or "SkipWhile", true) => While(Source(), ReadFunction(values[1], frame), call),
            ("DefaultIfEmpty", true) when ItemTypeOf(call, frame).IsNumber => OrElse(Source(), values.Length == 1 ? Literal.Zero : Fix(Read(values[1], frame), "otherwise")),
            ("ToList" or "ToArray", _) => Collected(Source(), syntax),
            ("ConvertAll", false) => Collected(Select(Source(), ReadFunction(values[1], frame), call), syntax),
            ("AsSpan" or "AsMemory" or "AsReadOnly" or "Slice" or "GetRange", false) when values.Length == 1 || IsInt(1) =>
                PartAs(call, Source(), source => Part(source, values.Length > 1 ? Number(1) : null, values.Length > 2 ? Number(2) : null, syntax)),
            ("AsSpan", false) => Slice(Source(), values[1], frame),
            (_, true) => ReadRearrangement(call, values, frame),
            _ => null,
        };
    }

    private DataType ItemTypeOf(IOperation sequence, Frame frame) => context.Types.ItemOf(TypeOf(sequence, frame)) ?? DataType.Inferred;

    /// <summary>LINQ's Cast unboxes and never converts, which a cast in C# does only if there is no conversion to find.</summary>
    private bool CastsPlainly(IInvocationOperation cast, IOperation source, Frame frame)
    {
        ITypeSymbol? from = context.Types.ItemSymbolOf(SymbolOf(source.WithoutConversions(), frame)), to = context.Types.ItemSymbolOf(SymbolOf(cast, frame));
        return from is not null && to is not null && context.Types.Of(to).IsNameable
            && Microsoft.CodeAnalysis.CSharp.CSharpExtensions.ClassifyConversion(context.Compilation, from, to) is { IsIdentity: true } or { IsReference: true } or { IsBoxing: true } or { IsUnboxing: true };
    }

    private static bool TakesPosition(IInvocationOperation call) => call.TargetMethod.Parameters[1].Type is INamedTypeSymbol { Name: "Func", TypeArguments.Length: 3 };

    /// <summary>Applies a selector. One that gives a condition is read later, when it is known what is asked of it.</summary>
    private Node Project(Node selector, SyntaxNode call, params Node[] arguments) =>
        selector is Closure { Method.ReturnType.SpecialType: SpecialType.System_Boolean } && !(Uses.IsData(selector) && arguments.All(Uses.IsData))
            ? Pending(selector, call, arguments)
            : Invoke(selector, call, arguments);

    private Sequence Select(Sequence source, Node selector, IInvocationOperation call) => call.TargetMethod.Name == "Select" && TakesPosition(call)
        ? Positioned(source, (item, position) => Project(selector, call.Syntax, item, position))
        : source.Select(item => Project(selector, call.Syntax, item));

    private Sequence Positioned(Sequence source, Func<Node, Datum, Node> change)
    {
        Item Changed(Item item, Datum position) => item.ByPosition() with { Value = change(item.Value, position) };

        return new Sequence(body => WithPositions(source, (item, position) => body(Changed(item, position))))
        {
            Count = source.Count,
            At = source.At is { } at ? position => Changed(at(position), position) : null,
        };
    }

    /// <summary>Runs a loop in which a function is applied to each item, and to its position if it takes that.</summary>
    private void Applying(Sequence source, Node function, IInvocationOperation call, Action<Item, Node> body)
    {
        void Apply(Item item, params Node[] position)
        {
            item = item with { Value = Fix(item.Value, NameOf(function)) };
            body(item, Invoke(function, call.Syntax, [item.Value, .. position]));
        }

        if (call.TargetMethod.Parameters.Length > 1 && TakesPosition(call))
            WithPositions(source, (item, position) => Apply(item, position));
        else
            source.Each(item => Apply(item));
    }

    private void Testing(Sequence source, Node predicate, IInvocationOperation call, Action<Item, Datum> body) => Applying(source, predicate, call, (item, holds) =>
        body(item, holds as Datum ?? throw context.Fault(FindingKind.VariableInCondition, Usage.BodySyntaxOf(predicate) ?? call.Syntax)));

    private Sequence Where(Sequence source, Node predicate, IInvocationOperation call) => new(body => Applying(source, predicate, call, (item, holds) =>
    {
        SyntaxNode syntax = Usage.BodySyntaxOf(predicate) ?? call.Syntax;
        if (holds is Datum known)
            Program.If(known, () => body(item));
        else
            When(context.AllowsLogic ? AsSteering(holds, syntax) : throw context.Fault(FindingKind.VariableInCondition, syntax), syntax, () => body(item));
    }));

    private Sequence While(Sequence source, Node predicate, IInvocationOperation call) => new(body =>
    {
        Label end = Program.NewLabel("taken");
        if (call.TargetMethod.Name == "TakeWhile")
        {
            Program.Block(end, () => Testing(source, predicate, call, (item, holds) => Program.If(holds, () => body(item), () => Program.Exit(end))));
            return;
        }

        Local isSkipping = Program.Declare(DataType.Boolean, "isSkipping", Literal.True);
        WithPositions(source, (item, position) =>
        {
            item = item with { Value = Fix(item.Value, NameOf(predicate)) };
            Program.If(isSkipping, () => Program.Emit(new Assign(isSkipping, Invoke(predicate, call.Syntax, TakesPosition(call) ? [item.Value, position] : [item.Value]) as Datum
                ?? throw context.Fault(FindingKind.VariableInCondition, Usage.BodySyntaxOf(predicate) ?? call.Syntax))));
            Program.If(ConstantFolder.Not(isSkipping), () => body(item));
        });
    });

    private Sequence SelectMany(Sequence source, Node selector, Node? combine, IInvocationOperation call) => new(body => Applying(source, selector, call, (outer, inner) =>
    {
        loopName = combine is Closure { Method.Parameters: [_, { Type.SpecialType: SpecialType.System_Int32, Name: var name }] } ? name : null;
        AsSequence(inner, call.Syntax).Each(item => body(new Item(combine is null ? item.Value : Project(combine, call.Syntax, outer.Value, item.Value), [.. outer.Path, .. item.Path])));
    }));

    /// <summary>One of them leads the loop, and the others are reached by position.</summary>
    private Sequence Zip(Sequence[] sources, IOperation last, IInvocationOperation call, Frame frame)
    {
        Node? combine = last.Type?.TypeKind == TypeKind.Delegate ? Fix(Read(last, frame), "function") : null;
        ITypeSymbol tuple = context.Types.ItemSymbolOf(SymbolOf(call, frame))!;
        Item Combined(Func<int, Item> itemOf)
        {
            Item[] items = [.. sources.Select((_, which) => itemOf(which).ByPosition() is var item ? item with { Value = Fix(item.Value, "item") } : null!)];
            Node[] parts = [.. items.Select(static item => item.Value)];
            Level[] path = (Array.Find(items, static item => item.Path is [{ Key: not null }]) ?? items[0]).Path;
            return new Item(combine is null ? Composite.Tuple(tuple, parts) : Project(combine, call.Syntax, parts), path);
        }

        static Datum Shortest(IEnumerable<Sequence> lists) => lists.Select(static list => list.Count!()).Aggregate(ConstantFolder.Least);

        // Data that can't be indexed leads, since it may have no end.
        int leader = Array.FindIndex(sources, source => source.At is null && !ItemShapeOf(source, call.Syntax).HoldsVariables);
        leader = leader >= 0 ? leader : Array.FindIndex(sources, static source => source.At is null);
        if (leader < 0)
            return Listed(() => Shortest(sources), position => Combined(which => sources[which].At!(position)));

        return new Sequence(body =>
        {
            Sequence[] lists = [.. sources.Select((source, which) => which == leader ? source : Indexable(source, call.Syntax))];
            Sequence led = Take(sources[leader], Program.Fix(Shortest(lists.Where((_, which) => which != leader)), "count"));
            WithPositions(led, (item, position) => body(Combined(which => which == leader ? item : lists[which].At!(position))));
        });
    }

    private Sequence Skip(Sequence source, Datum count)
    {
        Datum skipped = ConstantFolder.Greatest(count, Literal.Int(0));
        return source is { Count: { } all, At: { } at }
            ? Listed(() => ConstantFolder.Greatest(ConstantFolder.Subtract(all(), skipped), Literal.Int(0)), position => at(ConstantFolder.Add(position, skipped)))
            : new Sequence(body => WithPositions(source, (item, position) => Program.If(ConstantFolder.Compare(position, ">=", count), () => body(item))));
    }

    private Sequence Take(Sequence source, Datum count)
    {
        if (source is { Count: { } all, At: { } at })
            return Listed(() => ConstantFolder.Least(all(), ConstantFolder.Greatest(count, Literal.Int(0))), at);

        return new Sequence(body => Program.If(ConstantFolder.Compare(count, ">", Literal.Int(0)), () =>
        {
            Label end = Program.NewLabel("taken");
            Program.Block(end, () => WithPositions(source, (item, position) =>
            {
                body(item);
                Program.If(ConstantFolder.Compare(ConstantFolder.Add(position, Literal.Int(1)), ">=", count), () => Program.Exit(end));
            }));
        }));
    }

    private Sequence Concat(Sequence[] parts) => new(body =>
    {
        for (int part = 0; part < parts.Length; part++)
            Repeating(part > 0, () => parts[part].Each(item => body(item with { Path = [new Level(Literal.Int(part)), .. item.Path] })));
    });

    private static Sequence Single(Node value) => new(body => body(new Item(value)));

    private Sequence OrElse(Sequence source, Node otherwise) => new(body =>
        Program.If(ConstantFolder.Not(EachIfAny(source, body)), () => Repeating(true, () => body(new Item(otherwise, new Level(Literal.Int(0)))))));

    /// <summary>Runs a loop, and gives whether it had any item.</summary>
    private Local EachIfAny(Sequence source, Action<Item> body)
    {
        Local any = Program.Declare(DataType.Boolean, "any", Literal.False);
        source.Each(item =>
        {
            Program.Emit(new Assign(any, Literal.True));
            body(item);
        });
        return any;
    }

    private Sequence Slice(Sequence source, IOperation range, Frame frame, bool isClamped = false)
    {
        if (range.WithoutConversions() is not IRangeOperation ends || source.Count is null)
            throw context.Unreadable(range.Syntax, "write the range in place, as in X[1..^1]");

        Datum count = Program.Fix(source.Count(), "count");
        Datum End(IOperation? end, Datum otherwise) => Program.Fix(end?.WithoutConversions() switch
        {
            null => otherwise,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => ConstantFolder.Subtract(count, ReadIndex(fromEnd.Operand, frame)),
            var index => ReadIndex(index, frame),
        }, "end");

        (Datum from, Datum to) = (End(ends.LeftOperand, Literal.Int(0)), End(ends.RightOperand, count));
        return isClamped ? Skip(Take(source, to), from) : Part(source, from, ConstantFolder.Subtract(to, from), range.Syntax);
    }

    /// <summary>A part that is an array or a list is a copy, which matters where the whole can change. A span is a view.</summary>
    private Sequence PartAs(IOperation result, Sequence whole, Func<Sequence, Sequence> part) =>
        whole.Buffer is not null && result.Type is IArrayTypeSymbol or { Name: "List" } ? Collected(part(whole), result.Syntax) : part(whole);

    private Sequence Part(Sequence source, Datum? from, Datum? length, SyntaxNode syntax)
    {
        if (from is null)
            return source;

        Datum rest = Program.Fix(ConstantFolder.Subtract(CountOf(source, syntax), from), "rest");
        length = Program.Fix(length ?? rest, "length");
        RequireWithin(from, Literal.Int(int.MaxValue), syntax);
        RequireWithin(length, ConstantFolder.Add(rest, Literal.Int(1)), syntax);
        return Take(Skip(source, from), length);
    }
}
