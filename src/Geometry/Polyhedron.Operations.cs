using SimplexGen.Problems;

namespace SimplexGen.Geometry;

// What is made from it and another polyhedron or point. Another polyhedron must have as many coordinates.
public sealed partial class Polyhedron
{
    /// <summary>The points that lie in both.</summary>
    public Polyhedron Intersect(Polyhedron other)
    {
        ConstraintSystem theirs = SameSpace(other).Constraints;
        return Derive(new ConstraintSystem(AmbientDimension, [.. Inequalities, .. theirs.Inequalities], [.. Equations, .. theirs.Equations]));
    }

    /// <summary>The least polyhedron that holds both: the closed convex hull of their union.</summary>
    public Polyhedron HullWith(Polyhedron other)
    {
        VRepresentation[] parts = [.. new[] { this, SameSpace(other) }.Where(static part => !part.IsEmpty).Select(static part => part.ToGeneratorForm())];
        return Derive(new VRepresentation(AmbientDimension, [.. parts.SelectMany(static part => part.Points)], [.. parts.SelectMany(static part => part.Rays)], [.. parts.SelectMany(static part => part.Lines)]));
    }

    /// <summary>Whether every point of the other lies in this one.</summary>
    public bool Contains(Polyhedron other)
    {
        Polyhedron inner = SameSpace(other);
        if (inner.source is not { } hull)
            return Constraints.AllSides.All(side => inner.Constraints.Implies(side, Cancellation));

        RationalVector[] directions = [.. Vectors(hull.Rays.Concat(hull.Lines)), .. Vectors(hull.Lines).Select(static line => -line)];
        return inner.IsEmpty || (Vectors(hull.Points).All(Contains) && Constraints.AllSides.All(side => directions.All(direction => side.Normal.Dot(direction) <= 0)));
    }

    /// <summary>Whether both have the same points, however they are described.</summary>
    public bool SetEquals(Polyhedron other) => Contains(other) && SameSpace(other).Contains(this);

    /// <summary>Its shadow on some coordinates, counted from 0, in the order given. The result has no redundant constraint.</summary>
    /// <exception cref="ArgumentException">A coordinate does not exist, or is given twice.</exception>
    public Polyhedron Project(params int[] coordinates)
    {
        if (Argument.NotNull(coordinates).Select(axis => Dimensions.Axis(axis, AmbientDimension)).Distinct().Count() < coordinates.Length)
            throw new ArgumentException("A coordinate is given twice.", nameof(coordinates));

        string[] names = [.. coordinates.Select(axis => CoordinateNames[axis])];
        Rational[][] Shadows(IEnumerable<Rational[]> vectors) => [.. vectors.Select(vector => Array.ConvertAll(coordinates, axis => vector[axis]))];
        if (source is not null)
            return Derive(new VRepresentation(names.Length, Shadows(source.Points), Shadows(source.Rays), Shadows(source.Lines)), names);

        return Derive(IsEmpty ? ConstraintSystem.Impossible(names.Length) : FourierMotzkin.Project(Flat, coordinates, Options), names);
    }

    /// <summary>Its shadow on the coordinates with these names.</summary>
    /// <exception cref="ArgumentException">A coordinate does not exist, or is given twice.</exception>
    public Polyhedron Project(params string[] names) => Project(Array.ConvertAll(Argument.NotNull(names), name =>
        CoordinateNames.ToList().IndexOf(name) is >= 0 and var axis ? axis : throw new ArgumentException($"There is no coordinate named '{name}'.", nameof(names))));

    /// <summary>
    /// One of its points as a sum of multiples of generators. The vertices' weights are positive and add up to 1, and the rays'
    /// are positive. Apart from lines, there are at most <see cref="Dimension"/> + 1 terms.
    /// </summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    public IReadOnlyList<(Generator Generator, Rational Weight)> Decompose(RationalVector point)
    {
        List<(Generator, Rational)> terms = [];
        RationalVector rest = [.. Inside(point), 1];
        ConstraintSystem cone = Homogenize().Constraints;

        // Each line is used up by setting one coordinate to zero.
        IReadOnlyList<RationalVector> lines = LinealitySpace().Basis;
        var across = new ColumnReduction(lines.Count, Enumerable.Range(0, AmbientDimension).Select(axis => new RationalVector([.. lines.Select(line => line[axis])])));
        foreach ((RationalVector line, Rational weight) in lines.Zip(across.Solve(point)).Where(static term => term.Second != 0))
        {
            terms.Add((new(GeneratorKind.Line, line), weight));
            rest = rest.Plus(-weight, [.. line, 0]);
        }

        // Taking away as much of an extreme ray as the cone allows leaves a point of a smaller face.
        cone = cone.With(across.IndependentRows.Select(axis => new Hyperplane(RationalVector.Unit(rest.Count, axis), 0)));
        while (!rest.IsZero)
        {
            RationalVector extreme = SectionThrough(cone, rest).WithOptions(Options).Purify(rest);
            extreme = extreme[^1] == 0 ? extreme.InLowestTerms() : 1 / extreme[^1] * extreme;
            Rational weight = cone.Reach(rest, -extreme)!.Value.Length;
            terms.Add((new(extreme[^1] == 0 ? GeneratorKind.Ray : GeneratorKind.Vertex, new(extreme.Coordinates[..^1])), weight));
            rest = rest.Plus(-weight, extreme);
        }

        return terms;
    }

    /// <summary>A halfspace that holds this polyhedron and not the point. It is null if the point lies inside.</summary>
    public Halfspace? SeparateFrom(RationalVector point) => Broken(Dimensions.Require(point, AmbientDimension));

    /// <summary>A halfspace that holds this polyhedron and no point of the other. It is null if they meet.</summary>
    public Halfspace? SeparateFrom(Polyhedron other)
    {
        Halfspace[] own = [.. Constraints.AllSides];
        ExactSolution meeting = new ConstraintSystem(AmbientDimension, [.. own, .. SameSpace(other).Constraints.AllSides], []).FindPoint(Cancellation);
        if (meeting.IsOptimal)
            return null;

        // The halfspace is this polyhedron's share of the proof that they don't meet.
        RationalVector sum = RationalVector.Sum(AmbientDimension + 1, own.Select((side, index) => (new RationalVector([.. side.Normal, side.Limit]), -meeting.Multipliers[index]))).InLowestTerms();
        return new(new(sum.Coordinates[..^1]), sum[^1]);
    }

    /// <summary>Its point that is nearest to the given one, by Euclidean distance.</summary>
    /// <exception cref="InvalidOperationException">The polyhedron is empty.</exception>
    public RationalVector NearestPoint(RationalVector point) => Dimensions.Require(point, AmbientDimension) is var target && IsEmpty
        ? throw new InvalidOperationException("The polyhedron is empty, so no point of it is nearest.")
        : LeastDistance.Find([.. Constraints.AllSides], target, Cancellation);
}
