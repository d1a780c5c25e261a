using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Conditions that stand for many rows: All, helpers and statement bodies that return a condition, and conditions kept in locals.
internal sealed partial class Translator
{
    /// <summary>Whether a condition is being tried as data, so that storing its rows would be wasted work.</summary>
    private bool wantsData;

    private static bool IsCountedFamily(IInvocationOperation call) => IsLinear(call, "All")
        || (IsLinq(call, "All") && call.Arguments[0].DescendantsAndSelf().Any(static part => part is IInvocationOperation range && IsLinq(range, "Range")));

    /// <summary>Names the rows that are written by these indexes.</summary>
    private void Under(IReadOnlyList<Level> path, Action write)
    {
        Statement[] body = Program.Nest(write);
        if (Walk.Statements(body).Any(static statement => statement is RowStatement { Target: null }))
        {
            foreach (Level level in path.Reverse())
            {
                context.Types.NoteKey(level.Key?.Type);
                body = [new Indexed(level, body)];
            }
        }

        Program.Splice(body);
    }

    /// <summary>Reads a condition as data or as a binary if it is that, and else stores its rows.</summary>
    private Node ReadTruth(IOperation condition, Frame frame, Func<Node?> asData)
    {
        if (Program.Try(() => TryReadPlain(asData, mayFail: false)) is { } plain)
            return plain;

        var pending = new PendingTruth(demand => Require(condition, frame, demand));
        return wantsData ? pending : StoreTruth(pending.Require);
    }

    private StoredTruth StoreTruth(Action<Demand> require)
    {
        Local rows = Program.Declare(DataType.Truth, "rows");
        require(new Demand(rows, false));
        return new StoredTruth(rows);
    }

    private StoredTruth Conjoin(Node first, Action<Demand> second, SyntaxNode syntax) => StoreTruth(demand =>
    {
        Require(first, demand, syntax);
        second(demand);
    });

    private bool TryRequireFamily(IInvocationOperation call, Frame frame, Demand demand)
    {
        IOperation[] values = ValuesOf(call);
        bool isAll = IsLinear(call, "All") || IsLinq(call, "All") || IsOfLists(call, "TrueForAll");
        bool isAny = values.Length == 2 && (IsLinq(call, "Any") || IsOfLists(call, "Exists"));
        if (!(isAll || isAny) || !(Uses.Any(call, frame) || (IsCountedFamily(call) && !demand.IsNegated)))
            return false;
        if (isAll == demand.IsNegated)
        {
            if (Program.Try(() => Quantify(call, values, isAll, frame)) is { } holds)
                Require(holds, demand, call.Syntax);
            else
                RequireAnyItem(call, values, frame, demand);
            return true;
        }

        Sequence members = IsLinear(call, "All") ? ReadCounted(values, frame) : ReadSequence(values[0], frame);
        Node condition = ReadFunction(values[^1], frame);
        members.Each(item =>
        {
            Node value = item.Value is PendingTruth && IsIdentity(condition) ? item.Value : Fix(item.Value, NameOf(condition));
            Level[] path = item.Path is [{ Key: null } only] ? [only with { Key = KeyOf(value) }] : item.Path;
            Under(path, () => Require(IsIdentity(condition) ? value : Pending(condition, call.Syntax, value), demand, call.Syntax));
        });
        return true;
    }

    private static bool IsIdentity(Node function) => function is Closure
    {
        Creation.Target: IAnonymousFunctionOperation { Symbol.Parameters: [var parameter], Body.Operations: [IReturnOperation { ReturnedValue: IParameterReferenceOperation returned }] },
    } && Symbols.Same(parameter, returned.Parameter);

    /// <summary>Applies a function that gives a condition, leaving its body to be read from the top down.</summary>
    private Node Pending(Node function, SyntaxNode call, params Node[] arguments) => function is Closure closure && CalleeOf(closure, arguments, call) is { } callee
        ? new PendingTruth(demand => Require(callee, demand))
        : Invoke(function, call, arguments);

