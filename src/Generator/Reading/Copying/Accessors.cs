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
        return member is not IFieldSymbol { AssociatedSymbol: IPropertySymbol }
            && context.Compilation.IsSymbolAccessibleWithin(used.OriginalDefinition, context.Type, member.IsStatic ? null : receiver);
    }

    /// <summary>A static method that takes the receiver, even for a static member, and then the member's own arguments.</summary>
    public string For(ISymbol member, SyntaxNode use)
    {
        member = member is IPropertySymbol { GetMethod: { } getter } ? getter : member;
        if (names.TryGetValue(member, out string? name))
            return name;

        string shortName = FormattableString.Invariant($"{string.Concat(((member as IMethodSymbol)?.AssociatedSymbol ?? member).Name.Where(char.IsLetterOrDigit))}{names.Count}");
        Declarations.Add(Declare(member, shortName, use));
        return names[member] = $"global::SimplexGen.Generated.Accessors.{shortName}";
    }

    private string Declare(ISymbol member, string name, SyntaxNode use)
    {
        INamedTypeSymbol owner = member.ContainingType;
        bool canNameStatic = context.Compilation.GetTypeByMetadataName("System.Runtime.CompilerServices.UnsafeAccessorTypeAttribute") is not null && owner.ContainingType is null;
        if (owner.IsGenericType || member is IMethodSymbol { IsGenericMethod: true } || (owner.IsStatic && !canNameStatic))
            throw context.Unreadable(use, "it is private to a static or generic class, and this code reads variables, so it runs in the model; make it internal");

        string Code(ITypeSymbol type) => context.Types.CodeOf(type, use);

        string receiver = owner.IsStatic ? $"[{Compiler}.UnsafeAccessorType(\"{owner.ToDisplayString()}\")] object" : (owner.IsValueType && !member.IsStatic ? "in " : "") + Code(owner);
        (string kind, string hidden, string result, IEnumerable<IParameterSymbol> parameters) = member switch
        {
            IMethodSymbol method => ("Method", method.MetadataName, method.ReturnsVoid ? "void" : Code(method.ReturnType), method.Parameters),
            IParameterSymbol captured => ("Field", $"<{captured.Name}>P", "ref " + Code(captured.Type), []),
            IFieldSymbol field => ("Field", field.MetadataName, "ref " + Code(field.Type), (IEnumerable<IParameterSymbol>)[]),
            _ => throw context.Unreadable(use, "it is private to another class; make it internal"),
        };
        string arguments = string.Concat(parameters.Select(parameter =>
            $", {parameter.RefKind switch { RefKind.Ref => "ref ", RefKind.Out => "out ", RefKind.None => "", _ => "in " }}{Code(parameter.Type)} {Symbols.Escape(parameter.Name)}"));
        return $"[{Compiler}.UnsafeAccessor({Compiler}.UnsafeAccessorKind.{(member.IsStatic ? "Static" : "")}{kind}, Name = \"{hidden}\")]\n"
            + $"public static extern {result} {name}({receiver} {GeneratedNames.Prefix}Owner{arguments});";
    }
}
