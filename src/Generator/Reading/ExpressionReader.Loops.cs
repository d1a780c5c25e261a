using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The calls that mean a loop: Sum and Dot, and the lambdas that they take.
internal sealed partial class ExpressionReader
{
    private int readAtLoop;

    /// <summary>Reads what a loop does with each item, given the filter that the item has passed, if any.</summary>
    private delegate T ItemReader<T>(Node item, Datum? filter);

    private static bool IsLinear(IInvocationOperation call, string name) => call.TargetMethod.Name == name && call.TargetMethod.ContainingType.Is("SimplexGen", "Linear");

    private static bool IsLinq(IInvocationOperation call, string name) => call.TargetMethod.Name == name && call.TargetMethod.ContainingType.Is("System.Linq", "Enumerable");

    private Node? ReadCall(IInvocationOperation call, Scope? scope)
    {
        IOperation[] values = ValuesOf(call.Arguments);
        if (IsLinear(call, "Sum") && (IsOneExpression(values[^1]) || Uses.FirstUse(call, scope) is not null))
            return OverRange(call, values, scope, (index, _) => Apply(values[^1], index, scope, Read), (loop, body) => Add(loop, body, call));
        if (IsLinear(call, "Dot"))
            return ReadDot(call, values, scope);
        if ((IsLinq(call, "Sum") || call.TargetMethod.ContainingType.Is("SimplexGen", "RationalSums")) && IsPlain(call.Type) && IsSequence(values[0], call, scope)
            && (Uses.FirstUse(call, scope) is not null || call.Descendants().OfType<IDelegateCreationOperation>().All(IsOneExpression)))
        {
            return OverSequence(values[0], values[^1], scope, (item, filter) =>
            {
                Node term = values.Length == 1 ? item : Apply(values[1], item, scope, Read);
                return filter is null ? term : Choose(filter, term, new Literal(TypeOf(call), 0), call);
            }, (loop, body) => Add(loop, body, call));
        }

        if (call is { TargetMethod.Name: "GetLength", Instance: { } array } && values is [{ ConstantValue.Value: int dimension }])
            return ReadLength(array, dimension, scope);
        return ReadIndexFunction(call, values, scope) ?? Inline(call, scope, Read);
    }

    /// <summary>Min, Max and Abs of indexes bound loops and pick elements, so they must be known at compile time.</summary>
    private Datum? ReadIndexFunction(IInvocationOperation call, IOperation[] values, Scope? scope)
    {
        if (call.TargetMethod is not { Name: "Min" or "Max" or "Abs", ReturnType.SpecialType: SpecialType.System_Int32 } method
            || !(method.ContainingType.Is("System", "Math") || method.ContainingType.SpecialType == SpecialType.System_Int32)
            || Uses.FirstUse(call, scope) is not null)
        {
            return null;
        }

        // The result holds each argument twice.
        int readBefore = read;
        Datum first = ReadIndex(values[0], scope);
        Datum second = method.Name == "Abs" ? ConstantFolder.Apply(DataType.Int, "-", first) : ReadIndex(values[1], scope);
        Charge(call, 3 * (read - readBefore), 1, isCopy: true);
        Datum takesFirst = ConstantFolder.Apply(DataType.Boolean, method.Name == "Min" ? "<=" : ">=", first, second, false, default);
        return takesFirst is Literal known ? known.IsZero ? second : first : new Choice(DataType.Int, takesFirst, first, second);
    }

    private Node Add(Loop loop, Node body, IInvocationOperation call)
    {
        if (body is not Datum datum)
            return new Summation(loop, AsLinear(body, call));

        return new Total(TypeOf(call), loop, datum, Enumerable.Range(0, loop.Depth).Select(static Datum (depth) => new LoopIndex(depth)).ToArray());
    }

