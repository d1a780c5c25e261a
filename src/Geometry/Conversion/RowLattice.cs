using System.Numerics;

namespace SimplexGen.Geometry;

/// <summary>
/// The whole combinations of a dictionary's rows and its nonbasic variables. Minors taken in a basis of this lattice are whole too,
/// and lack the factor that all minors of structured input often share.
/// </summary>
internal sealed class RowLattice
{
    private readonly BigInteger determinant;

    /// <summary>An upper triangular basis, times the determinant.</summary>
    private readonly BigInteger[][] basis;

    public RowLattice(int columns, BigInteger determinant, IEnumerable<BigInteger[]> rows, CancellationToken cancellation)
    {
        (this.determinant, basis) = (determinant, new BigInteger[columns][]);
        for (int column = 0; column < columns; column++)
            (basis[column] = new BigInteger[columns])[column] = determinant;
        foreach (BigInteger[] row in rows)
            Insert([.. row], cancellation);

        BigInteger index = 1;
        for (int column = 0; column < columns; column++)
            index *= determinant / basis[column][column];
        CommonFactor = determinant / index;
    }

    /// <summary>What divides the determinant and every row of the lattice, in every dictionary.</summary>
    public BigInteger CommonFactor { get; }

    /// <summary>The least multiple of some other rows that lies in the lattice.</summary>
    public BigInteger MultipleFor(IEnumerable<BigInteger[]> rows)
    {
        BigInteger multiple = 1;
        foreach (BigInteger[] row in rows)
        {
            BigInteger[] rest = Array.ConvertAll(row, entry => entry * multiple);
            for (int column = 0; column < rest.Length; column++)
            {
                BigInteger common = BigInteger.GreatestCommonDivisor(rest[column], basis[column][column]), more = basis[column][column] / common, times = rest[column] / common;
                for (int later = column; later < rest.Length; later++)
                    rest[later] = (more * rest[later]) - (times * basis[column][later]);
                multiple *= more;
            }
        }

        return multiple;
    }

    private void Insert(BigInteger[] row, CancellationToken cancellation)
    {
        for (int column = 0; column < row.Length; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            BigInteger[] pivot = basis[column];

            // Euclid's algorithm on the two leading entries gives the change that is then made to both rows.
            (BigInteger divisor, BigInteger rest) = (pivot[column], ((row[column] % determinant) + determinant) % determinant);
            (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (1, 0, 0, 1);
            while (!rest.IsZero)
            {
                (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(divisor, rest);
                (divisor, rest, a, b, c, d) = (rest, remainder, c, d, a - (quotient * c), b - (quotient * d));
            }

            pivot[column] = divisor;
            for (int later = column + 1; later < row.Length && !c.IsZero; later++)
                (pivot[later], row[later]) = (((a * pivot[later]) + (b * row[later])) % determinant, ((c * pivot[later]) + (d * row[later])) % determinant);
        }
    }
}
