using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Finds whether a variable flows into an expression, so that nothing which reads one can pass as data.</summary>
internal sealed class VariableUse
{
    private readonly ReadingContext context;
    private readonly Translator translator;
    private readonly CallGraph calls;
    private readonly Aliases aliases;

    public VariableUse(ReadingContext context, Translator translator)
    {
        (this.context, this.translator) = (context, translator);
        calls = new CallGraph(context, translator);
        aliases = new Aliases(context, translator, calls);
    }

    /// <summary>The collection that an operation only measures. Lengths and keys are data.</summary>
    public static IOperation? Measured(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation { Property.Name: "Length" or "Count" or "Keys" or "Comparer" or "Rank" } property => property.Instance,
        IInvocationOperation { TargetMethod.Name: "GetLength" or "GetUpperBound" or "ContainsKey" } call => call.Instance,
        IMethodReferenceOperation { Method.Name: "ContainsKey" } group => group.Instance,
        _ => null,
    } is { Type: { } type } collection && (type is IArrayTypeSymbol || !type.IsInSource()) ? collection : null;

    /// <summary>The member that an operation reads or calls, and the object that it does so on.</summary>
    public static (ISymbol? Member, IOperation? Instance) MemberOf(IOperation operation) => operation switch
    {
        IMemberReferenceOperation reference => (reference.Member, reference.Instance),
        IInvocationOperation call => (call.TargetMethod, call.Instance),
        IObjectCreationOperation creation => (creation.Constructor, null),
        IBinaryOperation binary => (binary.OperatorMethod, null),
        IUnaryOperation unary => (unary.OperatorMethod, null),
        IConversionOperation conversion => (conversion.OperatorMethod, null),
        _ => (null, null),
    };

    public static ImmutableArray<IArgumentOperation> ArgumentsOf(IOperation operation) =>
        (operation as IInvocationOperation)?.Arguments ?? (operation as IObjectCreationOperation)?.Arguments ?? (operation as IPropertyReferenceOperation)?.Arguments ?? ImmutableArray<IArgumentOperation>.Empty;

    public bool Any(IOperation root, Frame frame) => First(root, frame) is not null;

    public bool IsData(Node value) => value switch
    {
        Datum or NoValue or Sequence { AsData: not null } => true,
        Composite composite => composite.IsPlain && composite.Fields.TrueForAll(part => IsData(part.Value)),
        Closure closure => !Usage.IsInQuery(closure) && !Any(closure.Creation, closure.Frame),
        _ => false,
    };

    public bool ReadsVariables(ISymbol member, bool isOnModel) => VariableBehind(member, isOnModel) is not null;

    public bool TakesVariablesApart(IOperation operation) => Deconstruction.MembersUsedBy(operation).Any(member => ReadsVariables(member, isOnModel: false));

    public bool RunsUnknownCode(ISymbol member) => calls.RunsUnknownCode(member);

    /// <summary>A variable that the member reads, however indirectly.</summary>
    public ISymbol? VariableBehind(ISymbol member, bool isOnModel) => (isOnModel ? calls.OwnVariableReadBy(member) : null) ?? calls.ItemVariableReadBy(member);

    /// <summary>The variable that a constructor has made this stand for, or has put within its reach.</summary>
    public ISymbol? HiddenVariable(IOperation operation) => aliases.VariableBehind(operation);

    /// <summary>The first part of an operation that reads a variable.</summary>
    public IOperation? First(IOperation root, Frame frame)
    {
        var pending = new Stack<IOperation>([root]);
        HashSet<ISymbol>? functions = null;
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            if (operation.ConstantValue.HasValue)
                continue;
            if (translator.Peek(operation, frame) is { } value)
            {
                if (!IsData(value))
                    return operation;
                continue;
            }

            (ISymbol? member, IOperation? instance) = MemberOf(operation);
            IOperation? skipped = Measured(operation) is { } collection && IsCollectionOfVariables(collection, frame, pending) ? collection : null;
            if (skipped is null && instance is not null && !member!.IsInExtensionBlock() && translator.Peek(instance.WithoutConversions(), frame) is ModelValue)
                skipped = instance;
            if (Reads(operation, member, isOnModel: skipped is not null && Measured(operation) is null, frame))
                return operation;

            if (member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } && (functions ??= new(SymbolEqualityComparer.Default)).Add(member.OriginalDefinition) && context.BodyOf(member) is { } body)
                pending.Push(body);
            foreach (IOperation child in operation.ChildOperations.Reverse())
            {
                if (child != skipped && !(member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } && child == instance))
                    pending.Push(child);
            }
        }

        return null;
    }

    private bool Reads(IOperation operation, ISymbol? member, bool isOnModel, Frame frame)
    {
        if (operation is IParameterReferenceOperation or IMemberReferenceOperation or IInvocationOperation && HiddenVariable(operation) is not null)
            return true;
        if (translator.Variables.ForwardedTo(operation, frame) is not null || TakesVariablesApart(operation))
            return true;
        if (member is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            return false;

        if (isOnModel)
            translator.KeysRead.UnionWith(calls.KeysReadBy(member));
        return ReadsVariables(member, isOnModel);
    }

    /// <summary>Whether it names the user's own collection of variables, or a row of one. What picks that out is left to be looked at.</summary>
    private bool IsCollectionOfVariables(IOperation collection, Frame frame, Stack<IOperation> pending)
    {
        collection = collection.WithoutConversions();
        if (translator.Peek(collection, frame) is Sequence { Storage: { } storage })
            return storage() is not null;
        if (collection is IArrayElementReferenceOperation { Indices: [var index] } row && IsCollectionOfVariables(row.ArrayReference, frame, pending))
        {
            pending.Push(index);
            return true;
        }

        (ISymbol? member, IOperation? instance) = MemberOf(collection);
        bool isOnModel = instance is not null && translator.Peek(instance.WithoutConversions(), frame) is ModelValue;
        if ((isOnModel ? translator.Variables.Own(member!) ?? translator.Variables.ForwardedTo(collection, frame) : null) is { } own)
        {
            if (own >= 0 && context.Variables[own].Form == VariableForm.Dictionary)
                translator.KeysRead.Add(own);
            return true;
        }

        if (isOnModel || instance is null || !translator.Variables.IsOfItem(member!))
            return HiddenVariable(collection) is not null;

        pending.Push(instance);
        return true;
    }
}
