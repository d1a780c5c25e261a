namespace SimplexGen.Geometry;

/// <summary>A vertex, extreme ray or line of a polyhedron.</summary>
/// <param name="Kind">Which of these it is.</param>
/// <param name="Vector">The point or the direction.</param>
public readonly record struct Generator(GeneratorKind Kind, RationalVector Vector);
