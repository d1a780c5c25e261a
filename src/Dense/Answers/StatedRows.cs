namespace SimplexGen.CompilerServices;

/// <summary>
/// Carries an answer from the cells back to the rows as they were written. Where a constraint compiled to a bound holds
/// its variable, the constraint gets the price and the variable counts as basic.
/// </summary>
internal sealed class StatedRows
{
    private readonly ModelOutline outline;

    /// <summary>For each row as stated, its row in the tableau, or the complement of its place among the bound rows.</summary>
    private readonly int[] places;

    private readonly int[] boundedColumns;

    public StatedRows(ModelOutline outline)
    {
        this.outline = outline;
        places = new int[outline.RowCount];
        List<int> bounded = [];
        for (int row = 0; row < places.Length; row++)
        {
            int column = outline.ConstraintOf(row).BoundedColumnAt(row);
            places[row] = column < 0 ? row - bounded.Count : ~bounded.Count;
            if (column >= 0)
                bounded.Add(column);
        }

        boundedColumns = [.. bounded];
    }

    public bool HasLimit(Workspace<AnyShape> work, int row) => LimitsOf(work, row) is not (double.NegativeInfinity, double.PositiveInfinity);

    public (double Lower, double Upper) LimitsOf(Workspace<AnyShape> work, int row) => places[row] is >= 0 and int place
        ? (Triage.Uncrossed(work.Problem.Lower.At(work.Width + place), work.Problem.Upper.At(work.Width + place)), work.Problem.Upper.At(work.Width + place))
        : (work.Problem.BoundRow(~places[row])[1], work.Problem.BoundRow(~places[row])[2]);

    public (double Activity, double Dual, bool IsBasic) Row(Workspace<AnyShape> work, int row)
    {
        int place = places[row];
        if (place >= 0)
            return (work.Solution.Values.At(work.Width + place), work.Solution.Duals.At(work.Width + place), work.IsBasic((int)work.Width + place));

        int column = boundedColumns[~place];
        (double coefficient, (double lower, double upper)) = (work.Problem.BoundRow(~place)[0], LimitsOf(work, row));
        double activity = BoundRows.ActivityAt(work.Solution.Values.At(column), coefficient, lower, upper);
        return OwnerOfBound(work, column) == ~place ? (activity, work.Solution.Duals.At(column) / coefficient, false) : (activity, 0, true);
    }

    public (double Dual, bool IsBasic) Column(Workspace<AnyShape> work, int column) =>
        OwnerOfBound(work, column) >= 0 ? (0, true) : (work.Solution.Duals.At(column), work.IsBasic(column));

    /// <summary>Labels come from <paramref name="described"/>, the outline that the model gives with its keys.</summary>
    public DenseAnswer Restate(Workspace<AnyShape> work, Problem<AnyShape> matrix, SolveStatus status, ModelOutline? described)
    {
        int columns = outline.ColumnCount, count = columns + outline.RowCount;
        (double[] values, double[] duals, bool[] isBasic) = (new double[count], new double[count], new bool[count]);
        for (int column = 0; column < columns; column++)
        {
            values[column] = work.Solution.Values.At(column);
            (duals[column], isBasic[column]) = Column(work, column);
            if (status != SolveStatus.Optimal)
                duals[column] = work.Solution.Duals.At(column);
        }

        for (int row = 0; row < outline.RowCount; row++)
            (values[columns + row], duals[columns + row], isBasic[columns + row]) = Row(work, row);
        return new DenseAnswer(ToProblem(work, matrix, described), status, outline, values, duals, isBasic) { Described = described };
    }

    /// <summary>The label of the element that has the same indexes in the described member of the same name.</summary>
    private static string? LabelOf(MemberGroup group, int position, MemberGroup[]? described) =>
        Array.Find(described ?? [], other => other.Name == group.Name) is { Keys: not null } keyed && keyed.OffsetOf(group.IndexesAt(position - group.First)) is >= 0 and int offset
            ? keyed.LabelAt(keyed.First + offset)
            : null;

    private LinearProblem ToProblem(Workspace<AnyShape> work, Problem<AnyShape> matrix, ModelOutline? described)
    {
        var problem = new LinearProblem(outline.Name) { ObjectiveName = outline.Objective };
        for (int column = 0; column < outline.ColumnCount; column++)
        {
            VariableGroup group = outline.VariableOf(column);
            Variable variable = problem.AddVariable(group.NameAt(column), RoundedProblem.Limit(group.Min), RoundedProblem.Limit(group.Max));
            (variable.Shown, variable.IsHelper) = (LabelOf(group, column, described?.Variables), outline.HasHelpers && group == outline.Variables[^1]);
            variable.IsExtremum = variable.IsHelper;
        }

        for (int row = 0; row < outline.RowCount; row++)
        {
            // Rows on the two sides of a condition share a name, which goes to the one that applies.
            string name = outline.RowName(row) + (HasLimit(work, row) && !problem.TryGetConstraint(outline.RowName(row), out _) ? "" : FormattableString.Invariant($" (row {row})"));
            (double lower, double upper) = LimitsOf(work, row);
            LinearExpression terms = places[row] >= 0
                ? RoundedProblem.Expression(problem, matrix.Row(places[row]).Take(work.Columns))
                : RoundedProblem.Meant(work.Problem.BoundRow(~places[row])[0]) * problem.Variables[boundedColumns[~places[row]]];
            if (lower == double.PositiveInfinity || upper == double.NegativeInfinity)
                problem.AddImpossible(name);
            else
                problem.AddConstraint(name, RoundedProblem.Limit(lower), terms, RoundedProblem.Limit(upper));

            ConstraintGroup group = outline.ConstraintOf(row);
            (problem.Constraints[row].Shown, problem.Constraints[row].Defines) = (LabelOf(group, row, described?.Constraints), group.DefinedColumnAt(row));
        }

        LinearExpression costs = RoundedProblem.Expression(problem, work.Problem.Costs.Take(work.Columns));
        Rational constant = RoundedProblem.Meant(work.Problem.ObjectiveConstant);
        if (outline.IsMaximum)
            problem.Maximize(constant - costs);
        else
            problem.Minimize(constant + costs);
        return problem;
    }

    /// <summary>The first bound row that holds a nonbasic column where it rests, or -1 if none does.</summary>
    private int OwnerOfBound(Workspace<AnyShape> work, int column)
    {
        double dual = work.Solution.Duals.At(column), value = work.Solution.Values.At(column);
        for (int index = 0; index < boundedColumns.Length; index++)
        {
            if (boundedColumns[index] != column)
                continue;

            Span<double> row = work.Problem.BoundRow(index);
            if (BoundRows.Holds(value, dual, row[0], row[1], row[2]) && !work.IsBasic(column))
                return index;
        }

        return -1;
    }
}
