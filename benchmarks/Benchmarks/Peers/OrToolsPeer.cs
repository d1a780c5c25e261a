using Google.OrTools.LinearSolver;
using static Google.OrTools.LinearSolver.MPSolverParameters;
using OrToolsConstraint = Google.OrTools.LinearSolver.Constraint;
using OrToolsVariable = Google.OrTools.LinearSolver.Variable;

namespace SimplexGen.Benchmarks;

/// <summary>GLOP, CLP or SCIP through Google.OrTools. Every wrapper is kept, since looking one up allocates another.</summary>
internal sealed class OrToolsPeer : IPeer
{
    /// <summary>Those of SCIP's heuristics that run at the root of a small problem.</summary>
    const string ScipHeuristics = "alns clique feaspump locks oneopt randrounding rens rounding shiftandpropagate shifting intshifting simplerounding subnlp trivial vbounds zirounding farkasdiving conflictdiving";

    readonly PeerProgram program;
    readonly bool keepsBasis;
    readonly Solver solver;
    readonly MPSolverParameters parameters = new();
    readonly Objective objective;
    readonly OrToolsVariable[] columns;
    readonly OrToolsConstraint[] rows;

    public OrToolsPeer(string solverName, PeerProgram program, PeerSettings settings)
    {
        this.program = program;
        keepsBasis = settings.HasFlag(PeerSettings.KeepBasis);
        solver = Solver.CreateSolver(solverName) ?? throw new BenchmarkException($"This build of Google.OrTools has no {solverName}.");
        columns = [.. program.ColumnLower.Zip(program.ColumnUpper, (lower, upper) => solver.MakeNumVar(lower, upper, ""))];
        rows = [.. program.RowLower.Zip(program.RowUpper, (lower, upper) => solver.MakeConstraint(lower, upper))];
        objective = solver.Objective();
        objective.SetOptimizationDirection(program.Maximizes);
        for (int column = 0; column < columns.Length; column++)
            SetCost(column);
        for (int entry = 0; entry < program.Coefficients.Length; entry++)
            SetCoefficient(entry);

        if (program.Integers.Length > 0)
        {
            ConfigureSearch(settings);
            return;
        }

        if (settings.HasFlag(PeerSettings.TimeLimit))
            solver.SetTimeLimit((long)PeerKind.LongestSolve.TotalMilliseconds);
        parameters.SetIntegerParam(IntegerParam.LP_ALGORITHM,
            (int)(settings.HasFlag(PeerSettings.Dual) ? LpAlgorithmValues.DUAL : LpAlgorithmValues.PRIMAL));
        parameters.SetIntegerParam(IntegerParam.PRESOLVE,
            (int)(settings.HasFlag(PeerSettings.Presolve) ? PresolveValues.PRESOLVE_ON : PresolveValues.PRESOLVE_OFF));
        parameters.SetIntegerParam(IntegerParam.SCALING,
            (int)(settings.HasFlag(PeerSettings.Scaling) ? ScalingValues.SCALING_ON : ScalingValues.SCALING_OFF));
    }

    public Answer Solve()
    {
        // Resetting first spares the back end from following each change of data.
        if (!keepsBasis)
            solver.Reset();

        foreach (int column in program.DataCosts)
            SetCost(column);
        foreach (int row in program.DataRows)
            rows[row].SetBounds(program.RowLower[row], program.RowUpper[row]);
        foreach (int entry in program.DataCoefficients)
            SetCoefficient(entry);

        return solver.Solve(parameters) switch
        {
            Solver.ResultStatus.OPTIMAL => new Answer(SolveStatus.Optimal, objective.Value()),
            Solver.ResultStatus.INFEASIBLE => new Answer(SolveStatus.Infeasible),
            Solver.ResultStatus.UNBOUNDED => new Answer(SolveStatus.Unbounded),
            _ => new Answer(SolveStatus.NotSolved),
        };
    }

    public void Dispose()
    {
        parameters.Dispose();
        solver.Dispose();
    }

    void ConfigureSearch(PeerSettings settings)
    {
        Array.ForEach(program.Integers, column => columns[column].SetInteger(true));
        parameters.SetDoubleParam(DoubleParam.RELATIVE_MIP_GAP, Answer.Gap);
        parameters.SetIntegerParam(IntegerParam.PRESOLVE, (int)(settings.HasFlag(PeerSettings.Presolve) ? PresolveValues.PRESOLVE_ON : PresolveValues.PRESOLVE_OFF));
        string[] changes =
        [
            .. settings.HasFlag(PeerSettings.Cuts) ? [] : (string[])["separating/maxrounds = 0", "separating/maxroundsroot = 0"],
            .. settings.HasFlag(PeerSettings.Heuristics) ? [] : ScipHeuristics.Split(' ').Select(name => $"heuristics/{name}/freq = -1"),
            .. settings.HasFlag(PeerSettings.StrongBranching) ? [] : (string[])["branching/pscost/priority = 100000"],
        ];
        if (!solver.SetSolverSpecificParametersAsString(string.Join('\n', changes)))
            throw new BenchmarkException("SCIP refused its settings.");
    }

    void SetCost(int column) => objective.SetCoefficient(columns[column], program.Costs[column]);

    void SetCoefficient(int entry) =>
        rows[program.CoefficientRows[entry]].SetCoefficient(columns[program.CoefficientColumns[entry]], program.Coefficients[entry]);
}
