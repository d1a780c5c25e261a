using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The result of a solve with no integers, which fits in two registers. A <see cref="SolveResult"/> goes through memory, and
/// stalls the processor at each call that passes it on.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BriefResult
{
    private const long FallbackFlag = 256;

    // The status, the flag, and above them the pivots.
    private readonly long packed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BriefResult(SolveStatus status, double objective = 0, int pivots = 0, bool usedFallback = false)
    {
        Objective = objective;
        packed = (long)status | (usedFallback ? FallbackFlag : 0) | ((long)pivots << 32);
    }

    public SolveStatus Status => (SolveStatus)(byte)packed;

    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>It means nothing unless the solve was optimal.</summary>
    internal double Objective { get; }

    internal int Pivots => (int)(packed >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator SolveResult(BriefResult result) => new(result.Status, result.Objective, result.Pivots, (result.packed & FallbackFlag) != 0);

    public static BriefResult Of(SolveResult result) => new(result.Status, result.Objective, result.Pivots, result.UsedFallback);
}
