namespace SimplexGen.Geometry;

/// <summary>Goes between the two representations. Each way is a search for the extreme rays of a cone with one more coordinate.</summary>
internal static class Converter
{
    /// <summary>The lines come first.</summary>
    public static IEnumerable<(GeneratorKind Kind, Rational[] Coordinates)> EnumerateGenerators(HRepresentation constraints, GeometryOptions options) =>
        options.Counted(Generators(constraints, options));

    /// <summary>The equations come first. The empty set has the one equation 1 = 0.</summary>
    public static IEnumerable<(bool IsEquation, Rational[] Row)> EnumerateConstraints(VRepresentation generators, GeometryOptions options) =>
        options.Counted(Constraints(generators, options));

    public static VRepresentation ToGenerators(HRepresentation constraints, GeometryOptions options)
    {
        ILookup<GeneratorKind, Rational[]> found = EnumerateGenerators(constraints, options).ToLookup(static generator => generator.Kind, static generator => generator.Coordinates);
        return new(constraints.Dimension, [.. found[GeneratorKind.Vertex]], [.. found[GeneratorKind.Ray]], [.. found[GeneratorKind.Line]]);
    }

    public static HRepresentation ToConstraints(VRepresentation generators, GeometryOptions options)
    {
        ILookup<bool, Rational[]> found = EnumerateConstraints(generators, options).ToLookup(static constraint => constraint.IsEquation, static constraint => constraint.Row);
        return new(generators.Dimension, [.. found[false]], [.. found[true]]);
    }

    private static IEnumerable<(GeneratorKind Kind, Rational[] Coordinates)> Generators(HRepresentation constraints, GeometryOptions options)
    {
        // The cone over an empty set can still hold directions.
        if (Polyhedron.Of(constraints).WithOptions(options).IsEmpty)
            yield break;

        var cone = new Cone(constraints.Dimension + 1, constraints.Inequalities.Append(One(constraints.Dimension)), constraints.Equations, options.CancellationToken);
        foreach (WholeVector line in cone.Lines)
            yield return (GeneratorKind.Line, line.ToRationals(1));
        foreach (WholeVector ray in ExtremeRays.Of(cone, options))
            yield return ray[0].IsZero ? (GeneratorKind.Ray, ray.ToRationals(1)) : (GeneratorKind.Vertex, ray.ToRationals(1, isPoint: true));
    }

    private static IEnumerable<(bool IsEquation, Rational[] Row)> Constraints(VRepresentation generators, GeometryOptions options)
    {
        if (generators.Points.Count == 0)
        {
            yield return (true, One(generators.Dimension));
            yield break;
        }

        Rational[][] points = Lift(generators.Points, 1);
        var cone = new Cone(generators.Dimension + 1, points.Concat(Lift(generators.Rays, 0)), Lift(generators.Lines, 0), options.CancellationToken);
        foreach (WholeVector equation in cone.Lines)
            yield return (true, equation.ToRationals());

        // One ray may stand for 1 ≥ 0, which touches no point.
        WholeVector[] corners = Array.ConvertAll(points, WholeVector.Along);
        foreach (WholeVector facet in ExtremeRays.Of(cone, options).Where(facet => corners.Any(corner => corner.Dot(facet).IsZero)))
            yield return (false, facet.ToRationals());
    }

    private static Rational[] One(int dimension) => [1, .. new Rational[dimension]];

    private static Rational[][] Lift(IEnumerable<Rational[]> vectors, Rational weight) => [.. vectors.Select(vector => (Rational[])[weight, .. vector])];
}
