namespace SimplexGen.Workloads;

internal readonly struct MixDriver() : IDriver<Mix>
{
    readonly Mix model = new();

    public Mix Model => model;

    public static PlainProgram State()
    {
        var program = new PlainProgram { Maximizes = true };
        program.AddColumn(program.Uniform(20, 80));
        program.AddColumn(program.Uniform(30, 120));

        double[,] matrix = { { 5, 20 }, { 10, 15 }, { 4, 2 } };
        program.AddAtMost(program.Uniform(200, 600), column => matrix[0, column]);
        program.AddAtMost(program.Uniform(250, 650), column => matrix[1, column]);
        program.AddAtMost(program.Uniform(80, 200), column => matrix[2, column]);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        model.ChairProfit = draw[0];
        model.TableProfit = draw[1];
        model.Wood = draw[2];
        model.Hours = draw[3];
        model.Varnish = draw[4];
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Mix> models, Span<SolveResult> results, SolveOptions options) => Mix.SolveAll(models, results, options);
}
