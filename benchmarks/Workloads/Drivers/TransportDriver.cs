namespace SimplexGen.Workloads;

internal readonly struct TransportDriver() : IDriver<Transport>
{
    const int Routes = Transport.Plants * Transport.Markets;

    readonly Transport model = new();

    public Transport Model => model;

    /// <summary>At any size, the plants can supply about half as much again as the markets need.</summary>
    public static PlainProgram State(int plants = Transport.Plants, int markets = Transport.Markets)
    {
        var program = new PlainProgram();
        double share = (double)(markets * Transport.Plants) / (plants * Transport.Markets);
        for (int route = 0; route < plants * markets; route++)
            program.AddColumn(program.Uniform(1, 10));
        for (int plant = 0; plant < plants; plant++)
            program.AddAtMost(program.Uniform(80 * share, 120 * share), route => route / markets == plant ? 1 : 0);
        for (int market = 0; market < markets; market++)
            program.AddAtLeast(program.Uniform(30, 50), route => route % markets == market ? 1 : 0);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Routes].CopyTo(model.Cost.Elements());
        draw.Slice(Routes, Transport.Plants).CopyTo(model.Supply);
        draw.Slice(Routes + Transport.Plants, Transport.Markets).CopyTo(model.Demand);
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Transport> models, Span<SolveResult> results, SolveOptions options) => Transport.SolveAll(models, results, options);
}
