using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Looks through the project for a test of a variable in code that could be handed to the model as data: a lambda, a
/// query, an iterator, or a member that is called through its base. It may test another instance, so only a solve can tell.
/// </summary>
internal sealed class HiddenTests(ReadingContext context, VariableReader variables)
{
    public bool Exist()
    {
        HashSet<string> names = [.. variables.Declared.Select(static variable => variable.Name)];
        return context.Compilation.SyntaxTrees
            .Where(static tree => !tree.IsGenerated())
            .Where(tree => tree.GetText(context.Cancellation).ToString() is var text && names.Any(text.Contains))
            .SelectMany(tree => tree.GetRoot(context.Cancellation).DescendantNodes().OfType<IdentifierNameSyntax>())
            .Any(name => names.Contains(name.Identifier.ValueText) && IsHiddenTest(name));
    }

    private static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or QueryExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax;

    private static bool IsTest(SyntaxNode node) => node is PatternSyntax or CastExpressionSyntax or SwitchStatementSyntax || node.Kind()
        is SyntaxKind.LessThanExpression or SyntaxKind.LessThanOrEqualExpression or SyntaxKind.GreaterThanExpression or SyntaxKind.GreaterThanOrEqualExpression
        or SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression;

    private static bool IsCalledThroughBase(ISymbol member) => member.IsOverride || member.IsVirtual || member.ImplementsInterface();

    private bool IsHiddenTest(IdentifierNameSyntax name)
    {
        SyntaxNode? function = name.Ancestors().FirstOrDefault(IsFunction);
        if (function is null or GlobalStatementSyntax || !function.DescendantNodes().Any(IsTest))
            return false;

        SemanticModel model = context.ModelOf(name);
        ISymbol? member = name.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration ? model.GetDeclaredSymbol(declaration, context.Cancellation) : null;
        bool isDeferred = function is not MemberDeclarationSyntax || function.DescendantNodes().OfType<YieldStatementSyntax>().Any() || (member is not null && IsCalledThroughBase(member));
        if (!isDeferred || (member is not null && context.WasTranslated(member)))
            return false;

        return model.GetSymbolInfo(name, context.Cancellation).Symbol is { } used && (variables.Own(used) is not null || variables.IsOfItem(used));
    }
}
