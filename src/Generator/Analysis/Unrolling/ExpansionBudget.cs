using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A model has no unrolled form. The reason completes the sentence "it can't be unrolled, because…".</summary>
internal sealed class NotUnrollableException(FormattableString reason) : Exception
{
    public string Reason { get; } = FormattableString.Invariant(reason);
}

/// <summary>Counts the steps of unrolling, so that it stops at the same point on every machine.</summary>
internal sealed class ExpansionBudget(CancellationToken cancellation)
{
    private long steps;

    public void Spend(long count = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        Require(count);
        steps += count;
    }

    /// <summary>Stops now if this many more steps would be too many.</summary>
    public void Require(double count)
    {
        if (steps + count > ModelLimits.ExpansionSteps)
            throw new NotUnrollableException($"it has more than {ModelLimits.ExpansionSteps:N0} terms");
    }
}
