namespace SimplexGen;

/// <summary>What a report shows.</summary>
public readonly record struct ReportOptions
{
    /// <summary>
    /// The two variables on which to draw the feasible region, by name or label. Unless they are set, a problem of three variables is
    /// drawn whole, and a larger one on the two that add most to its objective.
    /// </summary>
    public (string X, string Y)? Axes { get; init; }

    /// <summary>The rule that picks the pivots.</summary>
    public PivotRule Rule { get; init; }

    /// <summary>Stops the work with <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
