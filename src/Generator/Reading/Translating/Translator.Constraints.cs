using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Conditions that must hold. They are read from the top down, so that a negation is pushed in to the comparisons.
internal sealed partial class Translator
{
    private static bool IsConstant(IOperation? operation, bool value) => operation?.ConstantValue is { HasValue: true, Value: bool constant } && constant == value;

    /// <summary>Whether it makes rows even with no variable in it.</summary>
    private bool IsRowShaped(IOperation operation, Frame frame) => operation is IInvocationOperation call
        ? IsCountedFamily(call)
        : operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual or BinaryOperatorKind.Equals } comparison
            && IsBuiltIn(comparison, frame) && TypeOf(comparison.LeftOperand, frame).IsNumber;

    /// <summary>What is only stored may fail, and C# would then have passed over the rest of it.</summary>
    private void Require(IOperation condition, Frame frame, Demand demand) => Nested(condition, frame, () =>
        context.AllowsLogic && demand.Target is not null && Uses.Any(condition, frame) ? Unchanging(condition.Syntax, () => RequireHere(condition, frame, demand)) : RequireHere(condition, frame, demand));

    private bool RequireHere(IOperation condition, Frame frame, Demand demand)
    {
        if (!TryRequireParts(condition, frame, demand))
            Require(Uses.Any(condition, frame) ? ReadWhole(condition, frame) : ReadCondition(condition, frame), demand, condition.Syntax);
        return true;
    }

    /// <summary>These would come straight back here.</summary>
    private Node ReadWhole(IOperation condition, Frame frame) => condition is IConditionalOperation choice && Uses.Any(choice.Condition, frame)
        ? Choose(ReadCondition(choice.Condition, frame), () => Read(choice.WhenTrue, frame), () => Read(choice.WhenFalse!, frame), choice.Syntax)
        : Read(condition, frame);

    private bool TryRequireParts(IOperation condition, Frame frame, Demand demand)
    {
        switch (condition)
        {
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not when Uses.Any(not, frame):
                Require(not.Operand, frame, demand.Negated);
                return true;
            case IBinaryOperation { LeftOperand.Type.SpecialType: SpecialType.System_Boolean } logic:
                return TryRequireLogic(logic, frame, demand);
            case IBinaryOperation comparison when IsBuiltIn(comparison, frame) && TypeOf(comparison.LeftOperand, frame).IsNumber:
                return TryRequireComparison(comparison, frame, demand);
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                return TryRequireChoice(choice, otherwise, frame, demand);
            case ISwitchExpressionOperation choice when Uses.Any(choice, frame):
                RequireArms(ReadSubject(choice.Value, frame), choice, 0, frame, demand);
                return true;
            case IIsPatternOperation test when Uses.Any(test, frame):
                RequirePattern(Fix(Read(test.Value, frame), "subject"), test, frame, demand);
                return true;
            default:
                return (condition is IInvocationOperation call && TryRequireFamily(call, frame, demand)) || TryRequireHelper(condition, frame, demand);
        }
    }

    private void Require(Node value, Demand demand, SyntaxNode syntax)
    {
        switch (value)
        {
            case Datum holds:
                Program.If(demand.IsNegated ? holds : ConstantFolder.Not(holds), () => Program.Emit(Impossible(demand, syntax)));
                break;
            case Compared { IsWhole: true } compared:
                RequireWhole(compared, demand);
                break;
            case Compared compared:
                Program.Emit(new Comparison(demand.Target, compared.Left, RelationOf(compared.Operator, demand, compared.Syntax), compared.Right, context.SiteOf(compared.Syntax)));
                break;
            case Indicator binary:
                RequireBinary(binary, demand, syntax);
                break;
            case PendingTruth pending:
                pending.Require(demand);
                break;
            case StoredTruth stored when !demand.IsNegated || context.AllowsLogic:
                Program.Emit(new Require(demand.Target, demand.IsNegated ? new Negation(stored.Holder) : stored.Holder, context.SiteOf(syntax)));
                break;
            case not NoValue:
                throw NeedsIntegers(syntax, "!");
        }
    }

    private Comparison Impossible(Demand demand, SyntaxNode syntax) =>
        new(demand.Target, new DataTerm(Literal.Zero), Relation.AtLeast, new DataTerm(Literal.One), context.SiteOf(syntax));

    private Relation RelationOf(BinaryOperatorKind kind, Demand demand, SyntaxNode syntax) => (TokenOf(kind), demand.IsNegated) switch
    {
        ("<=", false) or (">", true) => Relation.AtMost,
        (">=", false) or ("<", true) => Relation.AtLeast,
        ("==", false) or ("!=", true) => Relation.Equal,
        ("<" or ">", false) => throw context.Fault(FindingKind.StrictComparison, syntax, TokenOf(kind)!),
        ("<=" or ">=", true) => throw context.Unreadable(syntax, $"it must fail here, which makes it strict; write it with '{TokenOf(kind)![0]}'"),
        _ => throw context.Fault(FindingKind.Disjunction, syntax, "!=", "between integers it is allowed, so compare those, or give each side a margin and join the two with ||"),
    };

    /// <summary>A comparison of data alone is a row too, so that it has a name in a conflict.</summary>
    private bool TryRequireComparison(IBinaryOperation comparison, Frame frame, Demand demand)
    {
        if (!Uses.Any(comparison, frame) && (demand.IsNegated || !IsRowShaped(comparison, frame)))
            return false;

        Node[] sides = ReadInOrder([comparison.LeftOperand, comparison.RightOperand], frame);
        bool isData = sides is [Datum, Datum] && (demand.IsNegated || !IsRowShaped(comparison, frame) || sides is [Literal { Rounded: not null }, Literal] or [Literal, Literal { Rounded: not null }]);
        Node value = isData
            ? Apply(comparison.OperatorKind, sides[0], sides[1], DataType.Boolean, false, comparison.Syntax)
            : new Compared(AsLinear(sides[0], comparison.LeftOperand.Syntax), comparison.OperatorKind, AsLinear(sides[1], comparison.RightOperand.Syntax), comparison.Syntax, IsWhole(comparison.LeftOperand, frame));
        Require(value, demand, comparison.Syntax);
        return true;
    }

    private bool TryRequireLogic(IBinaryOperation logic, Frame frame, Demand demand)
    {
        bool isAnd = logic.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And;
        bool isOr = logic.OperatorKind is BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or;
        if (demand.IsNegated ? isOr : isAnd)
        {
            RequireEach(OperandsOf(logic), frame, demand, logic.Syntax);
            return true;
        }

        if (!Uses.Any(logic, frame))
            return false;

        IOperation[] operands = [.. OperandsOf(logic)];
        if (!(isAnd || isOr))
        {
            RequireWhole(CompareTruths(logic, frame), demand);
            return true;
        }

        // 'condition || constraint' applies unless the condition on data holds.
        void From(int next, IOperation[] constraints)
        {
            if (next == operands.Length && constraints.Length > 1)
                RequireAny(take => Array.ForEach(constraints, constraint => take(AlternativeOf(constraint, frame))), demand, logic.Syntax, endsEarly: true);
            else if (next == operands.Length)
                Require(constraints is [var only] ? new PendingTruth(asked => Require(only, frame, asked)) : Literal.Bool(demand.IsNegated), demand, logic.Syntax);
            else if (Program.Try(() => Unchanging(constraints.Length > 0 ? logic.Syntax : null, () => TryReadData(operands[next], frame))) is { } guard)
                Program.If(demand.IsNegated ? guard : ConstantFolder.Not(guard), () => Nested(logic, frame, () => { From(next + 1, constraints); return true; }));
            else
                From(next + 1, constraints.Length == 0 || context.AllowsLogic ? [.. constraints, operands[next]] : throw NeedsIntegers(logic.Syntax, isOr ? "||" : "&& under a negation"));
        }

        From(0, []);
        return true;
    }

    /// <summary>A condition may mention what holds variables and still be data, if it reads only their keys.</summary>
    private Datum? TryReadData(IOperation condition, Frame frame) => TryReadData(() => Read(condition, frame), mayFail: Uses.Any(condition, frame));

    private Datum? TryReadData(Func<Node?> read, bool mayFail) => TryReadPlain(read, mayFail) as Datum;

    /// <summary>Null unless it is data or a binary.</summary>
    private Node? TryReadPlain(Func<Node?> read, bool mayFail)
    {
        bool wasTrying = wantsData;
        wantsData = true;
        try
        {
            return read() is (Datum or Indicator) and var plain ? plain : null;
        }
        catch (ModelFaultException) when (mayFail)
        {
            return null;
        }
        finally
        {
            wantsData = wasTrying;
        }
    }

    private void RequireEach(IEnumerable<IOperation> operands, Frame frame, Demand demand, SyntaxNode syntax)
    {
        List<(Statement[] Steps, Datum? Holds)> parts = [];
        foreach (IOperation operand in operands)
        {
            (Statement[] steps, Datum? holds) = Program.Nest(() => RequirePart(operand, frame, demand));
            if (parts is [.., (var previous, null)] && RangedRows.Join(previous, steps, context.SiteOf(syntax)) is { } range)
                parts[^1] = (range, null);
            else
                parts.Add((steps, holds));
        }

        // As in C#, nothing is read past a condition on data that fails.
        void From(int first)
        {
            for (int part = first; part < parts.Count; part++)
            {
                void Write(Statement[] steps) => Under(parts.Count == 1 ? [] : [new Level(Literal.Int(part))], () => Program.Splice(steps));

                Datum? holds = part + 1 == parts.Count ? Literal.True : parts[part].Holds;
                if (holds is null)
                    holds = WritePart(parts[part].Steps, demand, Write);
                else
                    Write(parts[part].Steps);
                if (holds is not Literal { IsZero: false })
                {
                    Program.If(holds, () => From(part + 1));
                    return;
                }
            }
        }

        From(0);
    }

    private Datum? RequirePart(IOperation operand, Frame frame, Demand demand)
    {
        // Beside logic, a comparison of counts or indexes is a guard, as 't > 0' is.
        bool isGuard = operand is IBinaryOperation comparison && IsWhole(comparison.LeftOperand, frame);
        if ((IsRowShaped(operand, frame) && !isGuard) || Uses.Any(operand, frame))
        {
            // One fault must hide no other, unless this reading may yet be thrown away.
            if (demand.Target is null && !Program.ForbidsEffects)
                context.Attempt(() => Program.Try(() => { Require(operand, frame, demand); return operand; })!);
            else
                Require(operand, frame, demand);
            return null;
        }

        Datum value = Program.Fix(ReadCondition(operand, frame), "holds");
        Require(value, demand, operand.Syntax);
        return demand.IsNegated ? ConstantFolder.Not(value) : value;
    }

    private bool TryRequireChoice(IConditionalOperation choice, IOperation otherwise, Frame frame, Demand demand)
    {
        if (Program.Try(() => TryReadData(choice.Condition, frame)) is { } condition)
        {
            Program.If(condition, () => Require(choice.WhenTrue, frame, demand), () => Require(otherwise, frame, demand));
            return true;
        }

        bool failsIfTrue = IsConstant(choice.WhenTrue, demand.IsNegated);
        if (!failsIfTrue && !IsConstant(otherwise, demand.IsNegated))
        {
            if (context.AllowsLogic)
                RequireEither(AsSteering(Read(choice.Condition, frame), choice.Condition.Syntax), () => Require(choice.WhenTrue, frame, demand), () => Require(otherwise, frame, demand), choice.Syntax);
            return context.AllowsLogic;
        }

        Statement[] first = Program.Nest(() => Require(choice.Condition, frame, demand with { IsNegated = failsIfTrue }));
        Datum goesOn = WritePart(first, demand, steps => Under([new Level(Literal.Int(0))], () => Program.Splice(steps)));
        Program.If(goesOn, () => Under([new Level(Literal.Int(1))], () => Require(failsIfTrue ? otherwise : choice.WhenTrue, frame, demand)));
        return true;
    }

    private void RequireArms(Datum subject, ISwitchExpressionOperation choice, int arm, Frame frame, Demand demand)
    {
        if (arm == choice.Arms.Length)
            NoMatch(choice);
        else
            Program.If(Matches(subject, choice.Arms[arm].Pattern, choice.Arms[arm].Guard, frame), () => Require(choice.Arms[arm].Value, frame, demand), () => RequireArms(subject, choice, arm + 1, frame, demand));
    }

    private void Numbered(Statement[][] parts)
    {
        for (int part = 0; part < parts.Length; part++)
            Under(parts.Length == 1 ? [] : [new Level(Literal.Int(part))], () => Program.Splice(parts[part]));
    }
}
