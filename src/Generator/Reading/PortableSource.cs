using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace SimplexGen.Generator.Reading;

/// <summary>Rewrites an expression's text so that it means the same in the generated file, which has other usings.</summary>
internal sealed class PortableSource(ReadingContext context, IOperation operation, ExpressionSyntax syntax)
{
    public string Code()
    {
        foreach (IOperation part in operation.DescendantsAndSelf())
        {
            if (part is ILocalReferenceOperation { Local: var local } && !local.Locations.All(location => syntax.Span.Contains(location.SourceSpan)))
                throw context.Unreadable(part.Syntax, "a pattern variable can't be used beside a variable; compute the datum in a property of its own");
            if (ExtensionTypeOf(part) is { } extensions)
                context.ExtensionTypes.Add(Nameable(extensions, part.Syntax));
        }

        SemanticModel model = context.ModelOf(syntax);
        List<TextChange> changes = [];
        foreach (SyntaxNode node in syntax.DescendantNodesAndSelf())
        {
            if (node is SimpleNameSyntax name && IsLookedUp(name) && Qualify(name, model) is { } change)
                changes.Add(change);

            // The colons of global:: would start a format string.
            if (node is InterpolationSyntax { Expression.Span: var span })
                changes.AddRange([new(new TextSpan(span.Start, 0), "("), new(new TextSpan(span.End, 0), ")")]);
        }

        return Rewrite(changes, static text => text);
    }

    /// <summary>The text as written, with a numbered hole for each use of one of the parameters.</summary>
    public string Display(string[] parameters) => Symbols.OneLine(Rewrite(
        syntax.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .Where(name => IsLookedUp(name) && parameters.Contains(name.Identifier.ValueText))
            .Select(name => new TextChange(name.Span, FormattableString.Invariant($"{{{Array.IndexOf(parameters, name.Identifier.ValueText)}}}"))),
        static text => text.Replace("{", "{{").Replace("}", "}}")));

    private static INamedTypeSymbol? ExtensionTypeOf(IOperation part)
    {
        ISymbol? member = (part as IInvocationOperation)?.TargetMethod ?? (part as IMemberReferenceOperation)?.Member;
        return member switch
        {
            IMethodSymbol { IsExtensionMethod: true } => member.ContainingType,
            { ContainingType: { CanBeReferencedByName: false, ContainingType: { IsStatic: true } holder } } => holder,
            _ => null,
        };
    }

    private static bool IsLookedUp(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name != name,
        QualifiedNameSyntax qualified => qualified.Right != name,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } assignment => assignment.Left != name,
        MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax or AliasQualifiedNameSyntax => false,
        _ => !name.IsVar || name.Parent is not (VariableDeclarationSyntax or DeclarationExpressionSyntax or ForEachStatementSyntax),
    };

    private TextChange? Qualify(SimpleNameSyntax name, SemanticModel model)
    {
        TextChange Prefix(string text) => new(new TextSpan(name.SpanStart, 0), text);

        return model.GetSymbolInfo(name, context.Cancellation).Symbol switch
        {
            ITypeParameterSymbol or IDynamicTypeSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction } => null,
            INamespaceSymbol space => new TextChange(name.Span, space.Code()),
            ITypeSymbol type when name is IdentifierNameSyntax => new TextChange(name.Span, Nameable(type, name)),
            INamedTypeSymbol { ContainingType: { } outer } => Prefix(Nameable(outer, name) + "."),
            INamedTypeSymbol { ContainingNamespace: var space } => Prefix(space.IsGlobalNamespace ? "global::" : space.Code() + "."),
            (IFieldSymbol or IPropertySymbol or IMethodSymbol) and { IsStatic: true } member => Prefix(Nameable(member.ContainingType, name) + "."),
            (IFieldSymbol or IPropertySymbol or IMethodSymbol) when !name.Ancestors().Any(static node => node is PatternSyntax) => Prefix("this."),
            _ => null,
        };
    }

    private string Nameable(ITypeSymbol type, SyntaxNode use) => type.IsNameable()
        ? type.Code()
        : throw context.Unreadable(use, "it is visible in its own file only; read it through a property of the model");

    private string Rewrite(IEnumerable<TextChange> changes, Func<string, string> copy)
    {
        SourceText text = syntax.SyntaxTree.GetText(context.Cancellation);
        var result = new StringBuilder();
        int position = syntax.SpanStart;
        foreach (TextChange change in changes.OrderBy(static change => change.Span.Start))
        {
            result.Append(copy(text.ToString(TextSpan.FromBounds(position, change.Span.Start)))).Append(change.NewText);
            position = change.Span.End;
        }

        return result.Append(copy(text.ToString(TextSpan.FromBounds(position, syntax.Span.End)))).ToString();
    }
}
