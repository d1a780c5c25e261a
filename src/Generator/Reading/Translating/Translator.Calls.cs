using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Finds what a call runs: something that the translator knows, a body that it can read, or data.
internal sealed partial class Translator
{
    private Node? ReadCall(IInvocationOperation call, Frame frame)
    {
        IMethodSymbol method = call.TargetMethod;
        bool usesVariables = Uses.Any(call, frame);
        if (call is { TargetMethod.Name: "GetLength", Instance: { } array, Arguments: [{ Value.ConstantValue.Value: int dimension }] } && ReadLength(array, dimension, frame) is { } length)
            return length;
        if ((ReadExtremum(call, frame, usesVariables) ?? ReadAggregate(call, frame, usesVariables)) is { } known)
            return known;
        if (method.MethodKind == MethodKind.DelegateInvoke && (usesVariables || Peek(call.Instance!, frame) is Closure) && ReadInvoke(call, frame) is { } invoked)
            return invoked;
        if (!usesVariables)
            return ReadData(call, method, call.Instance, call.Arguments, frame);
        if ((ReadStage(call, frame) ?? ReadCollectionCall(call, frame)) is { } sequence)
            return sequence;

        Node[] values = ReadOperands(call.Instance, call.Arguments, frame, operand => ReadArgument(operand, frame));
        (Node? receiver, Node[] arguments) = call.Instance is null ? (null, values) : (values[0], values.Skip(1).ToArray());
        bool isData = values.All(value => value is Datum || ReferenceEquals(value, receiver) && value is ModelValue && !method.IsInExtensionBlock())
            && !Uses.ReadsVariables(method, receiver is ModelValue);
        if (ApplyConvert(method, values, call.Syntax) is { } converted)
            return converted;
        if (method.ContainingType.IsInSource() && method.MethodKind != MethodKind.DelegateInvoke && (!isData || method.MethodKind == MethodKind.LocalFunction))
            return ValueOf(Resolve(method, receiver, arguments, call, frame));
        return Use(call, method, receiver, arguments, frame, Purity.IsPure(method, context)) ?? throw (values.Contains(ModelValue.Instance) && receiver is not ModelValue ? FaultOfUse(call, Uses.First(call, frame)!) : NoSource(call, method));
    }

    private ModelFaultException NoSource(IOperation call, ISymbol member) => member.ContainingType switch
    {
        _ when call.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T =>
            context.Unreadable(call.Syntax, "give the data the variable's type, with ?? for a value that may be null"),
        _ when member.Name is "Clear" or "Clone" or "CopyTo" or "Insert" or "Remove" or "RemoveAt" or "Reverse" =>
            context.Unreadable(call.Syntax, $"{member.Name} isn't followed on a collection that holds variables; make a new one, with LINQ and ToList()"),
        _ when member.Name is "CompareTo" or "Equals" => context.Unreadable(call.Syntax, "compare variables with <=, >= or =="),
        { Name: "Math" or "MathF" or "Convert" } or { SpecialType: SpecialType.System_Double } when member.Name is "Clamp" =>
            context.Fault(FindingKind.VariableInFunction, call.Syntax, member.Name, "write Math.Min or Math.Max for the side that is needed, or limit the variable with a constraint"),
        { Name: "Math" or "MathF" or "Convert" } or { SpecialType: SpecialType.System_Double } when member.Name is not ("FusedMultiplyAdd" or "ToDouble" or "Lerp") =>
            context.Fault(FindingKind.VariableInFunction, call.Syntax, member.Name, OnlyLinearOperations),
        _ when member.Name is "Contains" or "Distinct" && context.AllowsLogic =>
            context.Unreadable(call.Syntax, $"{member.Name} can't be applied to variables; compare them one by one, as in 'list.Any(item => item == x)', or in pairs with !="),
        _ when member.Name is "Order" or "OrderDescending" =>
            context.Unreadable(call.Syntax, "variables can't be sorted; the sum of the k greatest is the least of 'k * t + Sum(Math.Max(x - t, 0))' over a free variable t"),
        { Name: "Enumerable" or "Array" or "List" or "MemoryExtensions" } =>
            context.Unreadable(call.Syntax, $"{member.Name} can't be applied to variables, whose values aren't known before the solve; apply it to their keys or indexes, and index the variables after"),
        _ => context.Unreadable(call.Syntax, $"the source of {member.Name} is not in this project, so a variable can't be followed through it; write its arithmetic in a helper of your own"),
    };

