using SimplexGen.Exact;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Finds what a feasible model says twice: dependent equalities, implied rows, and variables with no freedom.</summary>
internal sealed class Redundancy(ConstantPart part, Rational[] feasiblePoint)
{
    /// <summary>The columns that have been seen at a second value, and so are not forced.</summary>
    private readonly bool[] hasMoved = new bool[feasiblePoint.Length];

    public List<RowFinding> DependentEqualities { get; } = [];

    public List<RowFinding> ImpliedRows { get; } = [];

    /// <summary>Gaussian elimination over the equalities, in order: one with nothing left to pivot on depends on those before it.</summary>
    public void FindDependentEqualities(HashSet<Row> alreadyReported)
    {
        Row[] equalities = [.. part.Model.Rows.Where(row => row.HasConstantEntries && row.Entries.Length > 0 && row.Lower == row.Upper && !alreadyReported.Contains(row))];
        if (equalities.Length < 2)
            return;

        var tableau = new ExactTableau(
            part.Problem(static (_, _) => (null, null), equalities.Select(static row => (row, (IReadOnlyList<Entry>)row.Entries, (Rational?)0, (Rational?)0))), part.Options.Budget);
        for (int index = 0; index < equalities.Length; index++)
        {
            part.Spend(1);
            int[] columns = [.. Enumerable.Range(0, tableau.ColumnCount).Where(column => tableau.Rows[index].Entries.Sign(column) != 0)];
            if (Array.FindIndex(columns, column => tableau.ColumnVariables[column] < tableau.ColumnCount) is >= 0 and int pivot)
            {
                tableau.Pivot(index, columns[pivot], BasisStatus.AtLower);
                continue;
            }

            Row row = equalities[index];
            Row[] others = [.. columns.Select(column => tableau.ColumnVariables[column] - tableau.ColumnCount).OrderBy(static other => other).Select(other => equalities[other])];
            bool isConstant = row.IsConstant && others.All(static other => other.IsConstant);
            string consequence = isConstant ? "so it adds nothing" : "so it adds nothing where the data agree, and makes the model infeasible where they don't";
            DependentEqualities.Add(new RowFinding(row, $"{Wording.List([.. others.Select(static other => other.Name)])}, {consequence}", isConstant));
            if (isConstant)
                part.Rows.Remove(row);
        }
    }

    /// <summary>Later rows are tried first, so that of two that imply each other the earlier one stays.</summary>
    public void FindImpliedRows()
    {
        for (int index = part.Rows.Count - 1; index >= 0; index--)
        {
            Row row = part.Rows[index];
            if (!row.IsConstant || row.Entries.Length == 0 || row.IsHelper)
                continue;

            LinearProblem rest = part.Problem(part.Rows.Where((_, other) => other != index));
            LinearExpression activity = ConstantPart.Sum(rest, row.Entries);
            List<Inequality> reasons = [];
            bool IsImplied(Rational? limit, int sign)
            {
                if (limit is null)
                    return true;
                rest.Minimize(sign * activity);
                ExactSolution least = part.Solve(rest);
                reasons.AddRange(least.IsOptimal ? Inequality.SupportOf(rest, least) : []);
                return least.IsOptimal && least.Objective >= sign * limit;
            }

            if (IsImplied(ConstantPart.Finite(row.Upper), -1) && IsImplied(ConstantPart.Finite(row.Lower), 1))
            {
                ImpliedRows.Insert(0, new RowFinding(row, Wording.List([.. reasons.Where(static reason => !reason.IsHelper).Select(static reason => reason.Label).Distinct()])));
                part.Rows.RemoveAt(index);
            }
        }
    }

    /// <summary>At most one finding for each declared variable.</summary>
    public IEnumerable<Finding> FindForcedVariables()
    {
        LinearProblem problem = part.Problem(part.Rows);
        HashSet<string> reported = [];
        foreach (int index in part.Rows.SelectMany(static row => row.Entries).Select(static entry => entry.Column).Distinct().OrderBy(static column => column))
        {
            Column column = part.Model.Columns[index];
            if (column.Extremum is not null || (column.Variable.Min is { } min && min == column.Variable.Max) || reported.Contains(column.Variable.Name))
                continue;

            List<Inequality> reasons = [];
            bool IsStuck(int sign)
            {
                problem.Minimize(sign * problem.Variables[index]);
                part.Spend(problem.Constraints.Count + problem.Variables.Count);
                ExactSolution extreme = part.Solve(problem);
                for (int other = 0; other < hasMoved.Length; other++)
                    hasMoved[other] |= extreme.Point[other] != feasiblePoint[other] || extreme.Direction[other].Sign != 0;
                reasons.AddRange(extreme.IsOptimal ? Inequality.SupportOf(problem, extreme) : []);
                return !hasMoved[index];
            }

            if (hasMoved[index] || !IsStuck(-1) || !IsStuck(1))
                continue;

            reported.Add(column.Variable.Name);
            string causes = Wording.List([.. reasons.Where(static reason => !reason.IsHelper).OrderBy(static reason => reason.IsBound).Select(static reason => reason.Label).Distinct()]);
            yield return new Finding(FindingKind.ForcedVariable, column.Variable.Site, column.Name, Wording.Number(feasiblePoint[index]), causes);
        }
    }
}
