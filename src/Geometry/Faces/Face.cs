using System.Numerics;

namespace SimplexGen.Geometry;

/// <summary>A face in a <see cref="FaceLattice"/>.</summary>
public sealed class Face
{
    private readonly FaceLattice lattice;

    internal Face(FaceLattice lattice, BigInteger members, int dimension) => (this.lattice, Members, Dimension) = (lattice, members, dimension);

    /// <summary>0 for a vertex, 1 for an edge, and -1 for the empty face.</summary>
    public int Dimension { get; }

    /// <summary>The polyhedron's vertices that lie on it.</summary>
    public IReadOnlyList<RationalVector> Vertices => Pick(lattice.Vertices, 0);

    /// <summary>The polyhedron's extreme rays that run along it.</summary>
    public IReadOnlyList<RationalVector> Rays => Pick(lattice.Rays, lattice.Vertices.Count);

    /// <summary>The largest faces inside it.</summary>
    public IReadOnlyList<Face> Facets { get; internal set; } = [];

    /// <summary>A bit for each vertex, and then for each ray.</summary>
    internal BigInteger Members { get; }

    /// <summary>The face as a set of points.</summary>
    public Polyhedron ToPolyhedron() => Polyhedron.FromGenerators(lattice.Whole.AmbientDimension, Vertices, Rays, lattice.Whole.LinealitySpace().Basis)
        .WithNames(lattice.Whole.CoordinateNames).WithOptions(lattice.Whole.Options);

    private RationalVector[] Pick(IReadOnlyList<RationalVector> generators, int firstBit) => [.. generators.Where((_, index) => !(Members >> (firstBit + index)).IsEven)];
}