    /// <summary>The receiver if there is one, then the arguments in the order of the parameters. They are read in the order written.</summary>
    private Node[] ReadOperands(IOperation? instance, ImmutableArray<IArgumentOperation> arguments, Frame frame, Func<IOperation, Node> read)
    {
        Node Operand(IOperation operand) => operand is not IArgumentOperation argument ? read(operand)
            : argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out ? PlaceOf(argument.Value, frame)
            : read(argument.Value);

        int first = instance is null ? 0 : 1;
        Node[] written = ReadInOrder(instance is null ? [.. arguments] : [instance, .. arguments], Operand), ordered = [.. written];
        for (int index = 0; index < arguments.Length; index++)
        {
            int ordinal = arguments[index].Parameter?.Ordinal ?? -1;
            ordered[first + ((uint)ordinal < arguments.Length ? ordinal : throw new ModelFaultException(null))] = written[first + index];
        }

        return ordered;
    }

    /// <summary>Reads a value that is about to get a name. A query on data stays open as well, so that a loop over it may be unrolled.</summary>
    private Node ReadArgument(IOperation value, Frame frame)
    {
        bool isOnlyRead = value.Parent switch
        {
            IArgumentOperation { Parameter: { } parameter } => context.Usage.IsOnlyRead(parameter),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } => context.Usage.IsOnlyRead(local),
            _ => false,
        };
        if (isOnlyRead && ReadTable(value, frame) is { } table)
            return table;
        if (value.Type?.OriginalDefinition.SpecialType != SpecialType.System_Collections_Generic_IEnumerable_T || value.IsImplicit && value is not IConversionOperation || Uses.Any(value, frame))
            return Read(value, frame);

