namespace SimplexGen.Geometry;

/// <summary>
/// Whether a vertex is optimal, and why. If it is, the normals times their multipliers add up to the objective, or to its negative
/// when it is minimised.
/// </summary>
/// <param name="ImprovingEdge">An edge from the vertex along which the objective improves, or null if there is none.</param>
/// <param name="InequalityMultipliers">When optimal, a weight of at least zero for each inequality that is tight.</param>
/// <param name="EquationMultipliers">When optimal, a weight for each equation.</param>
public sealed record Optimality(
    Edge? ImprovingEdge,
    IReadOnlyList<(Halfspace Inequality, Rational Weight)> InequalityMultipliers,
    IReadOnlyList<(Hyperplane Equation, Rational Weight)> EquationMultipliers)
{
    /// <summary>Whether no point of the polyhedron is better.</summary>
    public bool IsOptimal => ImprovingEdge is null;
}
