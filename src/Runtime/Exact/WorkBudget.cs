namespace SimplexGen;

/// <summary>
/// A limit on arithmetic that solves on one thread can share, and that runs out at the same point on every machine.
/// A unit is about one multiplication of 64-bit words.
/// </summary>
internal sealed class WorkBudget(long units)
{
    public long Remaining { get; private set; } = Math.Max(units, 0);

    public bool IsSpent => Remaining == 0;

    public void Spend(long work) => Remaining -= Math.Min(work, Remaining);
}
