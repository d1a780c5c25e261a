using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Writes a use of a member so that it means the same inside the model as where it was written.</summary>
internal sealed class MemberText(ReadingContext context, Frame frame)
{
    /// <summary>Code and words, with a hole for the receiver unless that is the model, and then one for each argument.</summary>
    public (string Code, string Display) Of(IOperation use, ISymbol member, Node? receiver, int argumentCount)
    {
        IOperation? instance = VariableUse.MemberOf(use).Instance;
        string arguments = Readable.Holes(receiver is null or ModelValue ? 0 : 1, argumentCount);
        string name = Symbols.Escape(member.Name), owner = receiver switch
        {
            null => Symbols.Same(member.ContainingType, context.Type) ? "" : member.ContainingType.Name,
            ModelValue => "",
            _ => "{0}",
        };
        string display = member is IPropertySymbol { IsIndexer: true }
            ? $"{(owner.Length == 0 ? "this" : owner)}[{arguments}]"
            : $"{owner}{(owner.Length == 0 ? "" : ".")}{member.Name}{(member is IMethodSymbol ? $"({arguments})" : "")}";

        if (!IsVisible(member, instance, receiver))
        {
            string first = receiver switch { null => "default", ModelValue => "this", _ => "{0}" };
            return ($"{context.Accessors.For(member, frame.Types, use.Syntax)}({first}{(argumentCount == 0 ? "" : ", ")}{arguments})", display);
        }

        string target = receiver switch
        {
            null => CodeOf(member.ContainingType, use.Syntax),
            ModelValue => OnModel(member, instance!),
            _ => ThroughConstraint(member, instance) is { } contract ? $"(({contract}){{0}})" : "{0}",
        };
        if (receiver is not null)
            context.NoteExtension(member, use.Syntax);
        return (member switch
        {
            IPropertySymbol { IsIndexer: true } => $"{target}[{arguments}]",
            IMethodSymbol method => $"{target}.{name}{TypeArguments(method)}({arguments})",
            _ => $"{target}.{name}",
        }, display);
    }

    public bool IsVisible(ISymbol member, IOperation? instance, Node? receiver) =>
        context.Accessors.IsVisible(member, receiver is ModelValue ? context.Type : instance?.Type is { } type ? frame.Types.Apply(type, context.Compilation) : null);

    public string CodeOf(ITypeSymbol type, SyntaxNode use) => context.Types.CodeOf(frame.Types.Apply(type, context.Compilation), use);

    /// <summary>The model as a receiver. Code from a base class must not find a member that hides the one it meant.</summary>
    public string OnModel(ISymbol member, IOperation instance)
    {
        if (instance.Syntax is BaseExpressionSyntax)
            return Symbols.Same(frame.Callee?.Method.ContainingType, context.Type) ? "base" : throw context.Unreadable(instance.Syntax, "call the base class from a member that reads only data");

        return MayBeHidden(member, context.Type) ? $"(({CodeOf(member.ContainingType, instance.Syntax)})this)" : "this";
    }

    /// <summary>In a generic helper, a member is found through the type parameter's constraint, and not on the type that stands for it.</summary>
    public string? ThroughConstraint(ISymbol member, IOperation? instance) =>
        instance?.Type is ITypeParameterSymbol parameter && MayBeHidden(member, StandIn(parameter) is { IsReferenceType: true } type ? type : null)
            ? CodeOf(member.ContainingType, instance.Syntax)
            : null;

    /// <summary>The type that stands for a type parameter of a generic helper, or null for one that the copied code keeps.</summary>
    public ITypeSymbol? StandIn(ITypeParameterSymbol parameter) => frame.Types.Apply(parameter, context.Compilation) is var type && !Symbols.Same(type, parameter) ? type : null;

    private static bool MayBeHidden(ISymbol member, ITypeSymbol? owner) => member.ContainingType.TypeKind == TypeKind.Interface || (owner is INamedTypeSymbol named && named.SelfAndBases()
        .TakeWhile(type => !Symbols.Same(type.OriginalDefinition, member.ContainingType.OriginalDefinition))
        .Any(type => member.DeclaredAccessibility != Accessibility.Protected && type.GetMembers(member.Name).Any(static other => !other.IsOverride)));

    private string TypeArguments(IMethodSymbol method)
    {
        DataType[] types = [.. method.TypeArguments.Select(type => context.Types.Of(type, frame.Types))];
        return types.Length > 0 && types.All(static type => type.IsNameable) ? $"<{string.Join(", ", types.Select(static type => type.Code))}>" : "";
    }
}
