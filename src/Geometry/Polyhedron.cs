using SimplexGen.Problems;

namespace SimplexGen.Geometry;

/// <summary>
/// An exact convex polyhedron, which may be empty, unbounded, flat or hold whole lines. It is immutable, and works out its
/// other representation when first needed.
/// </summary>
public sealed partial class Polyhedron
{
    /// <summary>The generators that it was made from, which need not be extreme.</summary>
    private readonly VRepresentation? source;
    private ConstraintSystem? system;
    private VRepresentation? generators;
    private bool? isEmpty;
    private ConstraintSystem? flat;

    private Polyhedron(ConstraintSystem? system, VRepresentation? source, IReadOnlyList<string>? names, GeometryOptions options)
    {
        (this.system, this.source, Options) = (system, source, options);
        AmbientDimension = system?.Dimension ?? source!.Dimension;
        CoordinateNames = names ?? [.. Enumerable.Range(1, AmbientDimension).Select(static number => $"x{number}")];
    }

    /// <summary>The number of coordinates.</summary>
    public int AmbientDimension { get; }

    /// <summary>A model's variables, or x1, x2 and so on.</summary>
    public IReadOnlyList<string> CoordinateNames { get; }

    /// <summary>The limits on all work on it, and on the polyhedra made from it.</summary>
    public GeometryOptions Options { get; }

    /// <summary>The inequalities that it was made from, or else its facets.</summary>
    public IReadOnlyList<Halfspace> Inequalities => Constraints.Inequalities;

    /// <summary>The equations that it was made from, or else those of its affine hull.</summary>
    public IReadOnlyList<Hyperplane> Equations => Constraints.Equations;

    internal ConstraintSystem Constraints => system ??= ConstraintSystem.Of(Converter.ToConstraints(source!, Options));

    private CancellationToken Cancellation => Options.CancellationToken;

    private VRepresentation ExtremeGenerators => generators ??= Converter.ToGenerators(Constraints.ToRows(), Options);

    /// <summary>The points that satisfy all the inequalities and equations.</summary>
    /// <exception cref="ArgumentException">A normal has another number of coordinates.</exception>
    public static Polyhedron FromConstraints(int ambientDimension, IEnumerable<Halfspace> inequalities, IEnumerable<Hyperplane>? equations = null)
    {
        var system = new ConstraintSystem(Dimensions.NotNegative(ambientDimension), [.. Argument.NotNull(inequalities)], [.. equations ?? []]);
        Dimensions.RequireAll(system.Inequalities.Select(static side => side?.Normal!), ambientDimension, nameof(inequalities));
        Dimensions.RequireAll(system.Equations.Select(static plane => plane?.Normal!), ambientDimension, nameof(equations));
        return new(system, null, null, default);
    }

    /// <summary>The convex hull of the points, drawn out along the rays, and both ways along the lines. With no point it is empty.</summary>
    /// <exception cref="ArgumentException">A vector has another number of coordinates.</exception>
    public static Polyhedron FromGenerators(int ambientDimension, IEnumerable<RationalVector> points, IEnumerable<RationalVector>? rays = null, IEnumerable<RationalVector>? lines = null)
    {
        Rational[][] Rows(IEnumerable<RationalVector> vectors, string name) => [.. Dimensions.RequireAll(vectors, ambientDimension, name).Select(static vector => vector.Coordinates)];
        return Of(new VRepresentation(Dimensions.NotNegative(ambientDimension), Rows(points, nameof(points)), Rows(rays ?? [], nameof(rays)), Rows(lines ?? [], nameof(lines))));
    }

    /// <summary>The same set, with limits on the work that it does.</summary>
    public Polyhedron WithOptions(GeometryOptions options) => new(system, source, CoordinateNames, options) { isEmpty = isEmpty, flat = flat };

    /// <summary>The same set, with names for its coordinates.</summary>
    /// <exception cref="ArgumentException">There is not one name for each coordinate.</exception>
    public Polyhedron WithNames(params IEnumerable<string> names) => Argument.NotNull(names).ToArray() is var all && all.Length == AmbientDimension
        ? new(system, source, all, Options)
        : throw new ArgumentException($"There are {all.Length} names, but the space has {AmbientDimension} coordinates.", nameof(names));

    /// <summary>Its lines, and then its vertices and extreme rays, each as soon as it is found. None is kept.</summary>
    public IEnumerable<Generator> EnumerateGenerators() =>
        Converter.EnumerateGenerators(Constraints.ToRows(), Options).Select(static found => new Generator(found.Kind, new(found.Coordinates)));

    /// <summary>Its vertices or, if it holds a line, one point of each minimal face.</summary>
    public IReadOnlyList<RationalVector> Vertices() => Vectors(ExtremeGenerators.Points);

    /// <summary>Its extreme rays, apart from its lines, in lowest terms.</summary>
    public IReadOnlyList<RationalVector> Rays() => Vectors(ExtremeGenerators.Rays);

    /// <summary>One inequality for each facet, with its name if it has one.</summary>
    public IReadOnlyList<Halfspace> Facets() => Minimal().Inequalities;

    /// <summary>The same set, with independent equations for its affine hull and one inequality for each facet. The empty set has the equation 0 = 1.</summary>
    public Polyhedron Minimal() => source is not null ? this : Derive(IsEmpty ? ConstraintSystem.Impossible(AmbientDimension) : Flat.WithoutRedundancy(Cancellation));

    internal static Polyhedron Of(HRepresentation constraints) => new(ConstraintSystem.Of(constraints), null, null, default);

    internal static Polyhedron Of(VRepresentation generators) => new(null, generators, null, default);

    internal HRepresentation ToConstraintForm() => Constraints.ToRows();

    internal VRepresentation ToGeneratorForm() => source ?? ExtremeGenerators;

    internal Polyhedron Derive(ConstraintSystem constraints, IReadOnlyList<string>? names = null) => new(constraints, null, names ?? CoordinateNames, Options);

    private static RationalVector[] Vectors(IEnumerable<Rational[]> rows) => [.. rows.Select(static row => new RationalVector(row))];

    private Polyhedron Derive(VRepresentation hull, IReadOnlyList<string>? names = null) => new(null, hull, names ?? CoordinateNames, Options);

    private Polyhedron SameSpace(Polyhedron other) => Argument.NotNull(other).AmbientDimension == AmbientDimension
        ? other.Options == Options ? other : other.WithOptions(Options)
        : throw new ArgumentException($"The other polyhedron has {other.AmbientDimension} coordinates, but this one has {AmbientDimension}.", nameof(other));
}
