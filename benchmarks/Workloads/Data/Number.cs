namespace SimplexGen.Workloads;

/// <summary>An entry of a <see cref="PlainProgram"/>: a constant, or a multiple of one datum of a draw.</summary>
public readonly struct Number
{
    readonly double factor;
    readonly int? datum;

    Number(double factor, int? datum) => (this.factor, this.datum) = (factor, datum);

    public bool IsData => datum.HasValue;

    public static implicit operator Number(double constant) => new(constant, null);

    public static Number operator -(Number number) => new(-number.factor, number.datum);

    public double ValueIn(ReadOnlySpan<double> draw) => datum is int index ? factor * draw[index] : factor;

    internal static Number OfDatum(int index) => new(1, index);
}
