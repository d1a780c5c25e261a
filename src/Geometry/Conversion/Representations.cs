namespace SimplexGen.Geometry;

/// <summary>A polyhedron by its constraints. Each row is [b, a₁ … a_d], and means b + a·x ≥ 0, or = 0 for an equation.</summary>
internal sealed record HRepresentation(int Dimension, IReadOnlyList<Rational[]> Inequalities, IReadOnlyList<Rational[]> Equations);

/// <summary>A polyhedron by its generators, each of d coordinates. With no point, it is empty.</summary>
internal sealed record VRepresentation(int Dimension, IReadOnlyList<Rational[]> Points, IReadOnlyList<Rational[]> Rays, IReadOnlyList<Rational[]> Lines);
