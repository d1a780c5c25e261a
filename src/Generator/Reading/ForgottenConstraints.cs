using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Finds members that look like constraints, but that nothing marks or uses.</summary>
internal static class ForgottenConstraints
{
    public static IEnumerable<Finding> Find(ReadingContext context, VariableUse uses) => context.Type.GetMembers()
        .Where(member => member is (IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean } or IMethodSymbol { MethodKind: MethodKind.Ordinary, ReturnType.SpecialType: SpecialType.System_Boolean })
            and { IsImplicitlyDeclared: false, IsOverride: false, CanBeReferencedByName: true }
            && member.GetAttributes().IsEmpty
            && !member.IsGenerated()
            && ComparesVariables(context.ExpressionBodyOf(member), uses)
            && !ImplementsInterface(member)
            && !IsMentioned(context, member.Name, member.DeclaredAccessibility == Accessibility.Private))
        .Select(member => new Finding(FindingKind.ForgottenConstraint, context.SiteOf(member)));

    /// <summary>Whether a name is used anywhere. Going by the name alone is quick, and errs toward silence.</summary>
    public static bool IsMentioned(ReadingContext context, string name, bool onlyInModel) =>
        (onlyInModel
            ? context.Type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(context.Cancellation))
            : context.Compilation.SyntaxTrees.Where(tree => tree.GetText(context.Cancellation).ToString().Contains(name)).Select(tree => tree.GetRoot(context.Cancellation)))
        .Where(static root => !root.SyntaxTree.FilePath.EndsWith(GeneratedNames.FileSuffix, StringComparison.Ordinal))
        .SelectMany(static root => root.DescendantTokens())
        .Any(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name && token.Parent is SimpleNameSyntax);

    private static bool ComparesVariables(IOperation? body, VariableUse uses) => body is not null && body.DescendantsAndSelf().Any(operation =>
        operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual or BinaryOperatorKind.Equals or BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan }
        && uses.FirstUse(operation, null) is not null);

    private static bool ImplementsInterface(ISymbol member) => member.ContainingType.AllInterfaces
        .SelectMany(contract => contract.GetMembers(member.Name))
        .Any(declared => Symbols.Same(member.ContainingType.FindImplementationForInterfaceMember(declared), member));
}
