using System.Numerics;

namespace SimplexGen.Exact;

/// <summary>A quantity as (Value + Σ Entries[c] × the change of column c's variable) / Denominator.</summary>
internal sealed class TableauRow(int columnCount, TimedCancellation abort)
{
    public IntegerVector Entries { get; } = new(columnCount, abort);

    public BigInteger Value { get; set; }

    /// <summary>The tableau's determinant when the row last changed. It is positive.</summary>
    public BigInteger Denominator { get; set; } = BigInteger.One;
}
