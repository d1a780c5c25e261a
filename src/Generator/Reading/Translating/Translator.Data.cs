using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Data, which is run as the C# that it is. It is taken apart only as far as that changes nothing, so that unrolling can
// see its constants.
internal sealed partial class Translator
{
    private int trialOperations;
    private int allTrialOperations;

    /// <summary>The value as C# would hold it, or null if it holds a variable.</summary>
    public Datum? AsDatum(Node value) => value switch
    {
        Datum datum => datum,
        Composite { IsPlain: true } composite when AsData(composite.Fields.Select(static part => part.Value)) is { } fields => Build(composite.Type, composite.Fields, fields),
        Closure closure when Uses.IsData(closure) => new Fragment(context, this, closure.Frame).Delegate(closure.Creation, TypeOf(closure.Creation, closure.Frame)),
        Sequence { AsData: { } asData } => asData(),
        _ => null,
    };

    private Datum[]? AsData(IEnumerable<Node> values) => Program.Try(() => values.Select(AsDatum).ToArray() is var data && !data.Contains(null) ? (Datum[])data! : null);

    private Access Build(ITypeSymbol type, List<(string Name, Node)> names, Datum[] fields)
    {
        DataType built = context.Types.Of(type);
        string parts = Readable.Holes(0, fields.Length);
        if (type.IsAnonymousType)
            return Access.Of(built, $"new {{{{ {string.Join(", ", names.Select(static (part, index) => $"{Symbols.Escape(part.Name)} = {Readable.Hole(index)}"))} }}}}", fields);

        string code = !type.IsTupleType ? $"global::System.Collections.Generic.KeyValuePair.Create({parts})" : built.IsNameable ? $"(({built.Code})({parts}))" : $"({parts})";
        return new Access(built, code, $"({parts})", fields);
    }

    /// <summary>Runs the user's code here and now, and gives its value.</summary>
    public Datum Evaluate(Access access, string name = "value") => Program.Fix(access with { HasEffect = true }, name);

    private Node Copy(IOperation operation, Frame frame)
    {
        if (operation.DescendantsAndSelf().Any(static part => part is IInvalidOperation || part.Type?.TypeKind == TypeKind.Error))
            throw new ModelFaultException(null);
        if (Uses.First(operation, frame) is { } use)
            throw FaultOfUse(operation, use);

        var fragment = new Fragment(context, this, frame);
        if (operation.Type?.SpecialType != SpecialType.System_Void && !(operation.Parent is IExpressionStatementOperation && operation.Syntax is not ThrowExpressionSyntax))
            return Evaluate(fragment.Expression(operation, TypeOf(operation, frame)) with { Mutates = context.AllowsLogic && mutations.AreIn(operation) });

        Program.Emit(new Run(fragment.Statement(operation)));
        return NoValue.Instance;
    }

    private NoValue Throw(IOperation operation, Frame frame)
    {
        if (Uses.First(operation, frame) is { } use)
            throw context.Unreadable(use.Syntax, "a variable has no value before the solve, so leave it out of the exception");
        Program.Emit(new Run(new Fragment(context, this, frame).Statement(operation), Throws: true));
        return NoValue.Instance;
    }

    private ModelFaultException FaultOfUse(IOperation operation, IOperation use) => operation switch
    {
        _ when use.IsThis() => context.Unreadable(operation.Syntax, "it hands over the model itself, whose variables could be read as data; pass only the data"),
        _ when Uses.HiddenVariable(use) is { } hidden => BehindStoredMember(use, hidden),
        ITupleBinaryOperation => context.Unreadable(operation.Syntax, "compare the parts one by one, joined by " + (((ITupleBinaryOperation)operation).OperatorKind == BinaryOperatorKind.Equals ? "&&" : "||")),
        IConditionalAccessOperation => context.Unreadable(operation.Syntax, "write ?. on what holds variables as a test for null, with ?:"),
        _ => context.Unreadable(operation.Syntax, $"'{use.Syntax.Quote()}' has no value before the solve; move it out of this expression, and combine the two with +, -, * or /"),
    };

    private ModelFaultException BehindStoredMember(IOperation use, ISymbol variable) => context.Fault(
        FindingKind.VariableBehindMember, use.Syntax, variable.Name,
        use.Type?.TypeKind == TypeKind.Delegate ? "is a delegate; write it as a method" : "is stored by a constructor; use the variable itself, or a member that is computed from it");

    /// <summary>Keeps a reading of data only if it runs none of the user's code and stays small, so that it can't differ from running the C#.</summary>
    private T? TryWithoutEffects<T>(Func<T?> read)
        where T : class
    {
        if (Program.ForbidsEffects)
            return Program.Try(read);

        (Program.ForbidsEffects, trialOperations) = (true, 0);
        try
        {
            return Program.Try(read);
        }
        catch (Exception failure) when (failure is EffectException or ModelFaultException { Finding: null or { Kind: not FindingKind.Recursion } })
        {
            return null;
        }
        finally
        {
            Program.ForbidsEffects = false;
        }
    }

