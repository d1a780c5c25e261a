using SimplexGen.Geometry;

namespace SimplexGen.Reports;

/// <summary>A box that holds all that is worth seeing of a region, and the part of the region in it.</summary>
internal sealed class Window
{
    public Window(Study study, IEnumerable<RationalVector> landmarks)
    {
        Region = study.Problem.FeasibleRegion().WithOptions(new GeometryOptions { CancellationToken = study.Cancellation });
        double[][] points = [.. Region.Vertices().Concat(landmarks).Select(ToDoubles), .. study.Path.Select(static stop => stop.Point)];
        RationalVector[] ways = [.. Region.Rays(), .. Region.LinealitySpace().Basis.SelectMany(static line => new[] { line, -line })];
        Extents = [.. Enumerable.Range(0, Region.AmbientDimension).Select(axis =>
            Extent.Around(points.Select(point => point[axis]), ways.Any(way => way[axis] < 0), ways.Any(way => way[axis] > 0)))];
    }

    public Polyhedron Region { get; }

    public Extent[] Extents { get; }

    public bool IsDrawable => Extents.All(static extent => extent.IsDrawable);

    public static double[] ToDoubles(RationalVector vector) => [.. vector.Select(static number => number.ToDouble())];

    /// <summary>The direction of a vector, in doubles that can't overflow.</summary>
    public static double[] Bearing(RationalVector vector) => ToDoubles(vector.IsZero ? vector : 1 / vector.Max(Rational.Abs) * vector);

    /// <summary>The sides of the box have no names.</summary>
    public Polyhedron Cut(Polyhedron shape) => shape.WithOptions(Region.Options).Intersect(Polyhedron.FromConstraints(Extents.Length, Extents.SelectMany((extent, axis) =>
        new[] { Halfspace.AtLeast(RationalVector.Unit(Extents.Length, axis), extent.Low), new Halfspace(RationalVector.Unit(Extents.Length, axis), extent.High) })));
}
