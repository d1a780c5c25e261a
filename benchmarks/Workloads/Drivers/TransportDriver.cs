namespace SimplexGen.Workloads;

internal readonly struct TransportDriver() : IDriver<Transport>
{
    const int Routes = Transport.Plants * Transport.Markets;

    readonly Transport model = new();

    public Transport Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int route = 0; route < Routes; route++)
            program.AddColumn(program.Uniform(1, 10));
        for (int plant = 0; plant < Transport.Plants; plant++)
            program.AddAtMost(program.Uniform(80, 120), route => route / Transport.Markets == plant ? 1 : 0);
        for (int market = 0; market < Transport.Markets; market++)
            program.AddAtLeast(program.Uniform(30, 50), route => route % Transport.Markets == market ? 1 : 0);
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
