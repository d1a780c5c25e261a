namespace SimplexGen.Geometry;

/// <summary>An equation: the points x with <c>Normal · x = Limit</c>.</summary>
/// <param name="Normal">The coefficients.</param>
/// <param name="Limit">What their sum must be.</param>
/// <param name="Name">The name of the constraint or bound that it stands for, if any.</param>
public sealed record Hyperplane(RationalVector Normal, Rational Limit, string? Name = null)
{
    /// <summary>The two inequalities that make it up.</summary>
    internal Halfspace[] Sides => [new(Normal, Limit, Name), Halfspace.AtLeast(Normal, Limit, Name)];

    /// <summary>The equation in the form <c>Total: (1, 1) · x = 1</c>.</summary>
    public override string ToString() => $"{(Name is null ? "" : Name + ": ")}{Normal} · x = {Limit}";
}
