using SimplexGen.Exact;

namespace SimplexGen.Geometry;

/// <summary>A matrix brought to reduced form by operations on its columns, in exact arithmetic.</summary>
public sealed class ColumnReduction
{
    private readonly RationalVector[] rows;

    /// <summary>Reduces the matrix that has these rows.</summary>
    /// <exception cref="ArgumentException">A row has another length.</exception>
    public ColumnReduction(int columns, IEnumerable<RationalVector> rows)
        : this(columns, rows, CancellationToken.None)
    {
    }

    internal ColumnReduction(int columns, IEnumerable<RationalVector> rows, CancellationToken cancellation)
    {
        this.rows = Dimensions.RequireAll(rows, Dimensions.NotNegative(columns));
        List<RationalVector> transform = [.. Enumerable.Range(0, columns).Select(axis => RationalVector.Unit(columns, axis))];
        List<int> independent = [];
        for (int index = 0; index < this.rows.Length && independent.Count < columns; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            RationalVector row = this.rows[index];
            int found = transform.FindIndex(independent.Count, column => row.Dot(column) != 0);
            if (found < 0)
                continue;

            RationalVector pivot = 1 / row.Dot(transform[found]) * transform[found];
            transform.RemoveAt(found);
            transform = [.. transform.Until(cancellation).Select(column => column.Plus(-row.Dot(column), pivot))];
            transform.Insert(independent.Count, pivot);
            independent.Add(index);
        }

        (Transform, IndependentRows) = (transform, independent);
    }

    /// <summary>The number of independent rows.</summary>
    public int Rank => IndependentRows.Count;

    /// <summary>The positions of the rows that don't depend on those before them.</summary>
    public IReadOnlyList<int> IndependentRows { get; }

    /// <summary>
    /// The columns of the invertible matrix that the operations make up. Each of the first <see cref="Rank"/> gives 1 on its
    /// independent row and 0 on the others, and the rest give 0 on every row.
    /// </summary>
    public IReadOnlyList<RationalVector> Transform { get; }

    /// <summary>The rows of the reduced matrix: the original times <see cref="Transform"/>.</summary>
    public IReadOnlyList<RationalVector> Reduced => [.. rows.Select(row => new RationalVector([.. Transform.Select(row.Dot)]))];

    /// <summary>The vectors on which every row is zero.</summary>
    public Subspace Kernel => new(Transform.Count, [.. Transform.Skip(Rank).Select(static column => column.InLowestTerms())]);

    /// <summary>A vector on which the independent rows have the given values, which are listed for all rows.</summary>
    internal RationalVector Solve(IReadOnlyList<Rational> values) => RationalVector.Sum(Transform.Count, Transform.Zip(IndependentRows.Select(row => values[row])));
}
