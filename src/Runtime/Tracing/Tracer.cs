using SimplexGen.Exact;

namespace SimplexGen.Tracing;

/// <summary>Follows a solve, and copies out each of its steps.</summary>
internal static class Tracer
{
    public static IEnumerable<TraceStep> Run(LinearProblem problem, ExactOptions options)
    {
        (int variableCount, int constraintCount, LinearExpression objective) = (problem.Variables.Count, problem.Constraints.Count, problem.Objective);
        var solve = new StagedSolve(problem, options);
        TableauReader? reader = null;
        IReadOnlyList<string> rowOrder = options.StartingBasis ?? [];
        int number = 0;
        foreach (StepKind kind in solve.Steps())
        {
            if (reader?.Simplex != solve.Simplex)
                reader = new TableauReader(problem, solve, rowOrder);

            TraceStep step = Capture(solve, reader, kind, ++number, variableCount);
            rowOrder = step.Basis;
            yield return step;
            if (problem.Variables.Count != variableCount || problem.Constraints.Count != constraintCount || !problem.Objective.Equals(objective))
                throw new InvalidOperationException("The problem was changed while it was being traced.");
        }
    }

    private static TraceStep Capture(StagedSolve solve, TableauReader reader, StepKind kind, int number, int variableCount)
    {
        ExactSimplex simplex = solve.Simplex;
        string[] names = simplex.Labels.Names;
        Move? move = kind is StepKind.End or StepKind.EndOfPhaseOne ? null : simplex.NextMove;
        int? entering = move is not null || simplex.Status == SolveStatus.Unbounded ? simplex.Tableau.ColumnVariables[simplex.NextColumn] : null;
        bool followsRules = kind is StepKind.Pivot or StepKind.BoundFlip;
        return new TraceStep(reader.Read(entering, move?.Blocker))
        {
            Number = number,
            Kind = kind,
            Vertex = [.. Enumerable.Range(0, variableCount).Select(simplex.Tableau.ValueOf)],
            Entering = entering is { } variable ? names[variable] : null,
            Leaving = move is null ? null : names[move.Blocker],
            Ratios = followsRules ? [.. Ratios(simplex, reader.Rows)] : [],
            StepLength = move is null ? null : simplex.RatioTest.LengthOf(move),
            Direction = entering is null ? [] : [.. Enumerable.Range(0, variableCount).Select(simplex.EdgeComponentOf)],
            UsedStallProtection = followsRules && simplex.IsStalled,
            RedundantConstraints = kind == StepKind.EndOfPhaseOne ? [.. solve.Redundant] : [],
            Solution = solve.Solution,
        };
    }

    private static IEnumerable<StepRatio> Ratios(ExactSimplex simplex, IEnumerable<int> rows) => rows
        .Select(row => simplex.RatioTest.MoveUntilBlocked(row, simplex.NextColumn, simplex.NextDirection))
        .Append(simplex.RatioTest.MoveToOtherBound(simplex.NextColumn, simplex.NextDirection))
        .OfType<Move>()
        .Select(move => new StepRatio(simplex.Labels.Names[move.Blocker], simplex.RatioTest.LengthOf(move)));
}