    private void ChargeTrial()
    {
        if (++trialOperations > ModelLimits.InlinedData || ++allTrialOperations > ModelLimits.AllInlinedData)
            throw new EffectException();
    }

    /// <summary>A member or call that reads no variable.</summary>
    private Node? ReadData(IOperation operation, ISymbol member, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, Frame frame)
    {
        bool isPure = Purity.IsPure(member, context);
        IMethodSymbol? method = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        if (!isPure && method is { ReturnsVoid: false } && TypeOf(operation, frame).IsPlain && CanInline(method, instance, frame)
            && TryWithoutEffects(() => ValueOf(Resolve(operation, method, instance, arguments, frame)) as Datum) is { } inlinedValue)
        {
            return inlinedValue;
        }

        bool isSimple = !member.IsInExtensionBlock();
        isSimple &= method?.MethodKind != MethodKind.LocalFunction && operation.Syntax is not QueryClauseSyntax && !(member.IsStatic && member.IsAbstract);
        isSimple &= isPure || instance?.Type is not { IsValueType: true, IsReadOnly: false };
        isSimple &= instance is null || Uses.HiddenVariable(instance) is null;
        if (!isSimple || !arguments.All(argument => IsPassedAsItIs(argument, frame)))
            return null;

        // Anything else is copied whole, since a lambda's types may be known only from the call around it.
        Node[] values = ReadOperands(instance, arguments, frame, operand => Read(operand, frame));
        return Use(operation, member, instance is null ? null : values[0], [.. values.Skip(instance is null ? 0 : 1)], frame, isPure);
    }

    private bool IsPassedAsItIs(IArgumentOperation argument, Frame frame) =>
        argument is { ArgumentKind: not ArgumentKind.Explicit and not ArgumentKind.DefaultValue } or { Parameter.RefKind: not RefKind.None } ? false
        : argument.Value.WithoutConversions() is not (IDelegateCreationOperation or IAnonymousFunctionOperation or IInterpolatedStringHandlerCreationOperation) && TypeOf(argument.Value, frame).IsNameable;

    /// <summary>Reads or calls a member on values that have been read. Null if one of them holds a variable.</summary>
    private Node? Use(IOperation operation, ISymbol member, Node? receiver, Node[] arguments, Frame frame, bool isPure)
    {
        Node?[] operands = [.. receiver is null or ModelValue ? [] : (Node[])[receiver], .. arguments];
        Datum? Measured(Node operand) => operand is Sequence { Storage: { } storage } && !Uses.Any(operation, frame) ? storage() : AsDatum(operand) ?? AsList(operand, operation.Syntax);

        Datum?[] data = [.. operands.Select(operand => Measured(operand!))];
        if (data.Contains(null))
            return null;

        (string code, string display) = new MemberText(context, frame).Of(operation, member, receiver, arguments.Length);
        var access = new Access(TypeOf(operation, frame), code, display, data!);
        if (operation.Type?.SpecialType == SpecialType.System_Void)
        {
            Program.Emit(new Run(access with { Code = code + ";" }));
            return NoValue.Instance;
        }

        if (!isPure)
            return Evaluate(access with { Mutates = context.AllowsLogic && mutations.AreMadeBy(member) }, member.Name);

        Initializers.Note(access, member);
        return access;
    }

    /// <summary>A query that began at variables and kept only their keys is data from there on.</summary>
    private Datum? AsList(Node value, SyntaxNode syntax)
    {
        if (value is not Sequence sequence || ItemShapeOf(sequence, syntax) is not { HoldsVariables: false } shape)
            return null;

        Sequence data = sequence.Select(item => AsDatum(item) ?? throw context.Unreadable(syntax, "make these items a tuple, or select the part that is needed"));
        return Collected(shape is DataShape ? sequence : data, syntax).Buffer!.Value.Leaves[0];
    }

    /// <summary>A parameter of a primary constructor.</summary>
    private Access? ReadCapturedParameter(IParameterReferenceOperation reference, Frame frame)
    {
        IParameterSymbol parameter = reference.Parameter;
        if (Uses.HiddenVariable(reference) is { } hidden)
            throw BehindStoredMember(reference, hidden);
        if (parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor })
            return null;
        if (frame.This is ModelValue && Symbols.Same(parameter.ContainingType, context.Type))
            return new Access(TypeOf(reference, frame), Symbols.Escape(parameter.Name), parameter.Name, default);

        string code = context.Accessors.For(parameter, frame.Types, reference.Syntax) + "({0})";
        return frame.This is Datum owner
            ? new Access(TypeOf(reference, frame), code, "{0}." + parameter.Name, (Datum[])[owner])
            : new Access(TypeOf(reference, frame), code.Replace("{0}", "this"), parameter.Name, default);
    }
}
