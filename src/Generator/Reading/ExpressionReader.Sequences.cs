using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// LINQ as a loop: Where, Select and Cast over a variable array, a list of data or Enumerable.Range.
internal sealed partial class ExpressionReader
{
    private const string SequenceAdvice = "LINQ is read only as Where, Select, Sum and All over an array, a list or Enumerable.Range; write anything else as Sum(count, i => ...) or All(count, i => ...)";

    private static IOperation Unwrapped(IOperation source) => source.WithoutConversions() is ITranslatedQueryOperation query ? query.Operation.WithoutConversions() : source.WithoutConversions();

    private static bool IsStage(IOperation source) => source is IInvocationOperation call && (IsLinq(call, "Select") || IsLinq(call, "Where") || IsLinq(call, "Cast"));

    /// <summary>The type of the items, if the source can be indexed and counted.</summary>
    private static ITypeSymbol? ItemTypeOf(IOperation source) => source.Type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
        INamedTypeSymbol { Name: "List" or "IList" or "IReadOnlyList", ContainingNamespace.Name: "Generic", TypeArguments: [var item] } => item,
        _ => null,
    };

    /// <summary>A query over data stays data unless the whole call reads a variable.</summary>
    private bool IsSequence(IOperation source, IInvocationOperation whole, Scope? scope)
    {
        source = Unwrapped(source);
        if (IsStage(source))
            return Nested(source, () => IsSequence(ValuesOf(ArgumentsOf(source))[0], whole, scope));
        if (Uses.FirstUse(source, scope) is not null)
            return source.Type is IArrayTypeSymbol;
        return (source is IInvocationOperation range && IsLinq(range, "Range")) || (ItemTypeOf(source) is not null && source.Type.IsNameable() && Uses.FirstUse(whole, scope) is not null);
    }

    private T OverSequence<T>(IOperation source, IOperation lambda, Scope? scope, ItemReader<T> readItem, Func<Loop, T, T> close)
    {
        source = Unwrapped(source);
        IOperation[] values = ValuesOf(ArgumentsOf(source));
        if (source is IInvocationOperation range && IsLinq(range, "Range"))
        {
            Datum from = ReadIndex(values[0], scope);
            Datum to = ConstantFolder.Sum(DataType.Int, [new(false, from), new(false, ReadIndex(values[1], scope))], false, default);
            return InLoop(range, lambda, from, to, index => readItem(index, null), close);
        }

        if (!IsStage(source))
        {
            return Read(source, scope) switch
            {
                VariableArray array => OverElements(source, array.Variable, [], readItem, close),
                Datum list when ItemTypeOf(source) is { } item => OverList(source, list, item.ToDataType(), scope, readItem, close),
                _ => throw context.Unreadable(source.Syntax, SequenceAdvice),
            };
        }

        // An item's position is the loop's index only straight after a list.
        LoopIndex? position = ItemTypeOf(Unwrapped(values[0])) is null ? null : new LoopIndex(loopDepth);
        return ((IInvocationOperation)source).TargetMethod.Name switch
        {
            "Select" => OverSequence(values[0], values[1], scope, (item, filter) => readItem(Apply(values[1], item, scope, Read, position), filter), close),
            "Where" => OverSequence(values[0], values[1], scope, (item, filter) =>
                readItem(item, ConstantFolder.ShortCircuit("&&", filter ?? Literal.Bool(true), () => Apply(values[1], item, scope, ReadCondition, position))), close),
            _ => OverSequence(values[0], lambda, scope, readItem, close),
        };
    }

    private T OverList<T>(IOperation source, Datum list, DataType itemType, Scope? scope, ItemReader<T> readItem, Func<Loop, T, T> close)
    {
        string measure = source.Type is IArrayTypeSymbol ? "{0}.Length" : "{0}.Count";
        Datum count = ReadLength(source, null, scope) ?? new Access(DataType.Int, measure, measure, (Datum[])[list]);
        return InLoop(source, null, Literal.Int(0), count, index => readItem(ElementOf(list, source, [index], itemType, context.SiteOf(source.Syntax)), null), close);
    }

    private T OverElements<T>(IOperation source, int variable, Datum[] indexes, ItemReader<T> readItem, Func<Loop, T, T> close)
    {
        EquatableArray<Datum> lengths = context.Variables[variable].Lengths;
        return indexes.Length == lengths.Count
            ? readItem(new VariableTerm(variable, indexes, context.SiteOf(source.Syntax)), null)
            : InLoop(source, null, Literal.Int(0), lengths[indexes.Length], index => OverElements(source, variable, [.. indexes, index], readItem, close), close);
    }
}
