namespace SimplexGen.Workloads;

internal readonly struct BatteryDriver() : IDriver<Battery>
{
    readonly Battery model = new();

    public Battery Model => model;

    public static PlainProgram State(int hours = Battery.Hours)
    {
        var program = new PlainProgram();
        for (int hour = 0; hour < hours; hour++)
        {
            double typicalPrice = 50 + 30 * Math.Sin(2 * Math.PI * hour / Battery.Hours);
            Number price = program.Uniform(typicalPrice - 15, typicalPrice + 15);
            program.AddColumn(price, upper: 3);
            program.AddColumn(-price, upper: 3);
            program.AddColumn(0, upper: 10);
        }

        // Each hour has three columns: charge, discharge and level. The column before them is the previous level.
        for (int hour = 0; hour < hours; hour++)
        {
            program.AddEqual(hour == 0 ? program.Uniform(0, 10) : 0, column => (column - 3 * hour) switch
            {
                -1 => -1,
                0 => -0.95,
                1 => 1 / 0.95,
                2 => 1,
                _ => 0,
            });
        }

        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Battery.Hours].CopyTo(model.Price);
        model.StartLevel = draw[Battery.Hours];
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Battery> models, Span<SolveResult> results, SolveOptions options) => Battery.SolveAll(models, results, options);
}
