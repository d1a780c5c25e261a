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
    // As a SolveResult has them: the status, a flag, and above them the pivots.
    private readonly long packed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BriefResult(SolveStatus status, double objective = 0, int pivots = 0, bool usedFallback = false)
    {
        Objective = objective;
        packed = SolveResult.Pack(status, pivots, usedFallback);
    }

    public SolveStatus Status => (SolveStatus)(byte)packed;

    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>It means nothing unless the solve was optimal.</summary>
    internal double Objective { get; }

    internal int Pivots => (int)(packed >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult(long packed, double objective) => (this.packed, Objective) = (packed, objective);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator SolveResult(BriefResult result) => new(result.Objective, result.packed);

    public static BriefResult Of(SolveResult result) => new(result.Status, result.Objective, result.Pivots, result.UsedFallback);

    /// <summary>The same with another objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal BriefResult At(double objective) => new(packed, objective);
}