        bool canBeRedone = !value.DescendantsAndSelf().Any(part => Peek(part, frame) is Local { IsMutable: true });
        return canBeRedone && TryWithoutEffects(() => OpenSequence(value, frame)) is { } open ? open with { AsData = () => AsDatum(Read(value, frame))! } : Read(value, frame);
    }

    private Closure? ReadClosure(IDelegateCreationOperation creation, Frame frame) => creation.Target switch
    {
        IAnonymousFunctionOperation => new Closure(creation, frame, null),
        IMethodReferenceOperation group when group.Method.ContainingType.IsInSource() || group.Instance is null =>
            new Closure(creation, frame, group.Instance is null ? null : Fix(Read(group.Instance, frame), "receiver")),
        _ => null,
    };

    private Node? ReadInvoke(IInvocationOperation call, Frame frame) => Program.Try(() =>
        ReadOperands(call.Instance, call.Arguments, frame, operand => ReadArgument(operand, frame)) is [Closure closure, ..] values ? Invoke(closure, call.Syntax, [.. values.Skip(1)]) : null);

    /// <summary>Calls a lambda, a method group or a delegate that is data.</summary>
    private Node Invoke(Node function, SyntaxNode call, params Node[] arguments)
    {
        try
        {
            if (function is Closure closure && Program.Try(() => CalleeOf(closure, arguments, call) is { } callee ? ValueOf(callee) : null) is { } value)
                return value;
        }
        catch (ModelFaultException fault) when (fault.Finding?.Kind == FindingKind.Unreadable && Uses.IsData(function) && arguments.All(Uses.IsData) && !Usage.IsInQuery((Closure)function))
        {
            // Whatever C# a lambda on data holds, it can still be called.
        }

        if (function is Closure { Method: var method } && (ApplyExtremum(method, arguments, call) ?? ApplyConvert(method, arguments, call)) is { } known)
            return known;

        Datum target = AsDatum(function) ?? throw new ModelFaultException(null);
        ITypeSymbol? result = (context.Types.SymbolOf(target.Type) as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType;
        return AsData(arguments) is { } data && result is { SpecialType: not SpecialType.System_Void }
            ? Evaluate(Access.Of(context.Types.Of(result), $"{{0}}({Readable.Holes(1, data.Length)})", [target, .. data]) with { Mutates = MayMutate(function) })
            : throw context.Unreadable(call, "it hands a variable to a delegate whose code isn't known here; pass a lambda, or a method of this project");
    }

    private bool MayMutate(Node function) => context.AllowsLogic && function is Closure closure && mutations.AreIn(closure.Creation);

    /// <summary>Null where the delegate is best simply called.</summary>
    private Callee? CalleeOf(Closure closure, Node[] arguments, SyntaxNode call)
    {
        if (closure.Creation.Target is IAnonymousFunctionOperation lambda)
            return new Callee(lambda.Symbol, lambda.Body, closure.Frame.This, arguments, closure.Frame.Types, closure.Frame, call);

        var group = (IMethodReferenceOperation)closure.Creation.Target;
        if (!group.Method.ContainingType.IsInSource() || (Uses.IsData(closure) && arguments.All(Uses.IsData) && !IsSmallAndPure(group, closure, arguments)))
            return null;
        return Resolve(group.Method, closure.Receiver, arguments, group, closure.Frame);
    }

    private bool IsSmallAndPure(IMethodReferenceOperation group, Closure closure, Node[] arguments) => CanInline(group.Method, group.Instance, closure.Frame)
        && Program.Nest(() => TryWithoutEffects(() => ValueOf(Resolve(group.Method, closure.Receiver, arguments, group, closure.Frame)))).Result is not null;

    private bool CanInline(IMethodSymbol method, IOperation? instance, Frame frame) => context.BodyOf(method) is not null && !method.IsAsync
        && (!method.IsOverridable() || (instance is not null && Peek(instance, frame) is ModelValue && context.Type.IsSealed));

    private Callee Resolve(IOperation call, IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, Frame frame)
    {
        Node[] values = ReadOperands(instance, arguments, frame, operand => ReadArgument(operand, frame));
        return Resolve(method, instance is null ? null : values[0], [.. values.Skip(instance is null ? 0 : 1)], call, frame);
    }

    private Callee Resolve(IMethodSymbol method, Node? receiver, Node[] arguments, IOperation call, Frame frame)
    {
        // An extension method that is named as a group has its first argument already.
        if (method is { IsStatic: true } or { ReducedFrom: not null } && receiver is not null && method.MethodKind != MethodKind.LocalFunction)
            (method, arguments, receiver) = (method.GetConstructedReducedFrom() ?? method, arguments.Prepend(receiver).ToArray(), null);

        bool isBaseCall = ((call as IInvocationOperation)?.Instance ?? (call as IMemberReferenceOperation)?.Instance)?.Syntax is BaseExpressionSyntax;
        ITypeSymbol? exact = receiver switch
        {
            ModelValue => context.Type,
            Composite composite => composite.Type,
            Datum datum => context.Types.SymbolOf(Program.Origin(datum).Type),
            _ => null,
        };
        IMethodSymbol target = isBaseCall || exact is null ? method : exact.Implementation(method);
        ModelFaultException Obstacle(string reason) => Uses.VariableBehind(target, receiver is ModelValue) is { } variable
            ? context.Fault(FindingKind.VariableBehindMember, call.Syntax, variable.Name, reason)
            : context.Unreadable(call.Syntax, $"{target.AssociatedSymbol?.Name ?? target.Name} is given a variable but {reason}");

        if (!isBaseCall && receiver is not Composite && target.IsOverridable() && exact?.IsSealed != true)
        {
            throw Obstacle(target.IsAbstract
                ? $"is called through '{target.ContainingType.Name}', so its code is chosen at run time; give the object its own class as its type, or let the member give only data, such as a rate"
                : "can be overridden; seal it, or seal its class");
        }

        if (context.BodyOf(target) is not { } body || target.IsAsync)
            throw Obstacle("has no plain body in this project; write it as a method or a property with a getter");

        if (receiver is Datum && Usage.ChangesItsStruct(target, body))
            throw Obstacle("changes its own struct; make that a class");

        bool isLocal = target.MethodKind == MethodKind.LocalFunction;
        return new Callee(target.Definition(), body, isLocal ? frame.This : receiver, arguments, frame.Types.For(target, context.Compilation), frame, call.Syntax);
    }
}
