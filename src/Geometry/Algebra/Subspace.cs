namespace SimplexGen.Geometry;

/// <summary>A linear subspace.</summary>
public sealed class Subspace
{
    internal Subspace(int ambientDimension, IReadOnlyList<RationalVector> basis) => (AmbientDimension, Basis) = (ambientDimension, basis);

    /// <summary>The number of coordinates.</summary>
    public int AmbientDimension { get; }

    /// <summary>Independent vectors that span it.</summary>
    public IReadOnlyList<RationalVector> Basis { get; }

    /// <summary>The size of a basis.</summary>
    public int Dimension => Basis.Count;

    /// <summary>All combinations of the vectors.</summary>
    /// <exception cref="ArgumentException">A vector has another number of coordinates.</exception>
    public static Subspace SpannedBy(int ambientDimension, IEnumerable<RationalVector> vectors)
    {
        RationalVector[] all = Dimensions.RequireAll(vectors, ambientDimension);
        return new(ambientDimension, [.. new ColumnReduction(ambientDimension, all).IndependentRows.Select(row => all[row])]);
    }

    /// <summary>Whether the vector is a combination of the basis.</summary>
    public bool Contains(RationalVector vector) => new ColumnReduction(AmbientDimension, [.. Basis, Dimensions.Require(vector, AmbientDimension)]).Rank == Dimension;

    /// <summary>The linear functions that vanish on it.</summary>
    public Subspace OrthogonalSpace() => new ColumnReduction(AmbientDimension, Basis).Kernel;
}
