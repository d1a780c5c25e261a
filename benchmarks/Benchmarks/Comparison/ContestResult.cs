namespace SimplexGen.Benchmarks;

/// <summary>The figures of one workload in one mode.</summary>
internal sealed record ContestResult(Workload Workload, Measurement Jit, IReadOnlyList<AotResult> AotBuilds, IReadOnlyList<PeerResult> Peers)
{
    public IReadOnlyList<Measurement> Rivals { get; init; } = [];

    public double FastestPeerNanoseconds => Peers.Min(peer => peer.Nanoseconds);
}

internal sealed record AotResult(string Name, Measurement Measurement);

internal sealed record PeerResult(string Name, PeerSettings Settings, double Nanoseconds);
