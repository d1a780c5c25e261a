using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The body of a constraint: comparisons, joined by && and All, and chosen by conditions on indexes or data.
internal sealed partial class ExpressionReader
{
    public ConditionNode ReadConstraint(IOperation operation, Scope? scope) => Nested(operation, () => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And } binary => ReadConjunction(binary, scope),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or } binary => ReadGuarded(binary, scope),
        IBinaryOperation binary when binary.LeftOperand.Type?.SpecialType != SpecialType.System_Boolean => ReadComparison(binary, scope),
        IConditionalOperation { WhenFalse: { } otherwise } choice when !IsIndivisible(choice.Condition) => BranchOn(
            ReadCondition(choice.Condition, scope), () => ReadConstraint(choice.WhenTrue, scope), () => ReadConstraint(otherwise, scope)),
        IInvocationOperation call when IsLinear(call, "All") || IsLinq(call, "All") => ReadFamily(call, scope),
        _ => Uses.FirstUse(operation, scope) is null ? null : Inline(operation, scope, ReadConstraint),
    } ?? ReadRequirement(operation, scope));

    private static ConditionNode BranchOn(Datum condition, Func<ConditionNode> whenTrue, Func<ConditionNode> whenFalse) => condition is Literal known
        ? known.IsZero ? whenFalse() : whenTrue()
        : new Branch(condition, whenTrue(), whenFalse());

    /// <summary>A condition on data alone: where it fails, no point is feasible.</summary>
    private ConditionNode ReadRequirement(IOperation operation, Scope? scope)
    {
        if (operation is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } && Uses.FirstUse(operation, scope) is not null)
            throw context.Unreadable(operation.Syntax, "a negated comparison is strict; turn the comparison round, with <= or >=");
        if (operation is not IInvocationOperation && Uses.FirstUse(operation, scope) is not null)
            throw context.Unreadable(operation.Syntax, "write a constraint with <=, >= or ==, joined by && and All");

        var impossible = new Comparison(new DataTerm(Literal.Zero), Relation.AtLeast, new DataTerm(Literal.One), context.SiteOf(operation.Syntax));
        return BranchOn(ReadDatum(operation, scope, FindingKind.VariableInCondition), static () => new NoRow(), () => impossible);
    }

    private ConditionNode? ReadFamily(IInvocationOperation call, Scope? scope)
    {
        IOperation[] values = ValuesOf(call.Arguments);
        if (!IsOneExpression(values[^1]) && Uses.FirstUse(call, scope) is null)
            return null;

        ConditionNode Member(Node item, Datum? filter) =>
            BranchOn(filter ?? Literal.Bool(true), () => Apply(values[^1], item, scope, ReadConstraint), static () => new NoRow());

        if (IsLinear(call, "All"))
            return OverRange<ConditionNode>(call, values, scope, Member, static (loop, body) => new Family(loop, body));
        return IsSequence(values[0], call, scope) ? OverSequence<ConditionNode>(values[0], values[1], scope, Member, static (loop, body) => new Family(loop, body)) : null;
    }

    /// <summary><c>condition || constraint</c> is a constraint that applies unless the condition on data holds.</summary>
    private ConditionNode? ReadGuarded(IBinaryOperation either, Scope? scope)
    {
        (IOperation? guard, IOperation rest) = (Uses.FirstUse(either.LeftOperand, scope), Uses.FirstUse(either.RightOperand, scope)) switch
        {
            (null, null) => (null, either),
            (null, _) => (either.LeftOperand, either.RightOperand),
            (_, null) => (either.RightOperand, either.LeftOperand),
            _ => throw context.Fault(FindingKind.Disjunction, either.Syntax, "||"),
        };
        return guard is null ? null : BranchOn(ReadCondition(guard, scope), static () => new NoRow(), () => ReadConstraint(rest, scope));
    }

    private Comparison? ReadComparison(IBinaryOperation comparison, Scope? scope)
    {
        Relation? relation = comparison.OperatorKind switch
        {
            BinaryOperatorKind.LessThanOrEqual => Relation.AtMost,
            BinaryOperatorKind.GreaterThanOrEqual => Relation.AtLeast,
            BinaryOperatorKind.Equals => Relation.Equal,
            _ => null,
        };
        if ((relation is null || !IsBuiltIn(comparison)) && Uses.FirstUse(comparison, scope) is null)
            return null;
        if (relation is { } known)
            return new Comparison(ReadLinear(comparison.LeftOperand, scope), known, ReadLinear(comparison.RightOperand, scope), context.SiteOf(comparison.Syntax));

        string token = (comparison.Syntax as BinaryExpressionSyntax)?.OperatorToken.Text ?? "";
        throw token is "<" or ">"
            ? context.Fault(FindingKind.StrictComparison, comparison.Syntax, token)
            : context.Fault(FindingKind.Disjunction, comparison.Syntax, token);
    }

    private ConditionNode? ReadConjunction(IBinaryOperation chain, Scope? scope)
    {
        if (IsIndivisible(chain) && Uses.FirstUse(chain, scope) is null)
            return null;

        var operands = new Stack<IOperation>();
        IOperation first = chain;
        for (; first is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And } link; first = link.LeftOperand)
            operands.Push(link.RightOperand);
        operands.Push(first);

        List<ConditionNode> parts = [];
        foreach (IOperation operand in operands)
        {
            ConditionNode part = context.Attempt(() => ReadConstraint(operand, scope)) ?? new NoRow();
            if (parts is [.., Comparison previous] && part is Comparison next && RangedRows.Join(previous, next, context.SiteOf(chain.Syntax)) is { } range)
                parts[^1] = range;
            else
                parts.Add(part);
        }

        return parts is [var only] ? only : new Conjunction(parts.ToArray());
    }
}
