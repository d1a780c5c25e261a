using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Finds members that look like a constraint, an objective or a variable, but lack the attribute.</summary>
internal sealed class ForgottenMarks(ReadingContext context, Translator translator, Model model)
{
    private readonly Frame frame = new(null, new Shapes());

    /// <summary>Whether a name is used anywhere. Going by the name alone is quick, and errs toward silence.</summary>
    public static bool IsMentioned(ReadingContext context, string name, bool onlyInModel) =>
        (onlyInModel
            ? context.Type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(context.Cancellation))
            : context.Compilation.SyntaxTrees.Where(tree => tree.GetText(context.Cancellation).ToString().Contains(name)).Select(tree => tree.GetRoot(context.Cancellation)))
        .Where(static root => !root.SyntaxTree.IsGenerated())
        .SelectMany(static root => root.DescendantTokens())
        .Any(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name && token.Parent is SimpleNameSyntax);

    public IEnumerable<Finding> Find()
    {
        ISymbol[] unmarked = [.. context.Type.GetMembers().Where(static member =>
            member is { IsImplicitlyDeclared: false, IsOverride: false, CanBeReferencedByName: true } && !member.IsGenerated() && !member.IsMarked())];
        IEnumerable<Finding> Report(FindingKind kind, IEnumerable<ISymbol> members) => members.Select(member => new Finding(kind, context.SiteOf(member)));

        return
        [
            .. Report(FindingKind.ForgottenConstraint, unmarked.Where(LooksLikeConstraint)),
            .. Report(FindingKind.ForgottenObjective, model is { HasFaults: false, Objectives.Count: 0 } ? unmarked.Where(LooksLikeObjective).Take(1) : []),
            .. Report(FindingKind.ForgottenVariable, unmarked.Where(LooksLikeVariable)),
        ];
    }

    private bool LooksLikeConstraint(ISymbol member)
    {
        ITypeSymbol? type = member is IMethodSymbol { MethodKind: MethodKind.Ordinary } method ? method.ReturnType : (member as IPropertySymbol)?.Type;
        return type is not null && (context.Types.ItemSymbolOf(type) ?? type).SpecialType == SpecialType.System_Boolean
            && member.GetAttributes().IsEmpty
            && context.BodyOf(member).Descendants().Any(ComparesVariables)
            && !member.ImplementsInterface()
            && !IsMentioned(context, member.Name, member.DeclaredAccessibility == Accessibility.Private);
    }

    private bool ComparesVariables(IOperation operation) => operation is IRelationalPatternOperation or IBinaryOperation
    {
        OperatorKind: BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual or BinaryOperatorKind.Equals or BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan,
    } && translator.Uses.Any(operation is IBinaryOperation && !MentionsParameter(operation) ? operation : context.OperationOf(operation.Syntax.Ancestors().First(static node => node is StatementSyntax or ArrowExpressionClauseSyntax)) ?? operation, frame);

    /// <summary>In <c>Ship.Values.All(v => v &lt;= 1)</c> the variables reach the comparison through a parameter.</summary>
    private static bool MentionsParameter(IOperation comparison) =>
        comparison.Descendants().Any(static part => part is IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } });

    private bool LooksLikeObjective(ISymbol member) => member is IPropertySymbol { IsStatic: false, IsIndexer: false } property
        && context.Types.Of(property.Type).Kind == DataKind.Real
        && translator.Uses.ReadsVariables(member, isOnModel: true)
        && !IsMentioned(context, member.Name, onlyInModel: true);

    /// <summary>A number that the model reads, and that nothing can ever set, is always zero.</summary>
    private bool LooksLikeVariable(ISymbol member) => member is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Private } or IFieldSymbol { DeclaredAccessibility: Accessibility.Private, IsReadOnly: false }
        && member is { IsStatic: false } && member.GetAttributes().IsEmpty && context.Types.Of(member.ValueType()!) == model.NumberType
        && Purity.IsPlainStorage(member, context) && context.InitializerOf(member) is null && !translator.Initializers.IsAssignedByName(member)
        && Walk.All(model.Members.SelectMany(static read => read.Body)).Any(part => part is Access read && read.Code == "this." + Symbols.Escape(member.Name));
}
