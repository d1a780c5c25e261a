namespace SimplexGen.Benchmarks;

/// <summary>A solver's verdict on one draw. A peer that gave up reports <see cref="SolveStatus.NotSolved"/>.</summary>
internal readonly record struct Answer(SolveStatus Status, double Objective = double.NaN)
{
    /// <summary>What every search is given: SimplexGen's default.</summary>
    public const double Gap = 1e-6;

    // The peers accept violations of 1e-7 in each row and column, which add up in the objective.
    const double RelativeTolerance = 1e-6;

    public bool AgreesWith(SolveResult result) => Status == result.Status
        && (Status != SolveStatus.Optimal || Math.Abs(Objective - result.Objective) <= RelativeTolerance * (1 + Math.Abs(Objective)));
}
