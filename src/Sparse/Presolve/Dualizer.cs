namespace SimplexGen.Sparse;

/// <summary>
/// Poses the dual of a problem whose columns are mostly penalties, each in one row, as in a fit by least absolute deviations.
/// Such a problem takes a pivot for each row. In its dual the penalties are bounds, and one pivot flips any number of them.
/// </summary>
internal sealed class Dualizer
{
    /// <summary>With fewer rows than this, a pivot for each is cheap.</summary>
    private const int LeastRows = 1000;

    /// <summary>How many times fewer rows the dual must be left with.</summary>
    private const int LeastGain = 10;

    private readonly SparseProblem primal;

    /// <summary>For each variable of the dual, the primal one and the bound that it rests on when the first is basic.</summary>
    private readonly List<(int Variable, BasisStatus Side)> partners = [];
    private readonly List<double> cost = [];
    private readonly List<double> lower = [];
    private readonly List<double> upper = [];

    // The dual's matrix, by column.
    private readonly List<int> starts = [0];
    private readonly List<int> indexes = [];
    private readonly List<double> values = [];

    public Dualizer(SparseProblem primal)
    {
        this.primal = primal;

        // Each column is measured from one of its bounds, which moves the rows' limits.
        double[] origin = [.. Enumerable.Range(0, primal.Size).Select(variable => variable < primal.Columns ? OriginOf(variable) : 0)];
        for (int row = 0; row < primal.Rows; row++)
            AddPrices(row, primal.ByRow.Dot(row, origin));
        for (int column = 0; column < primal.Columns; column++)
        {
            if (HasRange(primal, column))
                Add((column, BasisStatus.AtUpper), primal.Upper[column] - primal.Lower[column], 0, double.PositiveInfinity, [column], [-1]);
        }

        for (int column = 0; column < primal.Columns; column++)
            AddActivity(column);
        Dual = new SparseProblem(new SparseMatrix([.. starts], [.. indexes], [.. values]).Transpose(primal.Columns), [.. cost], [.. lower], [.. upper]);
    }

    public SparseProblem Dual { get; }

    public static bool Suits(SparseProblem problem)
    {
        if (problem.Rows < LeastRows)
            return false;

        bool IsPenalty(int column) => problem.ByColumn.IndexesOf(column) is [int row] && !HasRange(problem, column) && !HasRange(problem, problem.Columns + row);
        int penalties = Enumerable.Range(0, problem.Columns).Count(IsPenalty);
        return penalties >= LeastRows && problem.Columns - penalties <= problem.Rows / LeastGain;
    }

    /// <summary>The basis that is complementary to one of the dual. Null if that one is singular.</summary>
    public BasisStatus[]? PrimalBasis(BasisStatus[] ofDual)
    {
        var statuses = new BasisStatus[primal.Size];
        Array.Fill(statuses, BasisStatus.Basic);
        for (int variable = 0; variable < ofDual.Length; variable++)
        {
            if (ofDual[variable] == BasisStatus.Basic)
                statuses[partners[variable].Variable] = partners[variable].Side;
        }

        return statuses.Count(static status => status == BasisStatus.Basic) == primal.Rows ? statuses : null;
    }

    private static bool HasRange(SparseProblem problem, int variable) => problem.Upper[variable] - problem.Lower[variable] is > 0 and < double.PositiveInfinity;

    private double OriginOf(int column) => double.IsFinite(primal.Lower[column]) ? primal.Lower[column] : double.IsFinite(primal.Upper[column]) ? primal.Upper[column] : 0;

    /// <summary>A row has a price for each of its limits, and an equation has one of either sign.</summary>
    private void AddPrices(int row, double atOrigin)
    {
        int activity = primal.Columns + row;
        (double least, double most) = (primal.Lower[activity], primal.Upper[activity]);
        ReadOnlySpan<int> columns = primal.ByRow.IndexesOf(row)[..^1];
        ReadOnlySpan<double> entries = primal.ByRow.ValuesOf(row)[..^1];
        if (double.IsFinite(least))
            Add((activity, BasisStatus.AtLower), atOrigin - least, least == most ? double.NegativeInfinity : 0, double.PositiveInfinity, columns, entries);
        if (double.IsFinite(most) && least != most)
            Add((activity, BasisStatus.AtUpper), atOrigin - most, double.NegativeInfinity, 0, columns, entries);
    }

    /// <summary>What a column is worth at the prices can't pass its cost on a side where that would move it off its origin.</summary>
    private void AddActivity(int column)
    {
        double origin = OriginOf(column);
        double least = primal.Lower[column] < origin ? primal.Cost[column] : double.NegativeInfinity;
        double most = primal.Upper[column] > origin ? primal.Cost[column] : double.PositiveInfinity;
        Add((column, double.IsFinite(primal.Lower[column]) ? BasisStatus.AtLower : BasisStatus.AtUpper), 0, least, most, [column], [-1]);
    }

    private void Add((int Variable, BasisStatus Side) partner, double itsCost, double least, double most, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries)
    {
        partners.Add(partner);
        cost.Add(itsCost);
        lower.Add(least);
        upper.Add(most);
        indexes.AddRange(rows);
        values.AddRange(entries);
        starts.Add(indexes.Count);
    }
}
