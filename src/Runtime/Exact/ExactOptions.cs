namespace SimplexGen;

/// <summary>The limits and rules of an exact solve.</summary>
public sealed class ExactOptions
{
    private int? maxPivots;
    private long? maxNodes;
    private long deadline;
    private PivotRule rule;
    private LeavingRule leavingRule;
    private PhaseOneMethod phaseOne;

    /// <summary>Ends the solve with <see cref="SolveStatus.Cancelled"/>. A solve stops even within a pivot, and a trace before the next one.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>The most pivots to make before ending with <see cref="SolveStatus.PivotLimit"/>, or null for no limit.</summary>
    public int? MaxPivots
    {
        get => maxPivots;
        set => maxPivots = value is null or >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "MaxPivots cannot be negative.");
    }

    /// <summary>The most nodes that a search among integers solves before ending with <see cref="SolveStatus.NodeLimit"/>, or null for no limit.</summary>
    public long? MaxNodes
    {
        get => maxNodes;
        set => maxNodes = value is null or >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "MaxNodes cannot be negative.");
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

    /// <summary>A rule of your own, which picks the entering variable in place of <see cref="Rule"/>.</summary>
    public IEnteringRule? CustomRule { get; set; }

    /// <summary>
    /// Whether Bland's rule takes over during a long run of degenerate pivots. It is true unless set.
    /// Without it, a solve that comes back to a basis ends with <see cref="SolveStatus.Cycling"/>.
    /// </summary>
    public bool StallProtection { get; set; } = true;

    /// <summary>How a first feasible point is found.</summary>
    public PhaseOneMethod PhaseOne
    {
        get => phaseOne;
        set => phaseOne = value is >= PhaseOneMethod.SumOfInfeasibilities and <= PhaseOneMethod.Homogenization
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "There is no such Phase I method.");
    }

    /// <summary>
    /// A feasible basis to start from, in place of Phase I: as many names as there are constraints. A constraint's name
    /// stands for its slack, which is written <c>slack(name)</c> if a variable has that name too.
    /// </summary>
    public IReadOnlyList<string>? StartingBasis { get; set; }

    /// <summary>The variables and slacks outside <see cref="StartingBasis"/> that start at their upper bounds. The rest start at their lower bounds, if they have them.</summary>
    public IReadOnlyList<string>? StartingAtUpper { get; set; }

    /// <summary>A basis to start from: the variables, then the constraints. Whatever is wrong with it is repaired.</summary>
    internal BasisStatus[]? BasisHint { get; set; }

    /// <summary>Ends the solve with <see cref="SolveStatus.PivotLimit"/> once it is spent.</summary>
    internal WorkBudget? Budget { get; set; }

    /// <summary>Whether work past the sizes in <see cref="Exact.ExactSize"/> is refused.</summary>
    internal bool LimitsSize { get; set; }

    /// <summary>Throws from within a step, and so leaves a tableau that can't be read.</summary>
    internal TimedCancellation Abort { get; set; }

    /// <summary>The token, with the time limit of the floating-point solve that this one finishes.</summary>
    internal TimedCancellation Cancellation
    {
        get => new(deadline, CancellationToken);
        set => (deadline, CancellationToken) = (value.Deadline, value.Token);
    }

    internal bool NamesStart => StartingBasis is not null || StartingAtUpper is not null;

    /// <summary>Whether the caller has a say in which pivots are taken.</summary>
    internal bool ChoosesPath => NamesStart || CustomRule is not null || !StallProtection || (rule, leavingRule, phaseOne) != default;

    internal bool NeedsAuxiliaryProblem => PhaseOne != PhaseOneMethod.SumOfInfeasibilities && BasisHint is null && !NamesStart;

    internal ExactOptions WithHint(BasisStatus[]? hint)
    {
        var copy = (ExactOptions)MemberwiseClone();
        copy.BasisHint = hint;
        return copy;
    }
}
