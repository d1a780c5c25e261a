namespace SimplexGen.Geometry;

/// <summary>What a generator of a polyhedron is.</summary>
public enum GeneratorKind
{
    /// <summary>A vertex or, where the polyhedron holds a line, one point of a minimal face.</summary>
    Vertex,

    /// <summary>An extreme direction in which the polyhedron has no end.</summary>
    Ray,

    /// <summary>A direction in which it has no end either way.</summary>
    Line,
}
