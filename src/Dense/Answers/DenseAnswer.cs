using SimplexGen.Exact;

namespace SimplexGen.CompilerServices;

/// <summary>
/// A generated solver's answer, restated on the rows as they were written, bounds among them. The tableau of that
/// basis is built only if a range is asked for.
/// </summary>
internal sealed class DenseAnswer(LinearProblem problem, SolveStatus status, ModelOutline outline, double[] values, double[] duals, bool[] isBasic)
    : RoundedAnswer(problem, status, outline, values, duals, isBasic)
{
    private Tableau? tableau;

    /// <summary>The model's outline with its keys, if it has any.</summary>
    public ModelOutline? Described { get; init; }

    public ExactSolver? Prover { get; set; }

    /// <summary>Which bound a nonbasic variable is on.</summary>
    public static BasisStatus RestingAt(double value, double lower, double upper) =>
        double.IsInfinity(lower) && double.IsInfinity(upper) ? BasisStatus.Free
        : double.IsInfinity(lower) || upper - value < value - lower ? BasisStatus.AtUpper
        : BasisStatus.AtLower;

    /// <summary>The basis that the search stopped at is nearly always the proof, and only has to be confirmed in exact arithmetic.</summary>
    protected override Contradiction? FindContradiction(CancellationToken cancellation)
    {
        int[] proofRows = [.. Enumerable.Range(0, Columns + Rows).Where(variable => IsBasic[variable] && Duals[variable] != 0)];
        int? witness = proofRows.Length == 0 ? null : proofRows.MaxBy(variable => Math.Abs(Duals[variable]));
        var options = new ExactOptions { CancellationToken = cancellation };
        ExactSolution proof = (Prover ?? ExactSolver.OnTableau).Solve(Problem, options.WithHint(ReadBasis()), 0, witness);
        return proof.Status == SolveStatus.Infeasible ? Contradiction.Find(Problem, proof, options) : null;
    }

    protected override double[] RowOf(int basic) => Rates(other => IsBasic[other] ? 0 : Rate(basic, other));

    protected override double[] ColumnOf(int nonbasic) => Rates(other => IsBasic[other] ? Rate(other, nonbasic) : 0);

    /// <summary>Where bounds that cross ended the solve before any search, there is no basis but that of the activities.</summary>
    private BasisStatus[] ReadBasis()
    {
        bool hasBasis = IsBasic.Count(static isBasic => isBasic) == Rows;
        BasisStatus StatusOf(int variable, Rational? lower, Rational? upper) => (hasBasis ? IsBasic[variable] : variable >= Columns)
            ? BasisStatus.Basic
            : RestingAt(Values[variable], RoundedProblem.LowerOf(lower), RoundedProblem.UpperOf(upper));

        return
        [
            .. Problem.Variables.Select(variable => StatusOf(variable.Index, variable.Lower, variable.Upper)),
            .. Problem.Constraints.Select(row => StatusOf(Columns + row.Index, row.Lower, row.Upper)),
        ];
    }

    private double[] Rates(Func<int, double> rate) => [.. Enumerable.Range(0, Columns + Rows).Select(rate)];

    private double Rate(int basic, int nonbasic)
    {
        (double[][] entries, int[] positions) = tableau ??= Eliminate();
        return positions[basic] >= Columns && positions[nonbasic] < Columns ? entries[positions[basic] - Columns][positions[nonbasic]] : 0;
    }

    /// <summary>Gauss-Jordan elimination. An entry that cancels to rounding noise is made zero, or it would end a range that has no end.</summary>
    private Tableau Eliminate()
    {
        double[][] entries = [.. Problem.Constraints.Select(_ => new double[Columns])];
        foreach (Constraint row in Problem.Constraints)
            Array.ForEach(row.TermArray, term => entries[row.Index][term.Variable.Index] = term.Coefficient.ToDouble());

        int[] positions = [.. Enumerable.Range(0, Columns + Rows)];
        List<int> leaving = [.. Enumerable.Range(0, Rows).Where(row => !IsBasic[Columns + row])];
        double[] sizes = [.. entries.Select(static row => row.Sum(Math.Abs) + double.Epsilon)];
        for (int column = 0; column < Columns && leaving.Count > 0; column++)
        {
            int pivot = leaving.MaxBy(row => Math.Abs(entries[row][column]) / sizes[row]);
            if (!IsBasic[column] || entries[pivot][column] == 0)
                continue;

            Pivot(entries, entries[pivot], column);
            leaving.Remove(pivot);
            (positions[column], positions[Columns + pivot]) = (Columns + pivot, column);
        }

        return new Tableau(entries, positions);
    }

    private static void Pivot(double[][] entries, double[] pivotRow, int column)
    {
        double scale = -1 / pivotRow[column];
        pivotRow[column] = -1;
        for (int index = 0; index < pivotRow.Length; index++)
            pivotRow[index] *= scale;

        foreach (double[] row in entries.Where(row => row != pivotRow && row[column] != 0))
        {
            double factor = row[column];
            row[column] = 0;
            for (int index = 0; index < row.Length; index++)
            {
                double sum = row[index] + (factor * pivotRow[index]);
                row[index] = AnswerCheck.Cancels(sum, Math.Abs(row[index])) ? 0 : sum;
            }
        }
    }

    private sealed record Tableau(double[][] Entries, int[] Positions);
}
