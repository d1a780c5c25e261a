namespace SimplexGen.Workloads;

internal readonly struct OrdersDriver() : IDriver<Orders>
{
    readonly Orders model = new();

    public Orders Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int run = 0; run < Orders.Machines * Orders.Jobs; run++)
            program.AddColumn(3 + run / Orders.Jobs);
        for (int machine = 0; machine < Orders.Machines; machine++)
            program.AddAtMost(program.Uniform(20, 40), run => run / Orders.Jobs == machine ? 1 : 0);
        for (int job = 0; job < Orders.Jobs; job++)
            program.AddEqual(program.Uniform(80, 140), run => run % Orders.Jobs == job ? Orders.Rate(run / Orders.Jobs, job) : 0);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Orders.Machines].CopyTo(model.Hours);
        draw[Orders.Machines..].CopyTo(model.Ordered);
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Orders> models, Span<SolveResult> results, SolveOptions options) => Orders.SolveAll(models, results, options);
}
