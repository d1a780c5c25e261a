using System.Runtime.CompilerServices;

namespace SimplexGen.Benchmarks;

/// <summary>HiGHS's simplex through its C interface.</summary>
internal sealed class HighsPeer : IPeer
{
    readonly PeerProgram program;
    readonly bool keepsBasis;
    readonly nint highs = HighsApi.Create();
    readonly int[] columnStarts, columnStatuses, rowStatuses;
    double deadline;

    public HighsPeer(PeerProgram program, PeerSettings settings)
    {
        this.program = program;
        keepsBasis = settings.HasFlag(PeerSettings.KeepBasis);
        columnStatuses = new int[program.Costs.Length];
        rowStatuses = new int[program.RowLower.Length];
        columnStarts = program.ColumnStarts();
        Configure(settings);
        PassProgram();
    }

    public Answer Solve()
    {
        if (program.DataCoefficients.Length > 0)
            ReplaceProgram();
        else
            ChangeCostsAndBounds();

        if (double.IsFinite(deadline))
            PutOffDeadline();

        // The status tells of a failed run too.
        _ = HighsApi.Run(highs);
        return HighsApi.GetStatus(highs) switch
        {
            HighsApi.Optimal => new Answer(SolveStatus.Optimal, HighsApi.GetObjective(highs)),
            HighsApi.Infeasible => new Answer(SolveStatus.Infeasible),
            HighsApi.Unbounded => new Answer(SolveStatus.Unbounded),
            _ => new Answer(SolveStatus.NotSolved),
        };
    }

    public void Dispose() => HighsApi.Destroy(highs);

    public static void Check(int status, [CallerArgumentExpression(nameof(status))] string call = "")
    {
        if (status == HighsApi.Error)
            throw new BenchmarkException($"HiGHS refused {call[..call.IndexOf('(', StringComparison.Ordinal)]}.");
    }

    void Configure(PeerSettings settings)
    {
        Check(HighsApi.SetBoolOption(highs, "output_flag", 0));
        Check(HighsApi.SetIntOption(highs, "threads", 1));
        Check(HighsApi.SetStringOption(highs, "solver", "simplex"));
        Check(HighsApi.SetStringOption(highs, "presolve", settings.HasFlag(PeerSettings.Presolve) ? "on" : "off"));
        Check(HighsApi.SetIntOption(highs, "simplex_strategy", settings.HasFlag(PeerSettings.Dual) ? HighsApi.DualStrategy : HighsApi.PrimalStrategy));
        deadline = settings.HasFlag(PeerSettings.TimeLimit) ? 0 : double.PositiveInfinity;
        if (!settings.HasFlag(PeerSettings.Scaling))
            Check(HighsApi.SetIntOption(highs, "simplex_scale_strategy", HighsApi.NoScaling));
        if (settings.HasFlag(PeerSettings.PlainPricing))
        {
            Check(HighsApi.SetIntOption(highs, "simplex_dual_edge_weight_strategy", HighsApi.DantzigPricing));
            Check(HighsApi.SetIntOption(highs, "simplex_primal_edge_weight_strategy", HighsApi.DantzigPricing));
        }
    }

    /// <summary>HiGHS's clock runs on from solve to solve. The limit is moved seldom, since that takes time too.</summary>
    void PutOffDeadline()
    {
        double needed = HighsApi.GetRunTime(highs) + PeerKind.LongestSolve.TotalSeconds;
        if (deadline < needed)
            Check(HighsApi.SetDoubleOption(highs, "time_limit", deadline = needed + PeerKind.LongestSolve.TotalSeconds / 4));
    }

    void ChangeCostsAndBounds()
    {
        if (!keepsBasis)
            Check(HighsApi.ClearSolver(highs));
        if (program.DataCosts is [int firstColumn, ..])
            Check(HighsApi.ChangeCosts(highs, firstColumn, program.DataCosts[^1], program.Costs.AsSpan(firstColumn)));
        if (program.DataRows is [int firstRow, ..])
            Check(HighsApi.ChangeRowBounds(highs, firstRow, program.DataRows[^1], program.RowLower.AsSpan(firstRow), program.RowUpper.AsSpan(firstRow)));
    }

    // The only bulk call that changes the matrix replaces the whole program and drops the basis.
    void ReplaceProgram()
    {
        bool restoresBasis = keepsBasis && HighsApi.GetStatus(highs) == HighsApi.Optimal;
        if (restoresBasis)
            Check(HighsApi.GetBasis(highs, columnStatuses, rowStatuses));
        PassProgram();
        if (restoresBasis)
            Check(HighsApi.SetBasis(highs, columnStatuses, rowStatuses));
    }

    void PassProgram() => Check(HighsApi.PassProgram(
        highs, program.Costs.Length, program.RowLower.Length, program.Coefficients.Length,
        HighsApi.ColumnWise, program.Maximizes ? HighsApi.Maximize : HighsApi.Minimize, offset: 0,
        program.Costs, program.ColumnLower, program.ColumnUpper, program.RowLower, program.RowUpper,
        columnStarts, program.CoefficientRows, program.Coefficients));
}
