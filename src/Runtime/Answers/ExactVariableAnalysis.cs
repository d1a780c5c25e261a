namespace SimplexGen;

/// <summary>How one variable stands at an exact optimum. With no optimum, reading a number throws <see cref="InvalidOperationException"/>.</summary>
public readonly struct ExactVariableAnalysis
{
    private readonly ExactAnswer? answer;
    private readonly int column;

    internal ExactVariableAnalysis(ExactAnswer? answer, int column) => (this.answer, this.column) = (answer, column);

    /// <inheritdoc cref="VariableAnalysis.Name"/>
    public string Name => answer?.Problem.Variables[column].Name ?? "";

    /// <inheritdoc cref="VariableAnalysis.Label"/>
    public string Label => answer?.Problem.Variables[column].Label ?? "";

    /// <inheritdoc cref="VariableAnalysis.ReducedCost"/>
    public Rational ReducedCost => ExactAnswer.RequireOptimum(answer).ReducedCost(column);

    /// <inheritdoc cref="VariableAnalysis.IsBasic"/>
    public bool IsBasic => ExactAnswer.RequireOptimum(answer).IsBasic[column];

    /// <inheritdoc cref="VariableAnalysis.CostRange"/>
    public ExactInterval CostRange => ExactInterval.Of(ExactAnswer.RequireOptimum(answer).CostRange(column));

    /// <summary>The label and reduced cost.</summary>
    public override string ToString() => answer?.Status == SolveStatus.Optimal ? $"{Label}: {(IsBasic ? "basic" : "not basic")}, reduced cost {ReducedCost}" : Label;
}
