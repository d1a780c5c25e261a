namespace SimplexGen.Benchmarks;

/// <summary>A workload's present numbers in the flat arrays that C interfaces take, and which of them are data.</summary>
internal sealed class PeerProgram
{
    readonly (double[] Array, int Index, Number Source)[] dataEntries;

    public PeerProgram(PlainProgram program, ReadOnlySpan<double> firstDraw)
    {
        List<(double[], int, Number)> entries = [];
        (int Row, int Column, Number Value)[] byColumn = [.. program.Coefficients.OrderBy(entry => entry.Column)];
        (Maximizes, Integers) = (program.Maximizes, [.. program.Integers]);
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

    /// <summary>One problem, with no data, and without its objective's constant.</summary>
    public PeerProgram(LinearProblem problem)
    {
        (int Row, Term Term)[] byColumn = [.. problem.Constraints.SelectMany(row => row.Terms, (row, term) => (row.Index, term)).OrderBy(entry => entry.term.Variable.Index)];
        (Maximizes, Integers) = (problem.Sense == ObjectiveSense.Maximize, IndexesWhere(problem.Variables, variable => variable.IsInteger));
        Costs = FilePeers.Costs(problem);
        (ColumnLower, ColumnUpper) = ([.. problem.Variables.Select(column => FilePeers.Lower(column.Lower))], [.. problem.Variables.Select(column => FilePeers.Upper(column.Upper))]);
        (RowLower, RowUpper) = ([.. problem.Constraints.Select(row => FilePeers.Lower(row.Lower))], [.. problem.Constraints.Select(row => FilePeers.Upper(row.Upper))]);
        Coefficients = [.. byColumn.Select(entry => entry.Term.Coefficient.ToDouble())];
        (CoefficientRows, CoefficientColumns) = ([.. byColumn.Select(entry => entry.Row)], [.. byColumn.Select(entry => entry.Term.Variable.Index)]);
        (DataCosts, DataRows, DataCoefficients, dataEntries) = ([], [], [], []);
    }

    public bool Maximizes { get; }
    public int[] Integers { get; }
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

    /// <summary>Where each column's non-zeros start, and then their count.</summary>
    public int[] ColumnStarts()
    {
        int[] starts = new int[Costs.Length + 1];
        foreach (int column in CoefficientColumns)
            starts[column + 1]++;
        for (int column = 0; column < Costs.Length; column++)
            starts[column + 1] += starts[column];
        return starts;
    }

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
