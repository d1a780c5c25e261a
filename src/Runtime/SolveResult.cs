using System.Globalization;

namespace SimplexGen;

/// <summary>What a solve found. The variables' values are on the model.</summary>
public readonly struct SolveResult : IEquatable<SolveResult>
{
    private readonly double objective;
    private readonly byte status;

    internal SolveResult(SolveStatus status, double objective = 0, int pivots = 0, bool usedFallback = false)
    {
        this.status = (byte)status;
        this.objective = objective;
        Pivots = pivots;
        UsedFallback = usedFallback;
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status => (SolveStatus)status;

    /// <summary>Whether a best feasible point was found.</summary>
    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>The objective's value: NaN unless the status is optimal, and 0 for a model with no objective.</summary>
    public double Objective => IsOptimal ? objective : double.NaN;

    /// <summary>Whether the first answer failed its check, so that a slower and surer path gave this one.</summary>
    public bool UsedFallback { get; }

    /// <summary>The number of simplex steps taken.</summary>
    public int Pivots { get; }

    /// <summary>Compares every member.</summary>
    public static bool operator ==(SolveResult left, SolveResult right) => left.Equals(right);

    /// <summary>Compares every member.</summary>
    public static bool operator !=(SolveResult left, SolveResult right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(SolveResult other) =>
        Status == other.Status && Objective.Equals(other.Objective) && Pivots == other.Pivots && UsedFallback == other.UsedFallback;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SolveResult other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(status, Objective, Pivots, UsedFallback);

    /// <summary>The status, with the objective if there is one.</summary>
    public override string ToString() => IsOptimal ? "Optimal: " + Objective.ToString(CultureInfo.InvariantCulture) : Status.ToString();
}