    private bool TryRequireHelper(IOperation call, Frame frame, Demand demand)
    {
        IMethodSymbol? method = (call as IInvocationOperation)?.TargetMethod ?? (call as IPropertyReferenceOperation)?.Property.GetMethod;
        IOperation? instance = VariableUse.MemberOf(call).Instance;
        bool isInvoke = method?.MethodKind == MethodKind.DelegateInvoke && Peek(instance!, frame) is Closure;
        if (method?.AssociatedSymbol is { } property && (Variables.Own(property) is not null || Variables.IsOfItem(property)))
            return false;
        if (method is null || !(isInvoke || context.BodyOf(method) is not null) || !Uses.Any(call, frame) || Peek(call, frame) is not null)
            return false;

        Node[] values = ReadOperands(instance, VariableUse.ArgumentsOf(call), frame, operand => ReadArgument(operand, frame));
        if (isInvoke)
            Require(Pending(values[0], call.Syntax, [.. values.Skip(1)]), demand, call.Syntax);
        else
            Require(Resolve(method, instance is null ? null : values[0], [.. values.Skip(instance is null ? 0 : 1)], call, frame), demand);
        return true;
    }

    private void Require(Callee callee, Demand demand)
    {
        RefuseRecursion(callee);
        Widening(shapes =>
        {
            Frame frame = Enter(callee, shapes);
            frame.Demand = demand;
            frame.Parts = new PartNumbers(callee.Body, statement => StatesRows(statement, demand));
            ExecuteBody(frame, statement => Under(frame.PathTo(statement), () => Require(statement.ReturnedValue ?? throw new ModelFaultException(null), frame, demand)));
            return true;
        });
    }

    private static bool StatesRows(IOperation statement, Demand demand) => statement switch
    {
        IConditionalOperation branch => RefusingSide(branch, demand) is not null,
        IReturnOperation end => end.ReturnedValue?.ConstantValue.HasValue == false,
        _ => false,
    };

    /// <summary>The outcome of the condition on which the body gives the answer that is not wanted, if it does.</summary>
    private static bool? RefusingSide(IConditionalOperation branch, Demand demand)
    {
        bool Refuses(IOperation? statement) => Usage.Only(statement) is IReturnOperation end && IsConstant(end.ReturnedValue, demand.IsNegated);

        IOperation? otherwise = branch.WhenFalse ?? (Usage.EndsInJump(branch.WhenTrue) ? Usage.Next(branch) : null);
        return Refuses(branch.WhenTrue) ? true : Refuses(otherwise) ? false : null;
    }

    /// <summary>'if (X > limit) return false;' states a row, and so does 'if (X > limit) fits = false;'.</summary>
    private bool TryRequireInstead(IConditionalOperation branch, Frame frame)
    {
        if (!Uses.Any(branch.Condition, frame))
            return false;
        if (frame.Demand is { } demand && RefusingSide(branch, demand) is { } refusing)
        {
            Statement[] test = Program.Nest(() => Require(branch.Condition, frame, demand with { IsNegated = refusing }));
            Datum goesOn = WritePart(test, demand, steps => Under(frame.PathTo(branch), () => Program.Splice(steps)));
            Program.If(goesOn, () => Execute(refusing ? branch.WhenFalse : branch.WhenTrue, frame));
            lastTest = (branch, goesOn);
            return true;
        }

        if (branch.WhenFalse is not null || Usage.Only(branch.WhenTrue) is not IExpressionStatementOperation { Operation: ISimpleAssignmentOperation failure }
            || !IsConstant(failure.Value, false) || Binding(failure.Target, frame) is not Place flag
            || Program.Nest(() => TryReadData(branch.Condition, frame)).Result is not null)
        {
            return false;
        }

        Store(flag, Conjoin(Load(flag), asked => Require(branch.Condition, frame, asked.Negated), failure.Syntax), failure.Syntax);
        return true;
    }
}
