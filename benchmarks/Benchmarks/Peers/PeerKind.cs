using static SimplexGen.Benchmarks.PeerSettings;

namespace SimplexGen.Benchmarks;

/// <summary>A solver to compare with, and the switches that its interface offers.</summary>
internal sealed record PeerKind(string Name, string Version, PeerSettings Switches, Func<PeerProgram, PeerSettings, IPeer> Create)
{
    const PeerSettings Common = Dual | KeepBasis | Presolve;

    public static TimeSpan LongestSolve => TimeSpan.FromMilliseconds(400);

    /// <summary>Switches that every trial has, on top of those that it tries.</summary>
    public PeerSettings Always { get; init; }

    /// <summary>Every combination of switches that is worth a trial.</summary>
    public IEnumerable<PeerSettings> Candidates =>
        Enumerable.Range(0, (int)Switches + 1).Select(bits => (PeerSettings)bits).Where(IsWorthTrying).Select(settings => settings | Always);

    /// <summary>Loads each peer's native library, so that a missing one is reported before anything is timed.</summary>
    public static IReadOnlyList<PeerKind> LoadAll()
    {
        NativeLibraries.Load();
        string orTools = $"through OR-Tools {Google.OrTools.Init.OrToolsVersion.VersionString()}";
        return
        [
            new("GLOP", orTools, Common | Scaling, (program, settings) => new OrToolsPeer("GLOP", program, settings)),
            new("CLP", orTools, Common, (program, settings) => new OrToolsPeer("CLP", program, settings)),
            new("HiGHS", HighsApi.Version, Common | Scaling | PlainPricing, (program, settings) => new HighsPeer(program, settings)),
            new("GLPK", GlpkApi.Version, Common | Scaling | PlainPricing | LongStep, (program, settings) => new GlpkPeer(program, settings)),
        ];
    }

    /// <summary>The same for the solvers of integer programs.</summary>
    public static IReadOnlyList<PeerKind> LoadInteger(double seconds)
    {
        NativeLibraries.Load();
        const PeerSettings Search = Presolve | Cuts | Heuristics | StrongBranching;
        return
        [
            new("GLPK", GlpkApi.Version, Search | Dual, (program, settings) => new GlpkSearch(program, settings, seconds)),
            new("HiGHS", HighsApi.Version, Presolve | Heuristics | StrongBranching, (program, settings) => new HighsSearch(program, settings, seconds)),
            new("CBC", CbcSearch.Version, Search, (program, settings) => new CbcSearch(program, settings, seconds)),
            new("SCIP", $"through OR-Tools {Google.OrTools.Init.OrToolsVersion.VersionString()}", Search, (program, settings) => new OrToolsPeer("SCIP", program, settings)),
        ];
    }

    // Presolve costs more than the finer switches can save, so it is only tried without them.
    bool IsWorthTrying(PeerSettings settings) =>
        (settings & ~Switches) == None
        && (!settings.HasFlag(Presolve) || (settings & (Scaling | PlainPricing | LongStep)) == None)
        && (!settings.HasFlag(LongStep) || settings.HasFlag(Dual));
}
