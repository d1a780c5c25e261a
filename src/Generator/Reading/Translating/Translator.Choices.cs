using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Expressions that choose by data: ?:, ??, switch and patterns.
internal sealed partial class Translator
{
    private Node? ReadConditional(IConditionalOperation conditional, Frame frame)
    {
        if (conditional.WhenFalse is not { } otherwise || conditional.IsRef || !CanHoldResult(conditional, frame))
            return null;
        if ((IsConstant(conditional.WhenTrue, false) || IsConstant(otherwise, false)) && Uses.Any(conditional.Condition, frame))
            return StoreTruth(demand => Require(conditional, frame, demand));

        (Node condition, Func<Node> whenTrue, Func<Node> whenFalse) = (ReadSteering(conditional.Condition, frame), () => Read(conditional.WhenTrue, frame), () => Read(otherwise, frame));
        return condition is Indicator binary ? Choose(binary, whenTrue, whenFalse, conditional.Syntax) : Choose((Datum)condition, whenTrue, whenFalse, conditional.Syntax);
    }

    private bool CanHoldResult(IOperation choice, Frame frame) => (TypeOf(choice, frame).IsNameable && choice.Type?.IsRefLikeType == false) || Uses.Any(choice, frame);

    private Node? ReadCoalesce(ICoalesceOperation coalesce, Frame frame)
    {
        DataType type = TypeOf(coalesce, frame);
        bool isNullable = coalesce.Value.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        if (!type.IsNameable || coalesce.ValueConversion.IsUserDefined || (!isNullable && !Uses.Any(coalesce, frame)))
            return null;

        Node first = Read(coalesce.Value, frame);
        if (first is not Datum optional)
            return first;

        Datum value = Program.Fix(optional, "optional");
        Datum present = type.IsPlain && isNullable ? new Cast(type, Access.Of(DataType.Inferred, "{0}.Value", value) with { Display = "{0}" }) : new Cast(type, value);
        return Choose(Access.Of(DataType.Boolean, "({0} is not null)", value), () => present, () => Read(coalesce.WhenNull, frame), coalesce.Syntax);
    }

    private Node Choose(Datum condition, Func<Node> whenTrue, Func<Node> whenFalse, SyntaxNode syntax)
    {
        if (condition is Literal known)
            return known.IsZero ? whenFalse() : whenTrue();

        (Statement[] Steps, Node Value)[] sides = [Program.Nest(whenTrue), Program.Nest(whenFalse)];
        if (sides is [([], Datum first), ([], Datum second)])
            return new Choice(first.Type, condition, first, second);

        Shape[] shapes = [.. sides.Where(static side => side.Value is not NoValue).Select(side => ShapeOf(side.Value, syntax))];
        Place? result = shapes.Length == 0 ? null : Declare(shapes.Aggregate((left, right) => Join(left, right, syntax)), "chosen", null, new Shapes(), syntax, isMutable: false);
        Statement[] Ending((Statement[] Steps, Node Value) side) => [.. side.Steps, .. side.Value is NoValue ? [] : Program.Nest(() => Store(result!, side.Value, syntax))];

        Program.If(condition, Ending(sides[0]), Ending(sides[1]));
        return result is null ? NoValue.Instance : Load(result);
    }

    private Node? ReadSwitch(ISwitchExpressionOperation choice, Frame frame)
    {
        if (!CanHoldResult(choice, frame) || (!TypeOf(choice.Value, frame).IsPlain && !Uses.Any(choice, frame)))
            return null;

        Datum subject = ReadSubject(choice.Value, frame);
        Node From(int arm) => arm == choice.Arms.Length
            ? NoMatch(choice)
            : Nested(choice, frame, () => Choose(Matches(subject, choice.Arms[arm].Pattern, choice.Arms[arm].Guard, frame), () => Read(choice.Arms[arm].Value, frame), () => From(arm + 1), choice.Syntax));

        return From(0);
    }

    private NoValue NoMatch(ISwitchExpressionOperation choice)
    {
        Program.ThrowIf(Literal.True, "Runtime.CompilerServices.SwitchExpressionException()", choice.Value.Syntax.Quote() + " switch");
        return NoValue.Instance;
    }

    private Datum ReadSubject(IOperation subject, Frame frame) => Program.Fix(ReadCondition(subject, frame), "subject");

    private Node ReadIs(IIsPatternOperation test, Frame frame) =>
        ReadTruth(test, frame, () => AsDatum(Read(test.Value, frame)) is { } subject ? Matches(Program.Fix(subject, "subject"), test.Pattern, null, frame) : null);

    private Datum Matches(Datum subject, IPatternOperation pattern, IOperation? guard, Frame frame)
    {
        if (Uses.First(pattern, frame) is { } read)
            throw context.Unreadable(read.Syntax, "a pattern on an object can't look at its variables; test them beside it, as in 'item is not null && item.On && item.Load >= 1'");

        Datum matches = TestNumber(subject, pattern, frame) ?? Evaluate(new Fragment(context, this, frame).Pattern(subject, pattern));
        return guard is null ? matches : (Datum)Choose(matches, () => ReadCondition(guard, frame), static () => Literal.False, guard.Syntax);
    }

    /// <summary>A pattern of constants on a number or an enum, in a form that unrolling can work out.</summary>
    private Datum? TestNumber(Datum subject, IPatternOperation pattern, Frame frame)
    {
        Datum? Against(IOperation constant, string token) =>
            subject.Type.IsPlain && Read(constant, frame) is Literal value && value.Type == subject.Type ? ConstantFolder.Compare(subject, token, value) : null;

        return pattern switch
        {
            IDiscardPatternOperation => Literal.True,
            IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } } => Access.Of(DataType.Boolean, "({0} is null)", subject),
            IConstantPatternOperation constant => Against(constant.Value, "=="),
            IRelationalPatternOperation relation => Against(relation.Value, TokenOf(relation.OperatorKind)!),
            INegatedPatternOperation negated => TestNumber(subject, negated.Pattern, frame) is { } inner ? ConstantFolder.Not(inner) : null,
            IBinaryPatternOperation both when (TestNumber(subject, both.LeftPattern, frame), TestNumber(subject, both.RightPattern, frame)) is ({ } left, { } right) =>
                ConstantFolder.ShortCircuit(both.OperatorKind == BinaryOperatorKind.And ? "&&" : "||", left, () => right),
            _ => null,
        };
    }
}
