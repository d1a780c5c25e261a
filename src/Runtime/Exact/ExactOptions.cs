namespace SimplexGen;

/// <summary>The limits and rules of an exact solve.</summary>
public sealed class ExactOptions
{
    private int? maxPivots;
    private PivotRule rule;
    private LeavingRule leavingRule;

    /// <summary>Ends the solve with <see cref="SolveStatus.Cancelled"/>. It is checked before each pivot.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>The most pivots to make before ending with <see cref="SolveStatus.PivotLimit"/>, or null for no limit.</summary>
    public int? MaxPivots
    {
        get => maxPivots;
        set => maxPivots = value is null or >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "MaxPivots cannot be negative.");
    }

    /// <summary>How the entering variable is picked.</summary>
    public PivotRule Rule
    {
        get => rule;
        set => rule = value is >= PivotRule.Default and <= PivotRule.Bland
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "There is no such pivot rule.");
    }

    /// <summary>How a tie for the leaving variable is broken.</summary>
    public LeavingRule LeavingRule
    {
        get => leavingRule;
        set => leavingRule = value is LeavingRule.LowestIndex or LeavingRule.Lexicographic
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "There is no such leaving rule.");
    }

    /// <summary>A basis to start from: the variables, then the constraints. Whatever is wrong with it is repaired.</summary>
    internal BasisStatus[]? BasisHint { get; set; }

    /// <summary>Ends the solve with <see cref="SolveStatus.PivotLimit"/> once it is spent.</summary>
    internal WorkBudget? Budget { get; set; }
}
