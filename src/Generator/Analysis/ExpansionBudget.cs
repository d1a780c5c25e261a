using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A model has no unrolled form. The reason completes the sentence "it can't be unrolled, because…".</summary>
internal sealed class NotUnrollableException(Site site, FormattableString reason) : Exception
{
    public Site Site { get; } = site;

    public string Reason { get; } = FormattableString.Invariant(reason);
}

/// <summary>Counts the steps of unrolling, so that it stops at the same point on every machine.</summary>
internal sealed class ExpansionBudget(CancellationToken cancellation)
{
    private long steps;

    public Site Site { get; set; }

    public void Spend(long steps = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((this.steps += steps) > ModelLimits.ExpansionSteps)
            throw new NotUnrollableException(Site, $"it has more than {ModelLimits.ExpansionSteps:N0} terms");
    }
}
