namespace SimplexGen.Workloads;

internal readonly struct FitDriver() : IDriver<Fit>
{
    readonly Fit model = new();

    public Fit Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram();
        for (int power = 0; power < 3; power++)
            program.AddColumn(0, double.NegativeInfinity);
        program.AddColumn(1);
        for (int index = 0; index < Fit.Readings; index++)
        {
            Number reading = program.Uniform(index - 2, index + 2);
            program.AddAtMost(reading, column => column < 3 ? Math.Pow(index / 4.0, column) : -1);
            program.AddAtLeast(reading, column => column < 3 ? Math.Pow(index / 4.0, column) : 1);
        }

        return program;
    }

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(model.Reading);

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Fit> models, Span<SolveResult> results, SolveOptions options) => Fit.SolveAll(models, results, options);
}
