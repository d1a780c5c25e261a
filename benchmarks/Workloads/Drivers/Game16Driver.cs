namespace SimplexGen.Workloads;

internal readonly struct Game16Driver() : IDriver
{
    readonly Game16 model = new();

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(model.Payoff.Elements());

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();
}
