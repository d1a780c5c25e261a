using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>Taking an object apart runs its code, though no call is written.</summary>
internal static class Deconstruction
{
    /// <summary>Each <c>Deconstruct</c> that an operation calls, or for a positional record the properties that it reads.</summary>
    public static IEnumerable<ISymbol> MembersUsedBy(IOperation operation) => operation switch
    {
        IRecursivePatternOperation { DeconstructSymbol: IMethodSymbol method } => MembersOf(method),
        IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment, SemanticModel: { } model } => MembersOf(model.GetDeconstructionInfo(assignment)),
        IForEachLoopOperation { Syntax: ForEachVariableStatementSyntax loop, SemanticModel: { } model } => MembersOf(model.GetDeconstructionInfo(loop)),
        _ => [],
    };

    private static IEnumerable<ISymbol> MembersOf(DeconstructionInfo info) => (info.Method is { } method ? MembersOf(method) : []).Concat(info.Nested.SelectMany(MembersOf));

    private static IEnumerable<ISymbol> MembersOf(IMethodSymbol method) =>
        method.IsImplicitlyDeclared ? method.Parameters.SelectMany(part => method.ContainingType.GetMembers(part.Name)) : [method];
}
