using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// A helper or a base class may read its own private members, and its code now runs in the model. The runtime's
/// UnsafeAccessor reaches them with no reflection.
/// </summary>
internal sealed class Accessors(ReadingContext context)
{
    private const string Compiler = "global::System.Runtime.CompilerServices";

    private readonly Dictionary<ISymbol, string> names = new(SymbolEqualityComparer.Default);

    public List<string> Declarations { get; } = [];

    /// <summary>Whether generated code can simply name the member, on a receiver of this type.</summary>
    public bool IsVisible(ISymbol member, ITypeSymbol? receiver)
    {
        ISymbol used = member is IPropertySymbol { GetMethod: { } getter } ? getter : member;
        return member is not IFieldSymbol { AssociatedSymbol: IPropertySymbol } and not { IsStatic: true, ContainingType.IsFileLocal: true }
            && context.Compilation.IsSymbolAccessibleWithin(used.OriginalDefinition, context.Type, member.IsStatic ? null : receiver);
    }

    /// <summary>A static method that takes the receiver, even for a static member, and then the member's own arguments.</summary>
    /// <param name="member">As the code that uses it sees it.</param>
    /// <param name="types">What that code's type parameters stand for.</param>
    /// <param name="use">Where a fault is reported.</param>
    public string For(ISymbol member, TypeMap types, SyntaxNode use)
    {
        member = member is IPropertySymbol { GetMethod: { } getter } ? getter : member;
        ISymbol definition = member.OriginalDefinition;
        if (!names.TryGetValue(definition, out string? name))
        {
            string ownName = ((definition as IMethodSymbol)?.AssociatedSymbol ?? definition).Name;
            names[definition] = name = FormattableString.Invariant($"{string.Concat(ownName.Where(char.IsLetterOrDigit))}{names.Count}");
            Declarations.Add(Declare(definition, name, use));
        }

        string Arguments(IEnumerable<ITypeSymbol> given) => InAngles(given.Select(type => context.Types.CodeOf(types.Apply(type, context.Compilation), use)));

        string ofClass = Arguments(WithContainers(member.ContainingType).SelectMany(static level => level.TypeArguments));
        string ofMethod = Arguments((member as IMethodSymbol)?.TypeArguments.AsEnumerable() ?? []);
        return $"global::SimplexGen.Generated.Accessors.{name}{(ofClass.Length == 0 ? "" : ofClass + ".Get")}{ofMethod}";
    }

    private static string InAngles(IEnumerable<string> types) => string.Join(", ", types) is { Length: > 0 } list ? $"<{list}>" : "";

    private static IEnumerable<INamedTypeSymbol> WithContainers(INamedTypeSymbol type) => type.ContainingType is { } outer ? WithContainers(outer).Append(type) : [type];

    /// <summary>The name that the runtime knows, which for a file-local type is not the one in the source.</summary>
    private static string RuntimeNameOf(INamedTypeSymbol type) =>
        (type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString() + ".") + string.Join("+", WithContainers(type).Select(static level => level.MetadataName));

    private static string ModifierOf(IParameterSymbol parameter) => parameter.RefKind switch
    {
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        RefKind.None => "",
        _ => "in ",
    };

    /// <summary>The runtime asks that a class's type parameters be repeated on a class, and a method's on a method.</summary>
    private string Declare(ISymbol member, string name, SyntaxNode use)
    {
        ITypeParameterSymbol[] ofClass = [.. WithContainers(member.ContainingType).SelectMany(static level => level.TypeParameters)];
        ITypeParameterSymbol[] ofMethod = [.. (member as IMethodSymbol)?.TypeParameters.AsEnumerable() ?? []];
        if (ofClass.Length + ofMethod.Length > 0 && !HasType("System.Threading.Lock"))
            throw Unreachable(use, "it is generic and private, which below .NET 9 can't be reached");

        string Code(ITypeSymbol type) => context.Types.CodeOf(type, use, isOpen: true);

        (string kind, string hidden, string result, IEnumerable<IParameterSymbol> parameters) = member switch
        {
            IMethodSymbol method => ("Method", method.MetadataName, method.ReturnsVoid ? "void" : Code(method.ReturnType), method.Parameters),
            IParameterSymbol captured => ("Field", $"<{captured.Name}>P", "ref " + Code(captured.Type), []),
            IFieldSymbol field => ("Field", field.MetadataName, "ref " + Code(field.Type), (IEnumerable<IParameterSymbol>)[]),
            _ => throw Unreachable(use, "it is private to another class"),
        };
        string arguments = string.Concat(parameters.Select(parameter => $", {ModifierOf(parameter)}{Code(parameter.Type)} {Symbols.Escape(parameter.Name)}"));
        string signature = $"{(ofClass.Length == 0 ? name : "Get")}{InAngles(ofMethod.Select(Code))}({ReceiverOf(member, use)} {GeneratedNames.Prefix}Owner{arguments})";
        string declaration = $"[{Compiler}.UnsafeAccessor({Compiler}.UnsafeAccessorKind.{(member.IsStatic ? "Static" : "")}{kind}, Name = \"{hidden}\")]\n"
            + $"public static extern {result} {signature}{ConstraintsOf(ofMethod, Code)};";
        return ofClass.Length == 0
            ? declaration
            : $"public static class {name}{InAngles(ofClass.Select(Code))}{ConstraintsOf(ofClass, Code)}\n{{\n    {declaration.Replace("\n", "\n    ")}\n}}";
    }

    /// <summary>A class that can't be a parameter's type is named in a string.</summary>
    private string ReceiverOf(ISymbol member, SyntaxNode use)
    {
        INamedTypeSymbol owner = member.ContainingType;
        if (!owner.IsStatic && !(member.IsStatic && owner.IsReferenceType && !context.Types.Of(owner).IsNameable && !owner.IsGenericType))
            return (owner.IsValueType && !member.IsStatic ? "in " : "") + context.Types.CodeOf(owner, use, isOpen: true);
        if (owner.IsGenericType)
            throw Unreachable(use, "it is private to a generic static class");

        return HasType("System.Runtime.CompilerServices.UnsafeAccessorTypeAttribute")
            ? $"[{Compiler}.UnsafeAccessorType(\"{RuntimeNameOf(owner)}\")] object"
            : throw Unreachable(use, "it is private to a static class, which below .NET 10 can't be reached");
    }

    private static string ConstraintsOf(ITypeParameterSymbol[] parameters, Func<ITypeSymbol, string> code) => string.Concat(parameters.Select(parameter =>
    {
        string[] kind = parameter.HasUnmanagedTypeConstraint ? ["unmanaged"] : parameter.HasValueTypeConstraint ? ["struct"] : parameter.HasReferenceTypeConstraint ? ["class"] : [];
        string[] constraints = [.. kind, .. parameter.ConstraintTypes.Select(code), .. parameter.HasConstructorConstraint ? ["new()"] : (string[])[]];
        return constraints.Length == 0 ? "" : $" where {code(parameter)} : {string.Join(", ", constraints)}";
    }));

    private bool HasType(string name) => context.Compilation.GetTypeByMetadataName(name) is not null;

    private ModelFaultException Unreachable(SyntaxNode use, string reason) => context.Unreadable(use, reason + ", and this code reads variables, so it runs in the model; make it internal");
}
