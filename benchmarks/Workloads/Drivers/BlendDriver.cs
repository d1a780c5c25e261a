namespace SimplexGen.Workloads;

internal readonly struct BlendDriver() : IDriver<Blend>
{
    readonly Blend model = new();

    public Blend Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int stock = 0; stock < Blend.Stocks; stock++)
            program.AddColumn(program.Uniform(1, 3), upper: 0.4);
        for (int grade = 0; grade < Blend.Grades; grade++)
            program.AddAtLeast(4.5, _ => program.Uniform(1, 10));
        program.AddEqual(1, _ => 1);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Blend.Stocks].CopyTo(model.Price);
        draw[Blend.Stocks..].CopyTo(model.Content.Elements());
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Blend> models, Span<SolveResult> results, SolveOptions options) => Blend.SolveAll(models, results, options);
}
