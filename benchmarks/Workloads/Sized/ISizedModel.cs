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

/// <summary>It is compiled anew for each twin, so that the JIT sees one class behind the interface, and calls it directly, as it does the twin.</summary>
internal readonly struct SizedDriver<TTwin>(ISizedModel model) : IDriver
    where TTwin : struct
{
    public void SetData(ReadOnlySpan<double> draw) => model.SetData(draw);

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();
}
