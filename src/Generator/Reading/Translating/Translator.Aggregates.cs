using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The calls that make one value of a sequence.
internal sealed partial class Translator
{
    private const string NoElements = "InvalidOperationException(\"Sequence contains no elements.\")";

    private Node? ReadAggregate(IInvocationOperation call, Frame frame, bool usesVariables)
    {
        (IOperation[] values, DataType type, SyntaxNode syntax) = (ValuesOf(call), TypeOf(call, frame), call.Syntax);
        bool hasFunction = values is [_, .., { Type.TypeKind: TypeKind.Delegate }];
        Sequence Source() => ReadSequence(values[0], frame);
        Sequence Selected(Sequence source) => hasFunction && ReadFunction(values[^1], frame) is var selector ? source.Select(item => Invoke(selector, syntax, item)) : source;
        Sequence Filtered() => hasFunction ? Where(Source(), ReadFunction(values[1], frame), call) : Source();

        if (IsLinear(call, "Sum"))
            return Total(Selected(ReadCounted(values, frame)), type, usesVariables, syntax);

        // A sum of data is a plain loop too, so that it allocates nothing. LINQ adds floats as doubles.
        if (IsLinq(call, "Sum") && type.IsNumber && (usesVariables || type != DataType.Float))
            return Program.Try(() => (usesVariables || hasFunction ? Source() : OpenSequence(values[0], frame)) is { } source ? Total(Selected(source), type, usesVariables, syntax) : null);
        if (!usesVariables)
            return null;
        if (IsLinear(call, "Dot"))
            return ReadDot(call, values, frame);

        bool isAll = IsLinear(call, "All") || IsLinq(call, "All") || IsOfLists(call, "TrueForAll");
        if (isAll || (hasFunction && (IsLinq(call, "Any") || IsOfLists(call, "Exists"))))
            return ReadTruth(call, frame, () => Quantify(call, values, isAll, frame));
        if (!IsLinq(call))
            return null;

        return call.TargetMethod.Name switch
        {
            "Average" when type.IsNumber => Average(Selected(Source()), type, syntax),
            "Max" or "Min" when values.Length == 1 || hasFunction => Extreme(Selected(Source()), call, frame),
            "Count" or "LongCount" when Filtered() is var counted => (Node?)TryCountChosen(counted, syntax) ?? Retype(CountOf(counted, syntax), type),
            "Any" when context.AllowsLogic && Program.Try(() => TryCountChosen(Source(), syntax)) is { } count => new Compared(count, BinaryOperatorKind.GreaterThanOrEqual, Unit, syntax, IsWhole: true),
            "Any" => ConstantFolder.Compare(CountOf(Take(Source(), Literal.Int(1)), syntax), ">", Literal.Int(0)),
            "ElementAt" when values[1].Type?.SpecialType == SpecialType.System_Int32 => ElementAt(Source(), ReadIndex(values[1], frame), syntax),
            "First" or "Last" or "Single" => One(Filtered(), call, null),
            "FirstOrDefault" or "LastOrDefault" or "SingleOrDefault" when type.IsNumber && (values.Length == 1 || (values.Length == 2 && hasFunction)) => One(Filtered(), call, DefaultOf(type)),
            "MinBy" or "MaxBy" when values.Length == 2 => ElementAt(Sorted(Source(), [new(ReadFunction(values[1], frame), null, call.TargetMethod.Name == "MaxBy")], syntax), Literal.Int(0), syntax),
            "Aggregate" => Fold(Source(), [.. values.Skip(1).Select(value => Fix(Read(value, frame), "seed"))], syntax),
            _ => null,
        };
    }

    private Node Total(Sequence terms, DataType type, bool usesVariables, SyntaxNode syntax)
    {
        (string? name, Site site) = (loopName, loopSite);
        StoredTerm? Linear()
        {
            (Local sum, bool isLinear, int before) = (Program.Declare(DataType.Linear, "sum"), false, branches);
            terms.Each(term =>
            {
                isLinear |= term.Value is not Datum;
                Program.Emit(new Accumulate(sum, AsLinear(term.Value, syntax)));
            });
            return isLinear || branches > before ? new StoredTerm(sum) : null;
        }

        if (usesVariables && Program.Try(Linear) is { } linear)
            return linear;

        (loopName, loopSite) = (name, site);
        Local total = Program.Declare(type, "total", new Literal(type, 0));
        Repeating(usesVariables, () => terms.Each(term =>
        {
            if (term.Value is Datum value)
                Program.Emit(new Assign(total, ConstantFolder.Sum(type, [new(false, total), new(false, Retype(value, type))], isChecked: type.Kind == DataKind.Integer)));
        }));
        return total;
    }

    /// <summary>The number of items, if variables decide which of them are there.</summary>
    private LinearNode? TryCountChosen(Sequence items, SyntaxNode syntax) => context.AllowsLogic && items.Count is null
        ? Program.Try(() => Total(items.Select(static _ => Literal.Int(1)), DataType.Int, usesVariables: true, syntax) as LinearNode)
        : null;

