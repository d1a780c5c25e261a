namespace SimplexGen.Workloads;

internal readonly struct Game48x64Driver() : IDriver<Game48x64>
{
    readonly Game48x64 model = new();

    public Game48x64 Model => model;

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(model.Payoff.Elements());

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Game48x64> models, Span<SolveResult> results, SolveOptions options) => Game48x64.SolveAll(models, results, options);
}
