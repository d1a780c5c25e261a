namespace SimplexGen.Geometry;

/// <summary>An inequality: the points x with <c>Normal · x ≤ Limit</c>.</summary>
/// <param name="Normal">The coefficients, which point out of the halfspace.</param>
/// <param name="Limit">The most that their sum may be.</param>
/// <param name="Name">The name of the constraint or bound that it stands for, if any.</param>
public sealed record Halfspace(RationalVector Normal, Rational Limit, string? Name = null)
{
    /// <summary>The hyperplane on which it is tight.</summary>
    public Hyperplane Boundary => new(Normal, Limit, Name);

    /// <summary>The points x with <c>coefficients · x ≥ limit</c>.</summary>
    public static Halfspace AtLeast(RationalVector coefficients, Rational limit, string? name = null) => new(-coefficients, -limit, name);

    /// <summary>How far a point is from the limit. It is negative outside.</summary>
    public Rational SlackAt(RationalVector point) => Limit - Normal.Dot(point);

    /// <summary>The inequality in the form <c>Wood: (5, 20) · x &lt;= 400</c>.</summary>
    public override string ToString() => $"{(Name is null ? "" : Name + ": ")}{Normal} · x <= {Limit}";
}
