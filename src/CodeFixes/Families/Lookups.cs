using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.CodeFixes;

/// <summary>One place where a collection is indexed with a parameter plus a constant.</summary>
internal sealed record Lookup(IOperation Collection, int Dimension, int Offset)
{
    public bool HoldsVariables => Collection.DescendantsAndSelf().OfType<IMemberReferenceOperation>().Any(static reference => reference.Member.IsVariable());
}

/// <summary>What a method's body indexes with one of its parameters.</summary>
/// <param name="body">The method's body.</param>
/// <param name="parameter">The index or key.</param>
/// <param name="outer">The parameters that have their loops already.</param>
internal sealed class Lookups(IOperation body, IParameterSymbol parameter, IParameterSymbol[] outer)
{
    public IEnumerable<Lookup> All =>
        from operation in body.Descendants()
        from index in IndexesOf(operation).Select(static (value, dimension) => (Value: value, Dimension: dimension))
        let offset = OffsetOf(index.Value)
        let collection = (operation as IArrayElementReferenceOperation)?.ArrayReference ?? ((IPropertyReferenceOperation)operation).Instance
        where offset is not null && collection is not null
        select new Lookup(collection, index.Dimension, offset.Value);

    /// <summary>Whether the body branches on the parameter, as one does to treat the first or last index apart.</summary>
    public bool IsTested => body.Descendants().Select(ConditionOf).Any(condition => condition is not null && Mentions(condition));

    /// <summary>Whether the collection can be named outside the method, in this parameter's loop.</summary>
    public bool IsInReach(Lookup lookup) => lookup.Collection.DescendantsAndSelf().All(part => part switch
    {
        IParameterReferenceOperation { Parameter: var read } => outer.Contains(read, SymbolEqualityComparer.Default) || read.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor },
        _ => part is IMemberReferenceOperation or IInstanceReferenceOperation or IArrayElementReferenceOperation or IArgumentOperation or ILiteralOperation or IConversionOperation { IsImplicit: true },
    });

    private static IEnumerable<IOperation> IndexesOf(IOperation operation) => operation switch
    {
        IArrayElementReferenceOperation element => element.Indices.AsEnumerable(),
        IPropertyReferenceOperation { Arguments.Length: 1 } indexer => [indexer.Arguments[0].Value],
        _ => [],
    };

    private static IOperation? ConditionOf(IOperation operation) => operation switch
    {
        IConditionalOperation choice => choice.Condition,
        ISwitchOperation choice => choice.Value,
        ISwitchExpressionOperation choice => choice.Value,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => either.LeftOperand,
        _ => null,
    };

    private bool IsParameter(IOperation operation) => operation is IParameterReferenceOperation read && SymbolEqualityComparer.Default.Equals(read.Parameter, parameter);

    /// <summary>A test of Open[i] is no test of i.</summary>
    private bool Mentions(IOperation operation) => IsParameter(operation) || (!IndexesOf(operation).Any() && operation.ChildOperations.Any(Mentions));

    private int? OffsetOf(IOperation index) => index switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, RightOperand.ConstantValue.Value: int step } sum => OffsetOf(sum.LeftOperand) + step,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, LeftOperand.ConstantValue.Value: int step } sum => OffsetOf(sum.RightOperand) + step,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract, RightOperand.ConstantValue.Value: int step } sum => OffsetOf(sum.LeftOperand) - step,
        _ => IsParameter(index) ? 0 : null,
    };
}
