namespace SimplexGen.Workloads;

/// <summary>A model that takes its sizes and coefficients in its constructor.</summary>
public interface ISizedModel
{
    /// <inheritdoc cref="IDriver.SetData"/>
    void SetData(ReadOnlySpan<double> draw);

    SolveResult Solve(SolveOptions options = default);

    SolveResult Resolve(SolveOptions options = default);

    LinearProblem ToProblem();
}

internal readonly struct SizedDriver(ISizedModel model) : IDriver
{
    public void SetData(ReadOnlySpan<double> draw) => model.SetData(draw);

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();
}
