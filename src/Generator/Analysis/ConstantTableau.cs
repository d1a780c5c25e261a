using SimplexGen.Exact;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The exact tableau of a constant matrix, as the generated solver lays it out.</summary>
internal sealed class ConstantTableau
{
    private readonly ExactTableau tableau;
    private readonly WorkBudget budget = new(long.MaxValue);

    public ConstantTableau(SolverPlan plan)
    {
        var problem = new LinearProblem();
        for (int column = 0; column < plan.Layout.Columns; column++)
            problem.AddFreeVariable(Wording.Number(column));
        foreach (Row row in plan.Rows)
            problem.AddConstraint(Wording.Number(problem.Constraints.Count), null, ConstantPart.Sum(problem, row.Entries), null);
        tableau = new ExactTableau(problem, budget);
    }

    /// <summary>The work so far, in the units of <see cref="ModelLimits.ProofWork"/>.</summary>
    public long Work => long.MaxValue - budget.Remaining;

    /// <summary>Variables are numbered through the columns, then the rows' activities.</summary>
    public int[] Basic => tableau.RowVariables;

    public int[] Nonbasic => tableau.ColumnVariables;

    public bool IsZero(int row, int column) => tableau.Rows[row].Entries.Sign(column) == 0;

    public Rational At(int row, int column) => tableau.RateOf(row, column);

    public Rational[] RowAt(int row) => [.. Enumerable.Range(0, tableau.ColumnCount).Select(column => tableau.RateOf(row, column))];

    public Rational[][] Entries() => [.. Enumerable.Range(0, tableau.Rows.Length).Select(RowAt)];

    public void Pivot(int row, int column) => tableau.Pivot(row, column, BasisStatus.Free);

    /// <summary>Pivots until just these variables are basic. False if their columns are dependent.</summary>
    public bool MoveTo(int[] basis)
    {
        foreach (int variable in basis.Where(variable => !Basic.Contains(variable)))
        {
            int column = tableau.PositionOf(variable);
            int row = Enumerable.Range(0, Basic.Length).Where(candidate => !basis.Contains(Basic[candidate]) && !IsZero(candidate, column)).DefaultIfEmpty(-1).First();
            if (row < 0)
                return false;
            Pivot(row, column);
        }

        return true;
    }
}
