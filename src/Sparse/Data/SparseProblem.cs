namespace SimplexGen.Sparse;

/// <summary>
/// A minimisation in doubles. Its variables are the columns and then each row's activity, which ends that row with the
/// coefficient -1. So every row adds up to zero, and every limit is a bound.
/// </summary>
internal sealed class SparseProblem(SparseMatrix byRow, double[] cost, double[] lower, double[] upper)
{
    private SparseMatrix? byColumn;

    public SparseMatrix ByRow { get; } = byRow;

    public SparseMatrix ByColumn => byColumn ??= ByRow.Transpose(Size);

    public double[] Cost { get; } = cost;

    public double[] Lower { get; } = lower;

    public double[] Upper { get; } = upper;

    public int Rows { get; } = byRow.Lines;

    public int Columns => Size - Rows;

    public int Size => Cost.Length;

    /// <summary>Whether every number came through as a double, with no overflow or underflow, and no bounds cross.</summary>
    public bool IsRegular { get; private init; } = true;

    public static SparseProblem Of(LinearProblem problem)
    {
        int columns = problem.Variables.Count, size = columns + problem.Constraints.Count, count = 0;
        int[] starts = new int[problem.Constraints.Count + 1], indexes = new int[problem.Constraints.Sum(static row => row.TermArray.Length + 1)];
        double[] values = new double[indexes.Length], cost = new double[size], lower = new double[size], upper = new double[size];
        bool isRegular = true;
        foreach (Variable variable in problem.Variables)
            Bound(variable.Index, variable.Lower, variable.Upper);
        foreach (Term term in problem.Objective.TermArray)
            cost[term.Variable.Index] = (problem.Sense == ObjectiveSense.Maximize ? -1 : 1) * Round(term.Coefficient);
        foreach (Constraint row in problem.Constraints)
        {
            foreach (Term term in row.TermArray)
                (indexes[count], values[count++]) = (term.Variable.Index, Round(term.Coefficient));
            (indexes[count], values[count++]) = (columns + row.Index, -1);
            starts[row.Index + 1] = count;
            Bound(columns + row.Index, row.Lower, row.Upper);
        }

        return new(new SparseMatrix(starts, indexes, values), cost, lower, upper) { IsRegular = isRegular };

        double Round(Rational number)
        {
            double rounded = number.ToDouble();
            isRegular &= double.IsNormal(rounded) || number.Sign == 0;
            return rounded;
        }

        void Bound(int variable, Rational? least, Rational? most)
        {
            (lower[variable], upper[variable]) = (least is { } low ? Round(low) : double.NegativeInfinity, most is { } high ? Round(high) : double.PositiveInfinity);
            isRegular &= !(least > most);
        }
    }

    public BasisStatus[] SlackBasis()
    {
        var statuses = new BasisStatus[Size];
        statuses.AsSpan(0, Columns).Fill(BasisStatus.AtLower);
        return statuses;
    }
}
