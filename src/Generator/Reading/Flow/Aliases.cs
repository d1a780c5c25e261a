using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// A constructor can store a collection of variables, a view of one, a lambda over variables or the model itself in a
/// member that looks like data. This finds those that certainly do. The rest are caught at the solve, where variables are NaN.
/// </summary>
internal sealed class Aliases(ReadingContext context, Translator translator, CallGraph calls)
{
    private readonly Dictionary<ISymbol, ISymbol?> found = new(SymbolEqualityComparer.Default);

    public ISymbol? VariableBehind(IOperation operation)
    {
        if (operation is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter })
            return translator.Variables.Symbols.FirstOrDefault(variable => IsInitializedWith(variable, parameter));

        (ISymbol? member, IOperation? instance) = VariableUse.MemberOf(operation);
        if (instance.IsThis())
            return translator.Variables.Own(member!) is null ? StoredIn(member!) : null;
        return instance is IMemberReferenceOperation holder && holder.Instance.IsThis() && HoldsModel(holder.Member) ? calls.ModelVariableReadBy(member!) : null;
    }

    /// <summary>A type that may read what it was made from later, and not hold a copy.</summary>
    private static bool IsView(ITypeSymbol? type) => type is { TypeKind: TypeKind.Interface or TypeKind.Delegate } or { Name: "Memory" or "ReadOnlyMemory" or "ArraySegment" or "ReadOnlyCollection" or "Lazy" };

    private bool IsInitializedWith(ISymbol variable, IParameterSymbol parameter) => variable.ValueType()?.IsReferenceType == true
        && context.InitializerOf(variable)?.WithoutConversions() is IParameterReferenceOperation initial && Symbols.Same(initial.Parameter, parameter);

    private bool HoldsModel(ISymbol member) => translator.Initializers.ConstructorValuesOf(member).Any(static value =>
        value.WithoutConversions().IsThis() || (value.WithoutConversions() is IObjectCreationOperation creation && creation.Arguments.Any(static argument => argument.Value.WithoutConversions().IsThis())));

    private ISymbol? StoredIn(ISymbol member)
    {
        if (member.ValueType() is not { } type || (type.IsValueType && !IsView(type) && !type.IsTupleType))
            return null;
        if (found.TryGetValue(member, out ISymbol? variable))
            return variable;

        found[member] = null;
        return found[member] = translator.Initializers.ConstructorValuesOf(member).Select(SharedWith).FirstOrDefault(static shared => shared is not null);
    }

    private ISymbol? SharedWith(IOperation value)
    {
        IOperation bare = value.WithoutConversions();
        IEnumerable<IOperation> parts = bare switch
        {
            IMemberReferenceOperation { Type.IsReferenceType: true } => [bare],
            ITupleOperation tuple => tuple.Elements,
            _ when Translator.ElementsOf(bare) is { } elements => elements.Where(static element => element.Type?.IsReferenceType == true && element.Syntax is not Microsoft.CodeAnalysis.CSharp.Syntax.SpreadElementSyntax),
            _ => IsView(bare.Type) ? bare.Descendants().Where(static part => part.Parent is not { } parent || VariableUse.Measured(parent) != part) : [],
        };

        bool isContainer = bare is ITupleOperation || Translator.ElementsOf(bare) is not null;
        return parts.Select(part => isContainer ? SharedWith(part) : ReadOnThis(part)).FirstOrDefault(static shared => shared is not null);
    }

    private ISymbol? ReadOnThis(IOperation operation) => VariableUse.MemberOf(operation) is ({ } member, var instance) && instance.IsThis()
        ? calls.OwnVariableReadBy(member) ?? StoredIn(member)
        : null;
}
