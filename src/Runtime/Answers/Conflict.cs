using System.Collections;
using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>One limit of a constraint, or one bound of a variable, that takes part in a <see cref="Conflict"/>.</summary>
public sealed class ConflictMember
{
    private readonly Inequality inequality;

    internal ConflictMember(Inequality inequality, Rational multiplier) => (this.inequality, Multiplier) = (inequality, multiplier);

    /// <summary>The name of the constraint or variable.</summary>
    public string Name => inequality.Name;

    /// <summary>Its name as it is shown to people, with keys in place of positions.</summary>
    public string Label => inequality.Shown;

    /// <summary>Whether it is a variable's bound, and not a constraint.</summary>
    public bool IsBound => inequality.IsBound;

    /// <summary>Whether it is the lower limit, of the left side less the right, and not the upper.</summary>
    public bool IsLower => inequality.IsLower;

    /// <summary>The limit or bound.</summary>
    public Rational Limit => inequality.Limit;

    /// <summary>How many times it is taken in the proof. It is positive, or 0 where the conflict is of integrality, and so has no such proof.</summary>
    public Rational Multiplier { get; }

    /// <summary>A constraint's label, or a bound in full: <c>Tables &lt;= 18</c>.</summary>
    public override string ToString() => inequality.Label;
}

/// <summary>Constraints and bounds that can't all hold, though any fewer of them can. It is empty unless the problem is infeasible.</summary>
public sealed class Conflict : IReadOnlyList<ConflictMember>
{
    private readonly Contradiction? contradiction;
    private readonly ConflictMember[] members;
    private readonly string? reason;

    internal Conflict(Contradiction? contradiction)
    {
        this.contradiction = contradiction;
        members = [.. contradiction?.Parts.Where(static part => !part.Member.IsHelper).Select(static part => new ConflictMember(part.Member, part.Multiplier)) ?? []];
    }

    internal Conflict(IEnumerable<Inequality> limits, string reason) =>
        (members, this.reason) = ([.. limits.Select(static limit => new ConflictMember(limit, 0))], reason);

    /// <summary>Whether fractions could meet the members, and whole numbers can't. The variables' own bounds are then taken as given.</summary>
    public bool IsOfIntegrality => reason is not null;

    /// <summary>The number of members.</summary>
    public int Count => members.Length;

    /// <summary>A member: constraints come first, then bounds.</summary>
    public ConflictMember this[int index] => members[index];

    /// <inheritdoc/>
    public IEnumerator<ConflictMember> GetEnumerator() => ((IEnumerable<ConflictMember>)members).GetEnumerator();

    /// <summary>The proof: <c>2 × Demand with Capacity gives 10 &lt;= 9</c>.</summary>
    public override string ToString() => reason ?? contradiction?.ToString() ?? "no conflict";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
