namespace SimplexGen.Benchmarks;

/// <summary>Runs one peer with one choice of settings.</summary>
internal sealed class PeerRunner : Runner, IDisposable
{
    readonly PeerProgram program;
    readonly IPeer peer;

    public PeerRunner(PeerKind kind, PeerSettings settings, Workload workload, Draws draws)
        : base(draws)
    {
        (Kind, Settings) = (kind, settings);
        Answers = new Answer[draws.Count];
        program = new PeerProgram(workload.Program, draws[0]);
        peer = kind.Create(program, settings);
    }

    public PeerKind Kind { get; }

    public PeerSettings Settings { get; }

    /// <summary>The latest answer to each draw.</summary>
    public Answer[] Answers { get; }

    public override void Solve(int first, int count)
    {
        for (int draw = first; draw < first + count; draw++)
        {
            program.SetData(Draws[draw]);
            Answers[draw] = peer.Solve();
        }
    }

    public void Dispose() => peer.Dispose();
}
