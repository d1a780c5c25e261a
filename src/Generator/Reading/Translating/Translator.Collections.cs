using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The methods of collections that hold variables.
internal sealed partial class Translator
{
    private Node? ReadCollectionCall(IInvocationOperation call, Frame frame)
    {
        (IOperation[] values, string name, SyntaxNode syntax) = (ValuesOf(call), call.TargetMethod.Name, call.Syntax);
        if (!IsOfLists(call) || name is not ("Add" or "AddRange" or "Clear" or "Clone" or "ForEach" or "ContainsKey" or "TryGetValue" or "GetValueOrDefault"))
            return null;

        return Program.Try<Node>(() => (name, Fix(Read(values[0], frame), "list")) switch
        {
            ("Add" or "AddRange", var holder) => AddTo(holder, call, values, frame),
            ("Clear", Sequence { Buffer: (ListShape { Key: null }, var buffers) }) when call.TargetMethod.ContainingType.Name == "List" => Empty(buffers),
            ("Clone", Sequence array) when values[0].Type is IArrayTypeSymbol { Rank: 1, ElementType.IsValueType: true } => Collected(array, syntax),
            ("ForEach", var holder) => ForEach(AsSequence(holder, syntax), ReadFunction(values[1], frame), syntax),
            (not "Clear" and not "Clone", Sequence { Contains: not null } map) => LookUp(map, call, values, frame),
            _ => null,
        });
    }

    private NoValue Empty(Datum[] buffers)
    {
        foreach (Datum buffer in buffers)
            Program.Emit(new Clear(buffer));
        return NoValue.Instance;
    }

    private NoValue ForEach(Sequence items, Node action, SyntaxNode syntax)
    {
        items.Each(item => Invoke(action, syntax, item.Value));
        return NoValue.Instance;
    }

    private NoValue? AddTo(Node holder, IInvocationOperation call, IOperation[] values, Frame frame)
    {
        SyntaxNode syntax = call.Syntax;
        Datum? key = values.Length == 3 ? Program.Fix(ReadDatum(values[1], frame, FindingKind.VariableInIndex), "key") : null;
        Sequence added = call.TargetMethod.Name == "Add" ? Single(Fix(Read(values[^1], frame), "item")) : Collected(ReadSequence(values[1], frame), syntax);
        if (holder is not Sequence { Buffer: var (shape, leaves) })
            return holder is Datum && !ItemShapeOf(added, syntax).HoldsVariables ? null : throw Holding(values[0], 1, ItemShapeOf(added, syntax), frame);

        added.Each(item =>
        {
            if (shape is MapShape map)
                AddEntry(map, leaves, key ?? throw context.Unreadable(syntax, "pass the key and the value apart"), item.Value, syntax);
            else
                Append(leaves, ItemOf(shape), item.Value, syntax);
        });
        return NoValue.Instance;
    }

    private Node LookUp(Sequence map, IInvocationOperation call, IOperation[] values, Frame frame)
    {
        Datum key = Program.Fix(ReadDatum(values[1], frame, FindingKind.VariableInIndex), "key"), isThere = Program.Fix(map.Contains!(key), "isThere");
        if (call.TargetMethod.Name == "ContainsKey")
            return isThere;

        bool isTry = call.TargetMethod.Name == "TryGetValue";
        Node otherwise = values.Length == 3 && !isTry ? Fix(Read(values[2], frame), "otherwise") : TypeOf(isTry ? values[2] : call, frame).IsNumber ? Literal.Zero : NoValue.Instance;
        Node value = Choose(isThere, () => map.Element!([key], call.Syntax), () => otherwise, call.Syntax);
        if (!isTry)
            return value;

        Store(PlaceOf(values[2], frame), value, call.Syntax);
        return isThere;
    }
}
