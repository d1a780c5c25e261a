using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

internal enum Engine
{
    /// <summary>The model has an error, and gets members that throw.</summary>
    None,
    Unrolled,
    Exact,

    /// <summary>Loaded at each solve, into the floating-point engine that suits its sizes.</summary>
    Loaded,

    /// <summary>Loaded at each solve, and searched by branch and bound.</summary>
    Integer,

    /// <summary>Exact, from the sparse engine's basis if the model turns out large.</summary>
    SparseExact,
}

/// <summary>Which engine solves a model. The generator and the analyzer both ask here, so they can't disagree.</summary>
internal sealed record EngineChoice(Engine Engine, Expansion? Expansion, params Finding[] Findings)
{
    public static EngineChoice For(Model model, CancellationToken cancellation)
    {
        if (model.HasFaults)
            return new(Engine.None, null);
        if (FindHopeless(model) is { } site)
            return new(Engine.None, new Expansion(null, [], null), new Finding(FindingKind.TooLarge, site, FormattableString.Invariant($"stands for more than {ModelLimits.Terms:N0} terms")));

        if ((model.HasIntegers ? Negations.OfReals(model) : Convexity.WrongWays(model)) is [_, ..] wrongWays)
            return new(Engine.None, new Expansion(null, wrongWays, null));

        Expansion expansion = Expander.Expand(model, cancellation);
        if (expansion.Faults.Count > 0)
            return new(Engine.None, expansion);

        if (model.HasIntegers)
            return new(model.NumberType == DataType.Rational ? Engine.SparseExact : Engine.Integer, expansion);

        NotUnrollableException? obstacle = expansion.Obstacle ?? SolverPlan.FindExcess(expansion.Model!);
        if (model.NumberType == DataType.Rational)
            return new(obstacle is null ? Engine.Exact : Engine.SparseExact, expansion);
        return obstacle is null ? new(Engine.Unrolled, expansion) : new(Engine.Loaded, expansion, new Finding(FindingKind.NotUnrolled, model.Type.Site, obstacle.Reason));
    }

    /// <summary>A member too large for any engine to load.</summary>
    private static Site? FindHopeless(Model model) => model.Variables.Select(static variable => (Size: SizeEstimate.Of(variable), variable.Site))
        .Concat(model.Members.Select(static member => (Size: SizeEstimate.Of(member.Body), member.Site)))
        .Where(static member => member.Size > ModelLimits.Terms)
        .Select(static member => (Site?)member.Site)
        .FirstOrDefault();
}
