using static SimplexGen.Benchmarks.HighsPeer;

namespace SimplexGen.Benchmarks;

/// <summary>HiGHS's branch and cut through its C interface, on one thread.</summary>
internal sealed class HighsSearch : IPeer
{
    static readonly string[] Heuristics = ["feasibility_jump", "rins", "rens", "root_reduced_cost"];

    readonly PeerProgram program;
    readonly nint highs = HighsApi.Create();
    readonly int[] starts, integrality;

    public HighsSearch(PeerProgram program, PeerSettings settings, double seconds)
    {
        (this.program, starts, integrality) = (program, program.ColumnStarts(), new int[program.Costs.Length]);
        Array.ForEach(program.Integers, column => integrality[column] = 1);
        Check(HighsApi.SetBoolOption(highs, "output_flag", 0));
        Check(HighsApi.SetIntOption(highs, "threads", 1));
        Check(HighsApi.SetDoubleOption(highs, "time_limit", seconds));
        Check(HighsApi.SetDoubleOption(highs, "mip_rel_gap", Answer.Gap));
        Check(HighsApi.SetStringOption(highs, "presolve", settings.HasFlag(PeerSettings.Presolve) ? "on" : "off"));
        if (!settings.HasFlag(PeerSettings.StrongBranching))
            Check(HighsApi.SetIntOption(highs, "mip_pscost_minreliable", 0));
        foreach (string heuristic in settings.HasFlag(PeerSettings.Heuristics) ? [] : Heuristics)
            Check(HighsApi.SetBoolOption(highs, "mip_heuristic_run_" + heuristic, 0));
    }

    public Answer Solve()
    {
        Check(HighsApi.PassIntegerProgram(
            highs, program.Costs.Length, program.RowLower.Length, program.Coefficients.Length, HighsApi.ColumnWise, program.Maximizes ? HighsApi.Maximize : HighsApi.Minimize, offset: 0,
            program.Costs, program.ColumnLower, program.ColumnUpper, program.RowLower, program.RowUpper, starts, program.CoefficientRows, program.Coefficients, integrality));
        _ = HighsApi.Run(highs);
        return HighsApi.GetStatus(highs) switch
        {
            HighsApi.Optimal => new Answer(SolveStatus.Optimal, HighsApi.GetObjective(highs)),
            HighsApi.Infeasible => new Answer(SolveStatus.Infeasible),
            _ => new Answer(SolveStatus.NotSolved),
        };
    }

    public void Dispose() => HighsApi.Destroy(highs);
}
