namespace SimplexGen.Workloads;

internal readonly struct CoverDriver() : IDriver<Cover>
{
    readonly Cover model = new();

    public Cover Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int shift = 0; shift < Cover.Shifts; shift++)
            program.AddColumn(program.Uniform(8, 12));
        for (int hour = 0; hour < Cover.Hours; hour++)
            program.AddAtLeast(program.Uniform(50, 100), shift => Cover.Output(hour, shift));
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Cover.Shifts].CopyTo(model.Wage);
        draw[Cover.Shifts..].CopyTo(model.Need);
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Cover> models, Span<SolveResult> results, SolveOptions options) => Cover.SolveAll(models, results, options);
}
