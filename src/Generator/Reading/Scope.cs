using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// What the parameters of the enclosing lambdas and inlined helper stand for. The size and height of each value
/// count against the limits again at every use, since that is how often it will be expanded.
/// </summary>
internal sealed record Scope(Scope? Outer, IParameterSymbol Parameter, Node Value, int Size = 0, int Height = 0)
{
    public static Scope? Find(Scope? scope, IParameterSymbol parameter)
    {
        while (scope is not null && !Symbols.Same(scope.Parameter, parameter))
            scope = scope.Outer;
        return scope;
    }
}