    private Node Average(Sequence terms, DataType type, SyntaxNode syntax)
    {
        Local count = Program.Declare(DataType.Int, "count", Literal.Int(0));
        Node total = Total(new Sequence(body => terms.Each(term =>
        {
            Program.Emit(new Assign(count, ConstantFolder.Add(count, Literal.Int(1))));
            body(term);
        })), type, usesVariables: true, syntax);
        Program.ThrowIf(ConstantFolder.Compare(count, "==", Literal.Int(0)), NoElements, syntax.Quote());
        return Apply(BinaryOperatorKind.Divide, total, Retype(count, type), type, false, syntax);
    }

    private StoredTerm ReadDot(IInvocationOperation call, IOperation[] values, Frame frame)
    {
        bool[] holdsVariables = [.. values.Select(value => Uses.Any(value, frame))];
        if (holdsVariables is [true, true])
            throw context.Fault(FindingKind.ProductOfVariables, call.Syntax);

        Sequence[] lists = [.. values.Select(value => Indexable(ReadSequence(value, frame), value.Syntax))];
        (int data, int variables) = holdsVariables[1] ? (0, 1) : (1, 0);
        Datum count = Program.Fix(lists[variables].Count!(), "count");

        // An array that was never sized would make a confident plan out of nothing.
        string message = Symbols.ConstantCode($"{values[variables].Syntax.Quote()} is empty, so give it a size.", DataType.Inferred);
        Program.If(ConstantFolder.Compare(count, "==", Literal.Int(0)), () =>
            Program.ThrowIf(ConstantFolder.Compare(lists[data].Count!(), ">", Literal.Int(0)), Readable.Escape($"InvalidOperationException({message})"), call.Syntax.Quote()));

        Local sum = Program.Declare(DataType.Linear, "sum");
        loopSite = context.SiteOf(values[variables].Syntax);
        Count(Literal.Int(0), count, position => Program.Emit(new Accumulate(
            sum, AsLinear(Apply(BinaryOperatorKind.Multiply, lists[data].At!(position).Value, lists[variables].At!(position).Value, DataType.Double, false, call.Syntax), call.Syntax))));
        return new StoredTerm(sum);
    }

    /// <summary>All or Any of a condition on data, over items that may hold variables beside it. Null if the condition reads those.</summary>
    private Local? Quantify(IInvocationOperation call, IOperation[] values, bool isAll, Frame frame)
    {
        Sequence source = IsLinear(call, "All") ? ReadCounted(values, frame) : ReadSequence(values[0], frame);
        Node predicate = ReadFunction(values[^1], frame);
        if (context.AllowsLogic && Program.Nest(() => TryCountChosen(source, call.Syntax)).Result is not null)
            return null;

        (Local result, Label end, bool isData) = (Program.Declare(DataType.Boolean, "holds", Literal.Bool(isAll)), Program.NewLabel("decided"), true);
        Program.Block(end, () => source.Each(item =>
        {
            if (item.Value is PendingTruth || ReadTruthOf(predicate, call.Syntax, item.Value) is not { } holds)
            {
                isData = false;
                return;
            }

            Program.If(isAll ? ConstantFolder.Not(holds) : holds, () =>
            {
                Program.Emit(new Assign(result, Literal.Bool(!isAll)));
                Program.Exit(end);
            });
        }));
        return isData ? result : null;
    }

    private Datum? ReadTruthOf(Node predicate, SyntaxNode call, Node item) => TryReadData(() => Invoke(predicate, call, item), mayFail: true);

    private Node One(Sequence source, IInvocationOperation call, Datum? otherwise)
    {
        (string name, SyntaxNode syntax) = (call.TargetMethod.Name, call.Syntax);
        bool isLast = name.StartsWith("Last", StringComparison.Ordinal), isSingle = name.StartsWith("Single", StringComparison.Ordinal);
        Sequence found = Indexable(isLast ? source : Take(source, Literal.Int(isSingle ? 2 : 1)), syntax);
        Datum count = Program.Fix(found.Count!(), "count"), isEmpty = ConstantFolder.Compare(count, "==", Literal.Int(0));
        Program.ThrowIf(isSingle ? ConstantFolder.Compare(count, ">", Literal.Int(1)) : Literal.False, "InvalidOperationException(\"Sequence contains more than one element.\")", syntax.Quote());
        Program.ThrowIf(otherwise is null ? isEmpty : Literal.False, NoElements, syntax.Quote());
        return Choose(otherwise is null ? Literal.False : isEmpty, () => otherwise!, () => found.At!(isLast ? ConstantFolder.Subtract(count, Literal.Int(1)) : Literal.Int(0)).Value, syntax);
    }

    /// <summary>The arguments are the function; or a seed and the function; or those and what makes the result.</summary>
    private Node Fold(Sequence source, Node[] arguments, SyntaxNode syntax)
    {
        if (arguments is [var only] && Indexable(source, syntax) is var all)
            return Fold(Skip(all, Literal.Int(1)), [ElementAt(all, Literal.Int(0), syntax), only], syntax);

        Node folded = Widening(shapes =>
        {
            Place total = Declare(shapes.Of(shapes) ?? ShapeOf(arguments[0], syntax), "total", arguments[0], shapes, syntax, isMutable: false);
            source.Each(item => Store(total, Invoke(arguments[1], syntax, Load(total), item.Value), syntax));
            return Load(total);
        });
        return arguments.Length == 3 ? Invoke(arguments[2], syntax, folded) : folded;
    }
}
