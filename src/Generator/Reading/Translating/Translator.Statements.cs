using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Statements that steer: blocks, branches, loops and jumps. Only data may steer a loop.
internal sealed partial class Translator
{
    private void ExecuteAll(IEnumerable<IOperation> statements, Frame frame)
    {
        IOperation[] all = [.. statements];
        for (int next = 0; next < all.Length && !Program.HasJumped; next++)
        {
            lastTest = null;
            Execute(all[next], frame);
            if (lastTest is (var test, not Literal { IsZero: false } and var goesOn) && test == all[next])
            {
                Program.If(goesOn, () => ExecuteAll(all.Skip(next + 1), frame));
                return;
            }
        }
    }

    private void Execute(IOperation? statement, Frame frame)
    {
        if (statement is null or IEmptyOperation or ILocalFunctionOperation)
            return;

        Nested(statement, frame, () =>
        {
            Steer(statement, frame);
            return true;
        });
    }

    private void Steer(IOperation statement, Frame frame)
    {
        switch (statement)
        {
            case IBlockOperation block:
                ExecuteAll(block.Operations, frame);
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation declarator in group.Declarations.SelectMany(static declaration => declaration.Declarators))
                    DeclareLocal(declarator, frame);
                break;
            case IExpressionStatementOperation or IThrowOperation:
                Read((statement as IExpressionStatementOperation)?.Operation ?? statement, frame);
                break;
            case IConditionalOperation branch when !TryRequireInstead(branch, frame):
                ExecuteBranch(branch, frame);
                break;
            case IConditionalOperation:
                break;
            case ISwitchOperation choice:
                Leaving(choice.ExitLabel, "decided", frame, () => ExecuteSwitch(choice, frame));
                break;
            case ILoopOperation loop:
                Leaving(loop.ExitLabel, "after", frame, () => ExecuteLoop(loop, frame));
                break;
            case IBranchOperation { BranchKind: not BranchKind.GoTo } jump:
                Program.Exit(frame.Labels.TryGetValue(jump.Target, out Label? label) ? label : throw new ModelFaultException(null));
                break;
            case IReturnOperation end:
                (frame.Returns ?? throw new ModelFaultException(null))(end);
                if (end.Kind != OperationKind.YieldReturn && !Program.HasJumped)
                    Program.Exit(frame.End!);
                break;
            default:
                CopyStatement(statement, frame);
                break;
        }
    }

    private void CopyStatement(IOperation statement, Frame frame)
    {
        if (statement is IUsingDeclarationOperation or ILabeledOperation || Uses.Any(statement, frame) || Usage.JumpsOut(statement))
            throw context.Unreadable(statement.Syntax, "beside variables, use declarations, assignments, loops, if, switch and return; move this statement into a method that reads only data");
        Program.Emit(new Run(new Fragment(context, this, frame).Statement(statement)));
    }

    private void Leaving(ILabelSymbol target, string name, Frame frame, Action write) => Program.Block(frame.Labels[target] = Program.NewLabel(name), write);

    private void ExecuteSwitch(ISwitchOperation choice, Frame frame)
    {
        Datum subject = ReadSubject(choice.Value, frame);
        Datum Test(ICaseClauseOperation clause) => clause switch
        {
            IPatternCaseClauseOperation pattern => Matches(subject, pattern.Pattern, pattern.Guard, frame),
            ISingleValueCaseClauseOperation single => Read(single.Value, frame) is Datum value && value.Type.IsPlain && subject.Type.IsPlain
                ? ConstantFolder.Compare(subject, "==", Retype(value, subject.Type))
                : Access.Of(DataType.Boolean, "object.Equals({0}, {1})", subject, ReadCondition(single.Value, frame)),
            _ => Literal.False,
        };

        // Every section ends in a jump, so those that follow run only if it didn't match.
        foreach (ISwitchCaseOperation section in choice.Cases.OrderBy(static section => section.Clauses.Any(static clause => clause.CaseKind == CaseKind.Default)))
        {
            if (Program.HasJumped)
                return;

            Datum AnyFrom(int clause) => clause == section.Clauses.Length - 1
                ? Test(section.Clauses[clause])
                : (Datum)Choose(Test(section.Clauses[clause]), static () => Literal.True, () => AnyFrom(clause + 1), section.Syntax);

            Program.If(section.Clauses.Any(static clause => clause.CaseKind == CaseKind.Default) ? Literal.True : AnyFrom(0), () => ExecuteAll(section.Body, frame));
        }
    }

    private void ExecuteLoop(ILoopOperation loop, Frame frame)
    {
        (Level[] outside, Level[] start) = (frame.Path, frame.PathTo(loop));
        void Turn(params Level[] levels)
        {
            frame.Path = [.. start, .. levels];
            Leaving(loop.ContinueLabel, "next", frame, () => Execute(loop.Body, frame));
            frame.Path = outside;
        }

        switch (loop)
        {
            case IForEachLoopOperation { IsAsynchronous: false } each:
                Sequence sequence = ReadSequence(each.Collection, frame);
                loopName = (each.LoopControlVariable as IVariableDeclaratorOperation)?.Symbol.Name;
                sequence.Each(item =>
                {
                    BindTo(each.LoopControlVariable, item.Value, frame);
                    Turn(item.Path);
                });
                break;
            case IForLoopOperation counted:
                ExecuteAll(counted.Before, frame);
                Node? counter = counted.Locals is [{ Type.SpecialType: SpecialType.System_Int32 } first, ..] ? Loaded(frame.Find(first)) : null;
                Repeat(counted.Condition, counter as Datum, loop, frame, level =>
                {
                    Turn(level);
                    ExecuteAll(counted.AtLoopBottom, frame);
                });
                break;
            case IWhileLoopOperation { ConditionIsTop: true } guarded:
                Repeat(guarded.Condition, null, loop, frame, level => Turn(level));
                break;
            case IWhileLoopOperation { Condition: { } condition }:
                Repeat(null, null, loop, frame, level =>
                {
                    Turn(level);
                    if (!Program.HasJumped)
                        Program.If(ConstantFolder.Not(ReadCondition(condition, frame)), () => Program.Exit(frame.Labels[loop.ExitLabel]));
                });
                break;
            default:
                throw context.Unreadable(loop.Syntax, "a solve can't wait; read the data first");
        }
    }

    /// <summary>Rows are named by the loop's counter, or by the number of its turn if it has none.</summary>
    private void Repeat(IOperation? condition, Datum? counter, ILoopOperation loop, Frame frame, Action<Level> body)
    {
        Local? turn = counter is null && frame.Parts is not null ? Program.Declare(DataType.Int, "turn", Literal.Int(-1)) : null;
        (Statement[] test, Datum holds) = Program.Nest(() => condition is null ? Literal.True : ReadCondition(condition, frame));
        Program.Emit(new While(test, holds, Program.Nest(() =>
        {
            if (turn is not null)
                Program.Emit(new Assign(turn, ConstantFolder.Add(turn, Literal.Int(1))));
            body(new Level(counter ?? (Datum?)turn ?? Literal.Int(0)));
        }), context.SiteOf((condition ?? loop).Syntax)));
    }
}
