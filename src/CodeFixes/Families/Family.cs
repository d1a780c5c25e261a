using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SimplexGen.CodeFixes;

/// <summary>Writes the loops that call a constraint's method for each value of its parameters.</summary>
internal sealed class Family(IMethodSymbol method, IOperation body, SemanticModel model)
{
    private int Position => body.Syntax.SpanStart;

    /// <summary>Null if the values of some parameter can't be told.</summary>
    public static string? Of(MethodDeclarationSyntax node, IMethodSymbol method, SemanticModel model) =>
        ((SyntaxNode?)node.Body ?? node.ExpressionBody) is { } code && model.GetOperation(code) is { } body ? new Family(method, body, model).Write([]) : null;

    private static string NameOf(IParameterSymbol parameter) => ((ParameterSyntax)parameter.DeclaringSyntaxReferences[0].GetSyntax()).Identifier.Text;

    /// <summary>The length of a jagged array's row needs the row, so the loops may nest in another order than the parameters.</summary>
    private string? Write(IParameterSymbol[] outer)
    {
        if (outer.Length == method.Parameters.Length)
            return Call();

        foreach (IParameterSymbol parameter in method.Parameters.Where(parameter => !outer.Contains(parameter, SymbolEqualityComparer.Default)))
        {
            if (Opening(parameter, new Lookups(body, parameter, outer)) is { } opening)
                return Write([.. outer, parameter]) is { } inner ? $"{opening}{NameOf(parameter)} => {inner})" : null;
        }

        return null;
    }

    private string? Call()
    {
        string call = $"{((MethodDeclarationSyntax)body.Syntax.Parent!).Identifier.Text}({string.Join(", ", method.Parameters.Select(NameOf))})";
        return method.ReturnType.SpecialType == SpecialType.System_Boolean ? call
            : KeySource.ItemOf(method.ReturnType)?.SpecialType == SpecialType.System_Boolean ? $"{Over(call)}holds => holds)" : null;
    }

    /// <summary>A call of All, up to its lambda.</summary>
    private string? Opening(IParameterSymbol parameter, Lookups lookups)
    {
        if (parameter.Type.TypeKind == TypeKind.Enum)
            return Over($"{TypeName("System.Enum")}.GetValues<{parameter.Type.ToMinimalDisplayString(model, Position)}>()");
        if (parameter.Type.SpecialType == SpecialType.System_Int32 && IndexRange.Of(lookups) is { } range)
            return $"{(IsAllImported() ? "" : TypeName("SimplexGen.Linear") + ".")}All({range}, ";
        return KeySource.Of(parameter, lookups, body, model) is { } keys ? Over(keys) : null;
    }

    private bool IsAllImported() => model.LookupSymbols(Position, name: "All") is { IsEmpty: false } found && found.All(static symbol => symbol.ContainingType?.ToDisplayString() == "SimplexGen.Linear");

    private string Over(string sequence) =>
        model.LookupSymbols(Position, model.Compilation.CreateArrayTypeSymbol(model.Compilation.ObjectType), "All", includeReducedExtensionMethods: true).IsEmpty
            ? $"{TypeName("System.Linq.Enumerable")}.All({sequence}, "
            : $"{sequence}.All(";

    private string TypeName(string fullName) => model.Compilation.GetTypeByMetadataName(fullName)?.ToMinimalDisplayString(model, Position) ?? fullName;
}
