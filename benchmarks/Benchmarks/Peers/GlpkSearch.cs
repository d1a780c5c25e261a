namespace SimplexGen.Benchmarks;

/// <summary>GLPK's branch and cut through its C interface. Without its presolve, it needs the relaxation solved first.</summary>
internal sealed class GlpkSearch : IPeer
{
    readonly GlpkPeer relaxation;
    readonly GlpkApi.SearchParameters parameters;

    public GlpkSearch(PeerProgram program, PeerSettings settings, double seconds)
    {
        int Flag(PeerSettings flag) => settings.HasFlag(flag) ? 1 : 0;

        relaxation = new GlpkPeer(program, settings & PeerSettings.Dual);
        Array.ForEach(program.Integers, column => GlpkApi.SetColumnKind(relaxation.Problem, column + 1, GlpkApi.IntegerColumn));
        GlpkApi.GetDefaults(out parameters);
        (parameters.MessageLevel, parameters.Milliseconds, parameters.Gap) = (0, (int)(1000 * seconds), Answer.Gap);
        (parameters.Presolve, parameters.SimpleRounding) = (Flag(PeerSettings.Presolve), Flag(PeerSettings.Heuristics));
        parameters.RoundingCuts = parameters.GomoryCuts = parameters.CoverCuts = parameters.CliqueCuts = Flag(PeerSettings.Cuts);
        if (settings.HasFlag(PeerSettings.StrongBranching))
            parameters.Branching = GlpkApi.PseudoCostBranching;
    }

    public Answer Solve()
    {
        if (parameters.Presolve != 0)
            relaxation.PassData();
        else if (relaxation.Solve() is { Status: not SolveStatus.Optimal } verdict)
            return verdict;

        return (GlpkApi.Search(relaxation.Problem, parameters), GlpkApi.GetSearchStatus(relaxation.Problem)) switch
        {
            (0, GlpkApi.Optimal) or (GlpkApi.GapReached, _) => new Answer(SolveStatus.Optimal, GlpkApi.GetSearchObjective(relaxation.Problem)),
            (0, GlpkApi.NoFeasiblePoint) or (GlpkApi.PresolveFoundInfeasible, _) => new Answer(SolveStatus.Infeasible),
            _ => new Answer(SolveStatus.NotSolved),
        };
    }

    public void Dispose() => relaxation.Dispose();
}
