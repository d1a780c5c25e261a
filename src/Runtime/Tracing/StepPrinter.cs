namespace SimplexGen.Tracing;

/// <summary>Decides what a printed step says. A <see cref="Notation"/> decides how it is written.</summary>
internal sealed class StepPrinter(TraceStep step, Notation notation)
{
    private readonly TableauSnapshot tableau = step.Tableau;

    private TableauEquation[] CostRows => tableau.PhaseOneRow is { } phaseOne ? [tableau.ObjectiveRow, phaseOne] : [tableau.ObjectiveRow];

    public string Print(TraceLayout layout)
    {
        string body = layout switch
        {
            TraceLayout.Tableau => notation.Table(TableauCells(), tableau.Rows.Count),
            TraceLayout.Dictionary => notation.Equations([.. tableau.Rows.Select(row => Equation(row, -1)), .. CostRows.Select(row => Equation(row, 1))]),
            _ => throw new ArgumentOutOfRangeException(nameof(layout), "There is no such layout."),
        };
        List<string> blocks = [$"Step {step.Number}, Phase {(step.Phase == 1 ? "I" : "II")}: {Action()}", body];
        string[] resting = [.. tableau.Columns.Where(column => !column.IsBasic && column.Value.Sign != 0).Select(column => NameAt(column.Name, column.Value))];
        if (resting.Length > 0)
            blocks.Add($"Outside the basis and not zero: {string.Join(", ", resting)}.");
        if (layout == TraceLayout.Dictionary && step.Ratios.Count > 0)
            blocks.Add($"Ratio test: {string.Join(", ", step.Ratios.Select(ratio => NameAt(ratio.Name, ratio.Ratio)))}.");
        return string.Join("\n\n", blocks) + "\n";
    }

    private string NameAt(string name, Rational value) => $"{notation.Name(name)} at {notation.NumberInProse(value)}";

    /// <summary>What happens, in a sentence.</summary>
    public string Action()
    {
        string entering = notation.Name(step.Entering ?? ""), leaving = notation.Name(step.Leaving ?? "");
        string length = $"with a step of {notation.NumberInProse(step.StepLength ?? Rational.Zero)}{(step.IsDegenerate ? " (degenerate)" : "")}.";
        string protection = step.UsedStallProtection ? " The solve has stalled, so Bland's rule chose." : "";
        string dropped = string.Join(", ", step.RedundantConstraints.Select(constraint => notation.Name(constraint.Name)));
        return step.Kind switch
        {
            StepKind.Pivot => $"{entering} enters and {leaving} leaves, {length}{protection}",
            StepKind.BoundFlip => $"{entering} moves to its other bound, {length}{protection}",
            StepKind.ColumnReduction => $"the free variable {entering} enters in place of {leaving}.",
            StepKind.DriveOut => $"{leaving}, which is zero, is driven out by {entering}.",
            StepKind.EndOfPhaseOne => dropped.Length == 0 ? "the point is feasible." : $"the point is feasible. Dropped as redundant: {dropped}.",
            _ => Ending(step.Solution!, entering),
        };
    }

    private string Ending(ExactSolution solution, string entering) => solution.Status switch
    {
        SolveStatus.Optimal => $"optimal, with an objective of {notation.NumberInProse(solution.Objective)}.",
        SolveStatus.Infeasible => "infeasible.",
        SolveStatus.Unbounded => $"unbounded, since nothing stops {entering}.",
        SolveStatus.Cycling => $"cycling, since this is the basis of step {step.Number - solution.Cycle.Count} again.",
        SolveStatus.Cancelled => "cancelled.",
        _ => "stopped at the pivot limit.",
    };

    private string[][] TableauCells()
    {
        Dictionary<string, string> ratios = step.Ratios.ToDictionary(ratio => ratio.Name, ratio => notation.Number(ratio.Ratio));
        bool showsRatios = tableau.Rows.Any(row => ratios.ContainsKey(row.Name));
        string[] Line(string name, IEnumerable<string> cells, string ratio) => showsRatios ? [notation.Name(name), .. cells, ratio] : [notation.Name(name), .. cells];
        IEnumerable<string> Numbers(TableauEquation row, int? pivot) =>
            row.Coefficients.Append(row.Value).Select((value, column) => column == pivot ? notation.Pivot(value) : notation.Number(value));

        return
        [
            Line("basis", tableau.Columns.Select(column => column.Name).Append("value").Select(notation.Name), notation.Name("ratio")),
            .. tableau.Rows.Select((row, index) => Line(row.Name, Numbers(row, index == tableau.PivotRow ? tableau.PivotColumn : null), ratios.GetValueOrDefault(row.Name, ""))),
            .. CostRows.Select(row => Line(row.Name, Numbers(row, null), "")),
        ];
    }

    private string[] Equation(TableauEquation row, int sign) =>
    [
        notation.Name(row.Name),
        "=",
        notation.Number(row.Constant),
        .. tableau.Columns.Zip(row.Coefficients).Where(pair => !pair.First.IsBasic).Select(pair => notation.Term(sign * pair.Second, pair.First.Name)),
    ];
}
