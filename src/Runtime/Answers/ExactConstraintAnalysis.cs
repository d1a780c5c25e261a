namespace SimplexGen;

/// <summary>How one constraint stands at an exact optimum. With no optimum, reading a number throws <see cref="InvalidOperationException"/>.</summary>
public readonly struct ExactConstraintAnalysis
{
    private readonly ExactAnswer? answer;

    /// <summary>Negative for a row whose condition on data did not hold.</summary>
    private readonly int row;

    internal ExactConstraintAnalysis(ExactAnswer? answer, int row) => (this.answer, this.row) = (answer, row);

    /// <inheritdoc cref="ConstraintAnalysis.Name"/>
    public string Name => row < 0 ? "" : answer?.Problem.Constraints[row].Name ?? "";

    /// <inheritdoc cref="ConstraintAnalysis.Label"/>
    public string Label => row < 0 ? "" : answer?.Problem.Constraints[row].Label ?? "";

    /// <inheritdoc cref="ConstraintAnalysis.ShadowPrice"/>
    public Rational ShadowPrice => Optimum is var optimum && row < 0 ? 0 : optimum.ShadowPrice(row);

    /// <summary>The distance to the nearest limit: zero when binding, and null with no limit.</summary>
    public Rational? Slack => Optimum is var optimum && row < 0 ? (Rational?)null : optimum.Slack(row);

    /// <inheritdoc cref="ConstraintAnalysis.IsBinding"/>
    public bool IsBinding => Slack == 0;

    /// <inheritdoc cref="ConstraintAnalysis.LimitRange"/>
    public ExactInterval LimitRange => Optimum is var optimum && row < 0 ? default : ExactInterval.Of(optimum.LimitRange(row));

    private ExactAnswer Optimum => ExactAnswer.RequireOptimum(answer);

    /// <summary>The label, slack and shadow price.</summary>
    public override string ToString() => answer?.Status == SolveStatus.Optimal ? $"{Label}: slack {Slack}, shadow price {ShadowPrice}" : Label;
}
