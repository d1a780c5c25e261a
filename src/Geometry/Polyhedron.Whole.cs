using System.Numerics;

namespace SimplexGen.Geometry;

// What holds of the set as a whole, and the sets that go with it.
public sealed partial class Polyhedron
{
    /// <summary>Whether it has no point.</summary>
    public bool IsEmpty => isEmpty ??= source is null ? !Constraints.FindPoint(Cancellation).IsOptimal : source.Points.Count == 0;

    /// <summary>Whether it holds no ray. The empty set is bounded.</summary>
    public bool IsBounded => RecessionCone().Dimension == 0;

    /// <summary>The dimension of its affine hull: 0 for a point, and -1 for the empty set.</summary>
    public int Dimension => IsEmpty ? -1 : AmbientDimension - Flat.Equations.Count;

    /// <summary>Constraints whose equations are those of the affine hull. It must not be empty.</summary>
    private ConstraintSystem Flat => flat ??= source is null ? Constraints.WithAllEquations(Cancellation) : HullOf(source);

    /// <summary>The most vertices that a polytope with this dimension and number of facets can have, by the upper bound theorem.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No such polytope exists.</exception>
    public static BigInteger MostVertices(int dimension, int facets)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(facets, dimension);
        return Choose(facets - ((dimension + 1) / 2), dimension / 2) + Choose(facets - ((dimension + 2) / 2), (dimension - 1) / 2);

        static BigInteger Choose(int count, int taken) => Enumerable.Range(1, taken).Aggregate(BigInteger.One, (ways, step) => ways * (count - taken + step) / step);
    }

    /// <summary>The least flat that holds it, by independent equations.</summary>
    public Polyhedron AffineHull() => Derive(IsEmpty ? ConstraintSystem.Impossible(AmbientDimension) : Flat with { Inequalities = [] });

    /// <summary>The directions of the lines that it holds. The empty set holds none.</summary>
    public Subspace LinealitySpace() => IsEmpty ? new(AmbientDimension, []) : Constraints.Reduce(Inequalities, Cancellation).Kernel;

    /// <summary>The directions in which it has no end. For the empty set, this is the origin alone.</summary>
    public Polyhedron RecessionCone() => source is null && !IsEmpty
        ? Derive(Constraints.Map(AmbientDimension, static (normal, _) => (normal, 0)))
        : Derive(IsEmpty ? Origin(AmbientDimension) : source! with { Points = Origin(AmbientDimension).Points });

    /// <summary>The closed cone over it, with one more coordinate, last, which is 1 on the polyhedron itself.</summary>
    public Polyhedron Homogenize()
    {
        string[] names = [.. CoordinateNames, new Problems.NamePool(CoordinateNames).Take("t")];
        if (IsEmpty)
            return Derive(Origin(names.Length), names);

        ConstraintSystem cone = Constraints.Map(names.Length, static (normal, limit) => ([.. normal, -limit], 0));
        return Derive(cone with { Inequalities = [.. cone.Inequalities, Halfspace.AtLeast(RationalVector.Unit(names.Length, AmbientDimension), 0)] }, names);
    }

    /// <summary>The points y with y · x ≥ 0 for all its points x.</summary>
    public Polyhedron DualCone() => Opposite(-1, 0);

    /// <summary>The points y with y · x ≤ 1 for all its points x.</summary>
    public Polyhedron Polar() => Opposite(1, 1);

    /// <summary>All the points at which a linear function is best. It is empty if the polyhedron is, or if the function has no best value.</summary>
    public Polyhedron OptimalFace(RationalVector objective, ObjectiveSense sense)
    {
        RationalVector gain = Gain(objective, sense);
        ExactSolution best = Constraints.Maximize(gain, Cancellation);
        return Derive(best.IsOptimal ? Constraints.With([new Hyperplane(gain, best.Objective)]) : ConstraintSystem.Impossible(AmbientDimension));
    }

    /// <summary>All its faces, from itself down to the empty one.</summary>
    public FaceLattice FaceLattice() => new(this);

    /// <summary>Its vertices and the bounded edges between them.</summary>
    public VertexGraph VertexGraph() => new(this);

    private static VRepresentation Origin(int dimension) => new(dimension, [new Rational[dimension]], [], []);

    private static ConstraintSystem HullOf(VRepresentation hull)
    {
        var first = new RationalVector(hull.Points[0]);
        var along = new ColumnReduction(hull.Dimension, Vectors(hull.Points).Select(point => point - first).Concat(Vectors(hull.Rays.Concat(hull.Lines))));
        return new(hull.Dimension, [], [.. along.Kernel.Basis.Select(normal => new Hyperplane(normal, normal.Dot(first)))]);
    }

    /// <summary>The objective as a function to maximise.</summary>
    private RationalVector Gain(RationalVector objective, ObjectiveSense sense) => (sense == ObjectiveSense.Maximize ? 1 : -1) * Dimensions.Require(objective, AmbientDimension);

    private Polyhedron Opposite(Rational sign, Rational limit)
    {
        VRepresentation all = IsEmpty ? Origin(AmbientDimension) : ToGeneratorForm();
        return Derive(new ConstraintSystem(
            AmbientDimension,
            [.. Vectors(all.Points).Select(point => new Halfspace(sign * point, limit)), .. Vectors(all.Rays).Select(ray => new Halfspace(sign * ray, 0))],
            [.. Vectors(all.Lines).Select(static line => new Hyperplane(line, 0))]));
    }
}
