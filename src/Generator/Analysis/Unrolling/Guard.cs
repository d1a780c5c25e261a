using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The conditions on data under which a point of a program is reached. Null stands for always.</summary>
internal sealed class Guard
{
    private readonly Guard? outer;

    /// <summary>Shared by the two sides of one branch.</summary>
    private readonly object? fork;

    public Guard(Guard? outer, Datum condition, object? fork = null)
    {
        (this.outer, this.fork) = (outer, fork);
        Condition = outer is null ? condition : ConstantFolder.ShortCircuit("&&", outer.Condition, () => condition);
    }

    /// <summary>All of them, in an order in which each can be evaluated if those before it hold.</summary>
    public Datum Condition { get; }

    private IEnumerable<Guard> SelfAndOuter
    {
        get
        {
            for (Guard? guard = this; guard is not null; guard = guard.outer)
                yield return guard;
        }
    }

    public static Guard? Both(Guard? first, Guard? second) =>
        first is null || second?.SelfAndOuter.Contains(first) == true ? second
        : second is null || first.SelfAndOuter.Contains(second) ? first
        : new Guard(first, second.Condition);

    public static Guard? Either(IReadOnlyList<Guard?> guards) => guards.Count == 1 || guards.Contains(null)
        ? guards.Count == 1 ? guards[0] : null
        : new Guard(null, guards.Select(static guard => guard!.Condition).Aggregate(static (left, right) => ConstantFolder.ShortCircuit("||", left, () => right)));

    /// <summary>Whether the two lie on different sides of one branch, and so never both hold.</summary>
    public bool Excludes(Guard? other) => other is not null
        && SelfAndOuter.Any(mine => mine.fork is not null && other.SelfAndOuter.Any(theirs => theirs.fork == mine.fork && theirs != mine));
}
