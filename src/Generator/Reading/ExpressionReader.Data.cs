using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Whatever has no meaning to the generator is data, which the solver runs as written, provided it reads no variable.
internal sealed partial class ExpressionReader
{
    private Datum Capture(IOperation operation, Scope? scope)
    {
        if (operation.DescendantsAndSelf().Any(static part => part is IInvalidOperation || part.Type?.TypeKind == TypeKind.Error))
            throw new ModelFaultException(null);
        if (Uses.FirstUse(operation, scope) is { } use)
            throw FaultOfUse(operation, use, scope);
        return (Datum?)CaptureAccess(operation, scope) ?? CaptureVerbatim(operation, scope);
    }

    private ModelFaultException FaultOfUse(IOperation operation, IOperation use, Scope? scope) => operation switch
    {
        _ when use.IsThis() => context.Unreadable(operation.Syntax, "it hands over the model itself, whose variables could be read as data; pass only the data"),
        _ when use.Type?.TypeKind != TypeKind.Delegate && Uses.OwnMember(use) is { } stored && context.ConstructorValuesOf(stored).Any() && Uses.VariableReadBy(stored) is { } hidden =>
            context.Fault(FindingKind.VariableBehindMember, use.Syntax, hidden.Name, StoredByConstructor),
        IInvocationOperation { TargetMethod.Name: "Sum" or "All" or "Average" or "Aggregate" } query when IsLinq(query, query.TargetMethod.Name) => context.Unreadable(query.Syntax, SequenceAdvice),
        IInvocationOperation call when call.Instance is null || Uses.OwnMember(call) is not null || Uses.FirstUse(call.Instance, scope) is null || IsPlain(call.Instance.Type) =>
            context.Fault(FindingKind.VariableInFunction, call.Syntax, call.TargetMethod.Name, LinearRewrites.For(call)),
        IInvocationOperation { Instance: { } target } when Uses.OwnMember(target) is { } member && Uses.VariableReadBy(member) is { } variable =>
            context.Fault(FindingKind.VariableBehindMember, operation.Syntax, variable.Name, "is a delegate; write it as a method with =>"),
        IPropertyReferenceOperation { Arguments: [var index, ..] } when Uses.FirstUse(index, scope) is not null =>
            context.Fault(FindingKind.VariableInIndex, index.Value.Syntax),
        { Type.SpecialType: SpecialType.System_Boolean } => context.Fault(FindingKind.VariableInCondition, operation.Syntax),
        _ => context.Unreadable(operation.Syntax, "write what reads variables with +, -, * and / by data, Sum, Dot and ?:"),
    };

    private Access? CaptureAccess(IOperation operation, Scope? scope)
    {
        if (operation is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter })
            return new Access(TypeOf(operation), Symbols.Escape(parameter.Name), parameter.Name, default);

        (ISymbol? member, IOperation? instance) = operation switch
        {
            IFieldReferenceOperation { Field: { IsImplicitlyDeclared: false } field } reference => (field, reference.Instance),
            IPropertyReferenceOperation reference => (reference.Property, reference.Instance),
            IInvocationOperation { TargetMethod: { MethodKind: MethodKind.Ordinary, IsGenericMethod: false } method } call => (method, call.Instance),
            _ => ((ISymbol?)null, (IOperation?)null),
        };
        var arguments = ArgumentsOf(operation);
        bool isSimple = member is { IsAbstract: false } or { IsStatic: false }
            && member.ContainingType is { CanBeReferencedByName: true } && member.ContainingType.IsNameable()
            && (instance is null || (instance.IsThis() ? instance.Syntax is not BaseExpressionSyntax : IsPath(instance)))
            && arguments.All(static argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.RefKind: RefKind.None } && (IsPlain(argument.Value.Type) || IsPath(argument.Value)));
        if (!isSimple)
            return null;

        List<Datum> holes = [];
        string Hole(IOperation value)
        {
            holes.Add(ReadIndex(value, scope));
            return FormattableString.Invariant($"{{{holes.Count - 1}}}");
        }

        (string code, string display) = instance switch
        {
            null => (member!.ContainingType.Code(), Symbols.Same(member.ContainingType, context.Type) ? "" : member.ContainingType.Name),
            _ when instance.IsThis() => ("this", ""),
            _ => (Hole(instance), "{0}"),
        };
        string list = string.Join(", ", ValuesOf(arguments).Select(Hole));
        if (member is IPropertySymbol { IsIndexer: true })
            return new Access(TypeOf(operation), $"{code}[{list}]", $"{(display.Length == 0 ? "this" : display)}[{list}]", holes.ToArray());

        string suffix = member is IMethodSymbol ? $"({list})" : "";
        return new Access(TypeOf(operation), $"{code}.{Symbols.Escape(member!.Name)}{suffix}", $"{display}{(display.Length == 0 ? "" : ".")}{member.Name}{suffix}", holes.ToArray());
    }

    private static bool IsPath(IOperation operation) => operation.Type.IsNameable()
        && operation is IFieldReferenceOperation or IPropertyReferenceOperation or IArrayElementReferenceOperation or IParameterReferenceOperation or IInvocationOperation;

    private Verbatim CaptureVerbatim(IOperation operation, Scope? scope)
    {
        DataType type = TypeOf(operation);
        if (operation is { IsImplicit: true, ConstantValue.HasValue: true } and not IConversionOperation)
        {
            // The default value of an optional parameter has no text at the call.
            string constant = operation.ConstantValue.Value is { } value ? Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatPrimitive(value, true, false) : "default";
            return new Verbatim(type, $"({type.Code})({constant})", "default", default, default);
        }

        if (operation.Syntax is not ExpressionSyntax syntax || operation is { IsImplicit: true } and not (IConversionOperation or IDelegateCreationOperation))
            throw context.Unreadable(operation.Syntax, "pass each argument explicitly");

        Scope[] bindings = [.. operation.DescendantsAndSelf().OfType<IParameterReferenceOperation>()
            .Select(reference => Scope.Find(scope, reference.Parameter)).OfType<Scope>()
            .GroupBy(static binding => binding.Parameter.Name).Select(static group => group.First())];
        if (bindings.Any(static binding => binding.Value is not Datum))
            throw context.Unreadable(syntax, "measure the variable array outside this expression");

        var source = new PortableSource(context, operation, syntax);
        return new Verbatim(
            type,
            source.Code(),
            source.Display([.. bindings.Select(static binding => binding.Parameter.Name)]),
            bindings.Select(static binding => binding.Parameter.Name).ToArray(),
            bindings.Select(binding => (Datum)Use(binding, operation)).ToArray());
    }
}
