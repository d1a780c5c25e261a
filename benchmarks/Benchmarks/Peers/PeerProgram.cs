namespace SimplexGen.Benchmarks;

/// <summary>A workload's present numbers in the flat arrays that C interfaces take, and which of them are data.</summary>
internal sealed class PeerProgram
{
    readonly (double[] Array, int Index, Number Source)[] dataEntries;

    public PeerProgram(PlainProgram program, ReadOnlySpan<double> firstDraw)
    {
        List<(double[], int, Number)> entries = [];
        (int Row, int Column, Number Value)[] byColumn = [.. program.Coefficients.OrderBy(entry => entry.Column)];
        Maximizes = program.Maximizes;
        Costs = Flatten(program.Columns.Select(column => column.Cost), entries);
        ColumnLower = [.. program.Columns.Select(column => column.Lower)];
        ColumnUpper = [.. program.Columns.Select(column => column.Upper)];
        RowLower = Flatten(program.Rows.Select(row => row.Lower), entries);
        RowUpper = Flatten(program.Rows.Select(row => row.Upper), entries);
        Coefficients = Flatten(byColumn.Select(entry => entry.Value), entries);
        CoefficientRows = [.. byColumn.Select(entry => entry.Row)];
        CoefficientColumns = [.. byColumn.Select(entry => entry.Column)];

        DataCosts = IndexesWhere(program.Columns, column => column.Cost.IsData);
        DataRows = IndexesWhere(program.Rows, row => row.Lower.IsData || row.Upper.IsData);
        DataCoefficients = IndexesWhere(byColumn, entry => entry.Value.IsData);
        dataEntries = [.. entries];
        SetData(firstDraw);
    }

    public bool Maximizes { get; }
    public double[] Costs { get; }
    public double[] ColumnLower { get; }
    public double[] ColumnUpper { get; }
    public double[] RowLower { get; }
    public double[] RowUpper { get; }

    /// <summary>The non-zeros, column after column, which is how the peers store them.</summary>
    public double[] Coefficients { get; }
    public int[] CoefficientRows { get; }
    public int[] CoefficientColumns { get; }

    public int[] DataCosts { get; }
    public int[] DataRows { get; }
    public int[] DataCoefficients { get; }

    public void SetData(ReadOnlySpan<double> draw)
    {
        foreach ((double[] array, int index, Number source) in dataEntries)
            array[index] = source.ValueIn(draw);
    }

    static double[] Flatten(IEnumerable<Number> numbers, List<(double[], int, Number)> dataEntries)
    {
        double[] values = [.. numbers.Select(number => number.IsData ? double.NaN : number.ValueIn([]))];
        dataEntries.AddRange(numbers.Index().Where(entry => entry.Item.IsData).Select(entry => (values, entry.Index, entry.Item)));
        return values;
    }

    static int[] IndexesWhere<T>(IReadOnlyList<T> items, Func<T, bool> predicate) =>
        [.. Enumerable.Range(0, items.Count).Where(index => predicate(items[index]))];
}
