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
    readonly List<int> integers = [];

    public bool Maximizes { get; init; }

    /// <summary>The columns that must be whole.</summary>
    public IReadOnlyList<int> Integers => integers;

    /// <summary>Makes a draw, where its data are not each uniform in a range.</summary>
    public Func<Random, double[]>? Draw { get; init; }

    /// <summary>The range of each datum, in the order that a draw holds them.</summary>
    public IReadOnlyList<(double Low, double High)> DataRanges => dataRanges;

    public IReadOnlyList<(Number Cost, double Lower, double Upper)> Columns => columns;

    public IReadOnlyList<(Number Lower, Number Upper)> Rows => rows;

    /// <summary>The matrix without its constant zeros, row after row.</summary>
    public IReadOnlyList<(int Row, int Column, Number Value)> Coefficients => coefficients;

    /// <summary>Problems of one size as one program, in which whatever differs among them is data, and that data for each.</summary>
    public static (PlainProgram Program, double[][] Draws) Of(IReadOnlyList<LinearProblem> problems)
    {
        var program = new PlainProgram { Maximizes = problems[0].Sense == ObjectiveSense.Maximize };
        List<double[]> data = [];
        Number Across(Func<int, double> valueIn)
        {
            double[] values = [.. Enumerable.Range(0, problems.Count).Select(valueIn)];
            if (values.All(value => value == values[0]))
                return values[0];
            data.Add(values);
            return program.Uniform(values.Min(), values.Max());
        }

        double[][] Spread(Func<LinearProblem, IEnumerable<Term>> termsOf) => [.. problems.Select(problem => ByColumn(problem, termsOf(problem)))];

        double[][] costs = Spread(problem => problem.Objective.Terms);
        foreach (Variable variable in problems[0].Variables)
            program.AddColumn(Across(draw => costs[draw][variable.Index]), variable.Lower?.ToDouble() ?? double.NegativeInfinity, variable.Upper?.ToDouble() ?? double.PositiveInfinity);
        for (int row = 0; row < problems[0].Constraints.Count; row++)
        {
            double[][] entries = Spread(problem => problem.Constraints[row].Terms);
            Number lower = Across(draw => problems[draw].Constraints[row].Lower?.ToDouble() ?? double.NegativeInfinity);
            Number upper = Across(draw => problems[draw].Constraints[row].Upper?.ToDouble() ?? double.PositiveInfinity);
            program.AddRow(lower, upper, column => Across(draw => entries[draw][column]));
        }

        return (program, [.. problems.Select((_, draw) => data.Select(values => values[draw]).ToArray())]);
    }

    /// <summary>Declares the next datum of a draw.</summary>
    internal Number Uniform(double low, double high)
    {
        dataRanges.Add((low, high));
        return Number.OfDatum(dataRanges.Count - 1);
    }

    internal void AddColumn(Number cost, double lower = 0, double upper = double.PositiveInfinity) => columns.Add((cost, lower, upper));

    /// <summary>Declares the next data of a draw that <see cref="Draw"/> makes.</summary>
    internal Number[] Drawn(int count) => [.. Enumerable.Range(0, count).Select(_ => Uniform(double.NaN, double.NaN))];

    internal void AddInteger(Number cost, double upper = 1)
    {
        integers.Add(columns.Count);
        AddColumn(cost, 0, upper);
    }

    internal void AddAtMost(Number limit, Func<int, Number> coefficientOf) => AddRow(double.NegativeInfinity, limit, coefficientOf);

    internal void AddAtLeast(Number limit, Func<int, Number> coefficientOf) => AddRow(limit, double.PositiveInfinity, coefficientOf);

    internal void AddEqual(Number limit, Func<int, Number> coefficientOf) => AddRow(limit, limit, coefficientOf);

    static double[] ByColumn(LinearProblem problem, IEnumerable<Term> terms)
    {
        double[] values = new double[problem.Variables.Count];
        foreach (Term term in terms)
            values[term.Variable.Index] = term.Coefficient.ToDouble();
        return values;
    }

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
