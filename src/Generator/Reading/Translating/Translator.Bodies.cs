using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Reads the body of a member, helper or lambda in the place of its call.
internal sealed partial class Translator
{
    private static readonly object Result = new();

    /// <summary>The model's own helpers that take nothing and came to a plain expression, with the operations that each stands for.</summary>
    private readonly Dictionary<IBlockOperation, (LinearNode Value, int Operations)> expressions = [];

    public Statement[] ReadObjective(Callee member) => ReadMemberBody(member, () => Program.Emit(new Goal(AsLinear(ValueOf(member), member.Call))));

    public Statement[] ReadConstraint(Callee member, bool isSequence) => ReadMemberBody(member, () =>
    {
        var demand = new Demand(null, false);
        loopSite = context.SiteOf(member.Call);
        if (isSequence)
            AsSequence(ValueOf(member), member.Call).Each(item => Under(item.Path, () => Require(item.Value, demand, member.Call)));
        else
            Require(member, demand);
    });

    private Statement[] ReadMemberBody(Callee member, Action read)
    {
        KeysRead.Clear();
        expressions.Clear();
        try
        {
            return NestedExtrema.Merge(Program.Program(read));
        }
        catch (WidenedException)
        {
            throw context.Unreadable(member.Call, "it stores a variable in a local of a helper that has already returned; return the value instead");
        }
    }

    private Node ValueOf(Callee callee)
    {
        if (context.Usage.IsIterator(callee.Body))
            return Iterate(callee with { Arguments = [.. callee.Arguments.Select(argument => Fix(argument, "argument"))] });
        if (OpenCallOf(callee) is { } open)
            return Recur(callee, open);

        bool isAlwaysAlike = callee is { This: ModelValue, Arguments: [], IsNested: false, Method.IsGenericMethod: false, Caller: not null };
        if (isAlwaysAlike && expressions.TryGetValue(callee.Body, out var known) && inlined + known.Operations <= ModelLimits.InlinedOperations)
        {
            inlined += known.Operations;
            return known.Value;
        }

        (int position, int operations) = (Program.Position, inlined);
        Node value = Widening(shapes => shapes.IsRecursive ? DefineAndCall(callee, shapes) : Returned(Enter(callee, shapes)));
        if (isAlwaysAlike && value is LinearNode linear && Program.Position == position && !Program.ForbidsEffects)
            expressions[callee.Body] = (linear, inlined - operations);
        return value;
    }

    private Frame Enter(Callee callee, Shapes shapes)
    {
        if (callee.Arguments.Length != callee.Method.Parameters.Length)
            throw new ModelFaultException(null);

        if (!callee.IsNested)
            context.Translated.Add(callee.Method);

        var frame = new Frame(callee.IsNested || callee.This is null ? callee : callee with { This = Fix(callee.This, "item") }, shapes);
        foreach (IParameterSymbol parameter in callee.Method.Parameters)
        {
            Bind(parameter, parameter.Type, callee.Arguments[parameter.Ordinal], frame, callee.Call);

            // The body of an indexer may refer to the indexer's own parameters.
            if (callee.Method.AssociatedSymbol is IPropertySymbol indexer)
                frame.Bind(indexer.Parameters[parameter.Ordinal], frame.Find(parameter)!);
        }

        return frame;
    }

    private Node Returned(Frame frame)
    {
        Callee callee = frame.Callee!;
        if (context.Usage.OnlyReturnOf(callee.Body) is { ReturnedValue: { } value })
        {
            ExecuteAll(callee.Body.Operations.TakeWhile(statement => statement != value.Parent), frame);
            return Program.HasJumped ? NoValue.Instance : ReadArgument(value, frame);
        }

        Shape shape = frame.Shapes.Of(Result) ?? new DataShape(context.Types.Of(callee.Method.ReturnType, frame.Types));
        Place? result = callee.Method.ReturnsVoid ? null : Declare(shape, "result", null, frame.Shapes, callee.Call, isMutable: false, Result);
        ExecuteBody(frame, statement =>
        {
            if (statement.ReturnedValue is { } returned)
                Store(result!, Read(returned, frame), returned.Syntax);
        });
        return result is null ? NoValue.Instance : Load(result);
    }

    private void ExecuteBody(Frame frame, Action<IReturnOperation> returns)
    {
        (frame.Returns, frame.End) = (returns, Program.NewLabel("done"));
        Program.Block(frame.End, () => Execute(frame.Callee!.Body, frame));
    }

    private Sequence Iterate(Callee callee) => new(body =>
    {
        RefuseRecursion(callee);
        Widening(shapes =>
        {
            Frame frame = Enter(callee, shapes);
            frame.Parts = new PartNumbers(callee.Body, static statement => statement.Kind == OperationKind.YieldReturn);
            int yields = 0;
            ExecuteBody(frame, statement =>
            {
                if (statement is { Kind: OperationKind.YieldReturn, ReturnedValue: { } value })
                    Repeating(yields++ > 0, () => body(new Item(ReadItem(value, frame), frame.PathTo(statement))));
            });
            return true;
        });
    });

