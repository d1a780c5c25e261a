namespace SimplexGen.Workloads;

internal readonly struct DietDriver() : IDriver<Diet>
{
    readonly Diet model = new();

    public Diet Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int food = 0; food < Diet.Foods; food++)
            program.AddColumn(program.Uniform(1, 3), upper: 4);
        for (int row = 0; row < Diet.Nutrients; row++)
            program.AddAtLeast(program.Uniform(40, 60), food => (7 * row + 3 * food + 5 * row * food + food * food) % 23);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Diet.Foods].CopyTo(model.Price);
        draw[Diet.Foods..].CopyTo(model.Need);
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Diet> models, Span<SolveResult> results, SolveOptions options) => Diet.SolveAll(models, results, options);
}
