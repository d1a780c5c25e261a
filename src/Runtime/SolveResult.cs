using System.Globalization;
using System.Runtime.CompilerServices;

namespace SimplexGen;

/// <summary>What a solve found. The variables' values are on the model.</summary>
public readonly struct SolveResult : IEquatable<SolveResult>
{
    private const long FallbackFlag = 256, SearchFlag = 512, SolutionFlag = 1024;

    private readonly double objective;

    // The status, the flags, and above them the pivots.
    private readonly long packed;

    private readonly double bound;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SolveResult(SolveStatus status, double objective = 0, int pivots = 0, bool usedFallback = false)
        : this(objective, Pack(status, pivots, usedFallback))
    {
    }

    /// <summary>Every field is set, so that the JIT keeps them apart. Copied as one vector, they would stall the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SolveResult(double objective, long packed) => (this.objective, this.packed, bound, Nodes) = (objective, packed, 0, 0);

    /// <summary>For a search among integers, whose objective is NaN if it has no answer.</summary>
    internal SolveResult(SolveStatus status, double objective, double bound, long nodes, int pivots, bool usedFallback)
        : this(status, objective, pivots, usedFallback)
    {
        (this.bound, Nodes) = (bound, nodes);
        packed |= SearchFlag | (double.IsNaN(objective) ? 0 : SolutionFlag);
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status => (SolveStatus)(byte)packed;

    /// <summary>Whether a best feasible point was found.</summary>
    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>Whether the variables hold a feasible point: an optimum, or the best that a search among integers found before it was stopped.</summary>
    public bool HasSolution => IsOptimal || (packed & SolutionFlag) != 0;

    /// <summary>The objective's value: NaN unless there is a solution, and 0 for a model with no objective.</summary>
    public double Objective => HasSolution ? objective : double.NaN;

    /// <summary>A value that no feasible point improves on. With no integers it is the objective. It is infinite if a search has proved none yet.</summary>
    public double Bound => (packed & SearchFlag) != 0 ? bound : Objective;

    /// <summary>How far the bound lies from the objective, as a share of the objective. It is infinite if a search was stopped with no solution.</summary>
    public double Gap => HasSolution ? GapBetween(Objective, Bound) : double.IsNaN(Bound) ? double.NaN : double.PositiveInfinity;

    /// <summary>The number of nodes that a search among integers solved.</summary>
    public long Nodes { get; }

    /// <summary>Whether the first answer failed its check, so that a slower and surer path gave this one.</summary>
    public bool UsedFallback => (packed & FallbackFlag) != 0;

    /// <summary>The number of simplex steps from the starting basis. For a tiny model, they were taken at compile time.</summary>
    public int Pivots => (int)(packed >> 32);

    /// <summary>Compares every member.</summary>
    public static bool operator ==(SolveResult left, SolveResult right) => left.Equals(right);

    /// <summary>Compares every member.</summary>
    public static bool operator !=(SolveResult left, SolveResult right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SolveResult other) => packed == other.packed && Objective.Equals(other.Objective) && Bound.Equals(other.Bound) && Nodes == other.Nodes;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SolveResult other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(packed, Objective);

    /// <summary>The status, with the objective if there is one.</summary>
    public override string ToString() => HasSolution ? (IsOptimal ? "Optimal" : Status.ToString()) + ": " + Objective.ToString(CultureInfo.InvariantCulture) : Status.ToString();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long Pack(SolveStatus status, int pivots, bool usedFallback) => (long)status | (usedFallback ? FallbackFlag : 0) | ((long)pivots << 32);

    internal static double GapBetween(double objective, double bound) => objective == bound ? 0 : Math.Abs(objective - bound) / Math.Abs(objective);
}