    /// <summary>A loop's body is read once for each place that yields to it.</summary>
    private void Repeating(bool isRepeat, Action read)
    {
        repeats += isRepeat ? 1 : 0;
        try
        {
            read();
        }
        finally
        {
            repeats -= isRepeat ? 1 : 0;
        }
    }

    private Node ReadItem(IOperation value, Frame frame) => TypeOf(value, frame).Kind == DataKind.Boolean && Uses.Any(value, frame)
        ? new PendingTruth(demand => Require(value, frame, demand))
        : Read(value, frame);

    /// <summary>Asked at every call, so the cheap test of names comes first.</summary>
    private static Frame? OpenCallOf(Callee callee)
    {
        Frame? frame = callee.Method.MethodKind == MethodKind.AnonymousFunction ? null : callee.Caller;
        while (frame is not null && !(frame.Callee?.Name == callee.Name && Symbols.Same(frame.Callee.Method, callee.Method)))
            frame = frame.Callee?.Caller;
        return frame;
    }

    private void RefuseRecursion(Callee callee)
    {
        if (OpenCallOf(callee) is { } open)
            throw Recursion(callee, open, "only a helper that returns a number may call itself; write this one with a loop");
    }

    private ModelFaultException Recursion(Callee callee, Frame open, string advice)
    {
        IEnumerable<IMethodSymbol> cycle = CycleOf(callee, open).Select(static link => link.Method).Where(static method => method.MethodKind != MethodKind.AnonymousFunction);
        string names = string.Join(" -> ", cycle.Append(callee.Method).Select(static method => (method.AssociatedSymbol ?? method).Name));
        return Program.ForbidsEffects && CanStop(callee, open) ? new ModelFaultException(null) : context.Fault(FindingKind.Recursion, callee.Call, names, advice);
    }

    private static IEnumerable<Callee> CycleOf(Callee callee, Frame open) => callee.Callers.TakeWhile(frame => frame != open).Append(open).Reverse().Select(static frame => frame.Callee!);

    private static bool CanStop(Callee callee, Frame open) => CycleOf(callee, open).SelectMany(static link => link.Body.Descendants()).Any(static operation =>
        operation is IConditionalOperation or ISwitchExpressionOperation or ISwitchOperation or ILoopOperation or ICoalesceOperation or IConditionalAccessOperation or IDelegateCreationOperation
            or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr });

    private StoredTerm Recur(Callee callee, Frame open)
    {
        if (!CanStop(callee, open))
            throw Recursion(callee, open, "nothing ever stops it; give it a case that doesn't call itself");
        if (Program.ForbidsEffects || context.Types.Of(callee.Method.ReturnType, callee.Types) is { Kind: not DataKind.Real } type && !(type.IsNumber && context.AllowsLogic))
            RefuseRecursion(callee);
        if (open.Function is not { } function)
            throw open.Shapes.Recur();

        List<Datum> arguments = [];
        foreach ((Node given, Node first) in OperandsOf(callee).Zip(OperandsOf(open.Callee!), static (given, first) => (given, first)))
        {
            if (first is LinearNode && given is LinearNode or Datum)
                arguments.Add(Box(AsLinear(given, callee.Call)));
            else if (first is Datum && given is Datum datum)
                arguments.Add(datum);
            else if (!ReferenceEquals(given, first))
                throw Recursion(callee, open, "pass on its lambdas and collections of variables unchanged, and pass variables only where its first call does");
        }

        return CallOf(function, arguments, callee);
    }

    private static IEnumerable<Node> OperandsOf(Callee callee) => callee.Arguments.Prepend(callee.IsNested ? NoValue.Instance : callee.This ?? NoValue.Instance);

    private StoredTerm CallOf(Local function, List<Datum> arguments, Callee callee) =>
        new(Program.Fix(new Call(function, arguments.ToArray(), context.SiteOf(callee.Call)), "result"));

    /// <summary>Makes a function of a helper that calls itself. Its data and linear arguments become parameters, and the others stay as they are.</summary>
    private StoredTerm DefineAndCall(Callee callee, Shapes shapes)
    {
        (List<Local> parameters, List<Datum> arguments) = ([], []);
        Node Parameter(Node operand, string name)
        {
            if (operand is not (Datum or LinearNode))
                return operand;

            arguments.Add(operand as Datum ?? Box((LinearNode)operand));
            parameters.Add(Program.NewLocal(Nameable(arguments[^1].Type, callee.Call), name));
            return operand is Datum ? parameters[^1] : new StoredTerm(parameters[^1]);
        }

        Node? receiver = callee.IsNested || callee.This is null ? callee.This : Parameter(callee.This, "item");
        Node[] values = [.. callee.Arguments.Select((argument, position) => Parameter(Fix(argument, "argument"), callee.Method.Parameters[position].Name))];
        Local name = Program.NewLocal(DataType.Void, (callee.Method.AssociatedSymbol ?? callee.Method).Name), result = Program.NewLocal(DataType.Linear, "result");
        Statement[] body = Program.Program(() =>
        {
            Frame frame = Enter(callee with { This = receiver, Arguments = values }, shapes);
            frame.Function = name;
            Program.Emit(new Let(result, Box(AsLinear(Returned(frame), callee.Call))));
        });
        Program.Emit(new Function(name, parameters.ToArray(), body, result));
        return CallOf(name, arguments, callee);
    }
}
