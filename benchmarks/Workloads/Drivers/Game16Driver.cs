namespace SimplexGen.Workloads;

internal readonly struct Game16Driver() : IDriver<Game16>
{
    readonly Game16 model = new();

    public Game16 Model => model;

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(model.Payoff.Elements());

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Game16> models, Span<SolveResult> results, SolveOptions options) => Game16.SolveAll(models, results, options);
}
