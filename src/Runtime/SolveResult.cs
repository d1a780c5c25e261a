using System.Globalization;
using System.Runtime.CompilerServices;

namespace SimplexGen;

/// <summary>What a solve found. The variables' values are on the model.</summary>
public readonly struct SolveResult : IEquatable<SolveResult>
{
    private const long FallbackFlag = 256;

    private readonly double objective;

    // One word, so that a result travels in two registers: the status, the fallback flag, and above them the pivots.
    private readonly long packed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SolveResult(SolveStatus status, double objective = 0, int pivots = 0, bool usedFallback = false)
    {
        this.objective = objective;
        packed = (long)status | (usedFallback ? FallbackFlag : 0) | ((long)pivots << 32);
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status => (SolveStatus)(byte)packed;

    /// <summary>Whether a best feasible point was found.</summary>
    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>The objective's value: NaN unless the status is optimal, and 0 for a model with no objective.</summary>
    public double Objective => IsOptimal ? objective : double.NaN;

    /// <summary>Whether the first answer failed its check, so that a slower and surer path gave this one.</summary>
    public bool UsedFallback => (packed & FallbackFlag) != 0;

    /// <summary>The number of simplex steps from the starting basis. For a tiny model, they were taken at compile time.</summary>
    public int Pivots => (int)(packed >> 32);

    /// <summary>Compares every member.</summary>
    public static bool operator ==(SolveResult left, SolveResult right) => left.Equals(right);

    /// <summary>Compares every member.</summary>
    public static bool operator !=(SolveResult left, SolveResult right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SolveResult other) => packed == other.packed && Objective.Equals(other.Objective);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SolveResult other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(packed, Objective);

    /// <summary>The status, with the objective if there is one.</summary>
    public override string ToString() => IsOptimal ? "Optimal: " + Objective.ToString(CultureInfo.InvariantCulture) : Status.ToString();
}
