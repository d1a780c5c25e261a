namespace SimplexGen.Benchmarks;

/// <summary>The switches that calibration tries. With none set, a peer runs its primal simplex from a slack basis.</summary>
[Flags]
internal enum PeerSettings
{
    None = 0,
    Dual = 1,
    KeepBasis = 2,
    Presolve = 4,
    Scaling = 8,

    /// <summary>Dantzig's rule in place of the peer's edge weights.</summary>
    PlainPricing = 16,

    /// <summary>The bound-flipping ratio test of the dual simplex.</summary>
    LongStep = 32,

    /// <summary>Stops a solve after <see cref="PeerKind.LongestSolve"/>, since some peers cycle on hard data.</summary>
    TimeLimit = 64,

    Cuts = 128,
    Heuristics = 256,

    /// <summary>Branching by trials or by pseudo-costs, in place of the peer's cheapest sound rule.</summary>
    StrongBranching = 512,
}
