using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Reading;

/// <summary>What the type parameters of a generic helper, or of its class, stand for at one call.</summary>
internal sealed class TypeMap(ImmutableDictionary<ITypeSymbol, ITypeSymbol> arguments)
{
    public static readonly TypeMap Empty = new(ImmutableDictionary.Create<ITypeSymbol, ITypeSymbol>(SymbolEqualityComparer.Default));

    public ITypeSymbol Apply(ITypeSymbol type, Compilation compilation)
    {
        ITypeSymbol Applied(ITypeSymbol part) => Apply(part, compilation);

        return arguments.IsEmpty ? type : type switch
        {
            ITypeParameterSymbol => arguments.TryGetValue(type, out ITypeSymbol? argument) ? argument : type,
            IArrayTypeSymbol array => compilation.CreateArrayTypeSymbol(Applied(array.ElementType), array.Rank),
            INamedTypeSymbol { IsTupleType: true, TupleElements: { Length: > 1 } parts } => compilation.CreateTupleTypeSymbol(
                ImmutableArray.CreateRange(parts, part => Applied(part.Type)), ImmutableArray.CreateRange(parts, static part => part.IsExplicitlyNamedTupleElement ? part.Name : null)),
            INamedTypeSymbol { IsGenericType: true, TypeKind: not TypeKind.Error } named => Construct(named, Applied),
            _ => type,
        };
    }

    /// <summary>The map inside a method that is called where this one holds.</summary>
    public TypeMap For(IMethodSymbol method, Compilation compilation)
    {
        List<(ITypeSymbol Parameter, ITypeSymbol Argument)> pairs = [.. method.Definition().TypeParameters.Zip(method.TypeArguments, Pair)];
        for (INamedTypeSymbol? level = method.ContainingType; level is not null; level = level.ContainingType)
            pairs.AddRange(level.OriginalDefinition.TypeParameters.Zip(level.TypeArguments, Pair));

        return pairs.Count == 0 ? this : new TypeMap(arguments.SetItems(pairs.Select(pair => new KeyValuePair<ITypeSymbol, ITypeSymbol>(pair.Parameter, Apply(pair.Argument, compilation)))));
    }

    private static (ITypeSymbol, ITypeSymbol) Pair(ITypeParameterSymbol parameter, ITypeSymbol argument) => (parameter, argument);

    private static INamedTypeSymbol Construct(INamedTypeSymbol type, Func<ITypeSymbol, ITypeSymbol> apply)
    {
        INamedTypeSymbol open = type.ContainingType is { IsGenericType: true } outer ? Construct(outer, apply).GetTypeMembers(type.Name, type.Arity)[0] : type.OriginalDefinition;
        return type.Arity == 0 ? open : open.Construct([.. type.TypeArguments.Select(apply)]);
    }
}
