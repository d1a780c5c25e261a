namespace SimplexGen.Workloads;

/// <summary>
/// A workload as columns, rows and coefficients, for the peers. It is written apart from the model class,
/// so agreement with a peer also shows that the generator read the model correctly.
/// </summary>
public sealed class PlainProgram
{
    readonly List<(double Low, double High)> dataRanges = [];
    readonly List<(Number Cost, double Lower, double Upper)> columns = [];
    readonly List<(Number Lower, Number Upper)> rows = [];
    readonly List<(int Row, int Column, Number Value)> coefficients = [];

    public bool Maximizes { get; init; }

    /// <summary>The range of each datum, in the order that a draw holds them.</summary>
    public IReadOnlyList<(double Low, double High)> DataRanges => dataRanges;

    public IReadOnlyList<(Number Cost, double Lower, double Upper)> Columns => columns;

    public IReadOnlyList<(Number Lower, Number Upper)> Rows => rows;

    /// <summary>The matrix without its constant zeros, row after row.</summary>
    public IReadOnlyList<(int Row, int Column, Number Value)> Coefficients => coefficients;

    /// <summary>Declares the next datum of a draw.</summary>
    internal Number Uniform(double low, double high)
    {
        dataRanges.Add((low, high));
        return Number.OfDatum(dataRanges.Count - 1);
    }

    internal void AddColumn(Number cost, double lower = 0, double upper = double.PositiveInfinity) => columns.Add((cost, lower, upper));

    internal void AddAtMost(Number limit, Func<int, Number> coefficientOf) => AddRow(double.NegativeInfinity, limit, coefficientOf);

    internal void AddAtLeast(Number limit, Func<int, Number> coefficientOf) => AddRow(limit, double.PositiveInfinity, coefficientOf);

    internal void AddEqual(Number limit, Func<int, Number> coefficientOf) => AddRow(limit, limit, coefficientOf);

    void AddRow(Number lower, Number upper, Func<int, Number> coefficientOf)
    {
        for (int column = 0; column < columns.Count; column++)
        {
            Number value = coefficientOf(column);
            if (value.IsData || value.ValueIn([]) != 0)
                coefficients.Add((rows.Count, column, value));
        }

        rows.Add((lower, upper));
    }
}