    private Summation? ReadDot(IInvocationOperation call, IOperation[] values, Scope? scope)
    {
        bool[] readsVariables = [.. values.Select(value => Uses.FirstUse(value, scope) is not null)];
        if (readsVariables is [false, false])
            return null;
        if (readsVariables is [true, true])
            throw context.Fault(FindingKind.ProductOfVariables, call.Syntax);

        (IOperation data, IOperation variables) = readsVariables[1] ? (values[0], values[1]) : (values[1], values[0]);
        if (Read(variables, scope) is not VariableArray { Variable: var variable })
            throw context.Unreadable(variables.Syntax, "give Dot a whole variable array, or write the sum with Sum");

        Datum list = ReadIndex(data, scope);
        while (list is Cast { Operand: Table or Access { Type.Code: [.., '[', ']'] } } cast)
            list = cast.Operand;

        Site site = context.SiteOf(call.Syntax);
        var index = new LoopIndex(loopDepth);
        DataType itemType = call.TargetMethod.TypeArguments is [var generic] ? generic.ToDataType() : DataType.Double;
        Datum factor = ConstantFolder.Convert(ElementOf(list, data, [index], itemType, site), context.NumberType);
        return new Summation(
            new Loop(loopDepth, "k", Literal.Int(0), context.Variables[variable].Lengths[0], site),
            new Scaled(new VariableTerm(variable, (Datum[])[index], site), factor, false, site));
    }

    /// <summary>Reads <c>(count, lambda)</c> or <c>(from, to, lambda)</c>.</summary>
    private T OverRange<T>(IInvocationOperation call, IOperation[] values, Scope? scope, ItemReader<T> readItem, Func<Loop, T, T> close)
    {
        Datum from = values.Length == 3 ? ReadIndex(values[0], scope) : Literal.Int(0);
        return InLoop(call, values[^1], from, ReadIndex(values[^2], scope), index => readItem(index, null), close);
    }

    private T InLoop<T>(IOperation source, IOperation? lambda, Datum from, Datum to, Func<Datum, T> readBody, Func<Loop, T, T> close)
    {
        string name = LambdaOf(lambda)?.Symbol.Parameters is [{ Type.SpecialType: SpecialType.System_Int32, Name: not ("_" or "") and var written }] ? written : "k";
        var loop = new Loop(loopDepth++, name, from, to, context.SiteOf(source.Syntax));
        (int readAtOuterLoop, readAtLoop) = (readAtLoop, read);
        try
        {
            return close(loop, readBody(new LoopIndex(loop.Depth)));
        }
        finally
        {
            loopDepth--;
            readAtLoop = readAtOuterLoop;
        }
    }

    private static IAnonymousFunctionOperation? LambdaOf(IOperation? function) =>
        (function?.WithoutConversions() as IDelegateCreationOperation)?.Target as IAnonymousFunctionOperation;

    private static bool IsOneExpression(IOperation function) =>
        LambdaOf(function) is { Symbol.Parameters.Length: 1 } lambda && ReadingContext.ReturnedBy(lambda.Body) is not null;

    /// <summary>Reads a lambda, or a helper named in its place, with its parameter bound to <paramref name="item"/>.</summary>
    private T Apply<T>(IOperation function, Node item, Scope? scope, Func<IOperation, Scope?, T> readBody, LoopIndex? position = null)
    {
        int size = item is LoopIndex ? 0 : read - readAtLoop;
        if (position is not null && LambdaOf(function) is { Symbol.Parameters: [var first, var second] } indexed && ReadingContext.ReturnedBy(indexed.Body) is { } returned)
            return readBody(returned, new Scope(new Scope(scope, second, position), first, item, size));
        if (LambdaOf(function) is { Symbol.Parameters: [var parameter] } lambda && ReadingContext.ReturnedBy(lambda.Body) is { } body)
            return readBody(body, new Scope(scope, parameter, item, size));
        if (function.WithoutConversions() is IDelegateCreationOperation { Target: IMethodReferenceOperation { Method: { Parameters: [var own] } helper } reference }
            && Uses.OwnMember(reference) is not null
            && ObstacleToInlining(helper, context.ExpressionBodyOf(helper)) is null)
        {
            return Within(helper, function.Syntax, () => readBody(context.ExpressionBodyOf(helper)!, new Scope(null, own, item, size)));
        }

        throw function.Descendants().Any(static operation => operation is IInvalidOperation)
            ? new ModelFaultException(null)
            : context.Unreadable(function.Syntax, "write a lambda of one parameter and one expression here, such as i => X[i]");
    }
}
