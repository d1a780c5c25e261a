namespace SimplexGen.Workloads;

internal readonly struct ThrustersDriver() : IDriver<Thrusters>
{
    readonly Thrusters model = new();

    public Thrusters Model => model;

    public static PlainProgram State()
    {
        double[][] matrix =
        [
            [1, 1, -1, -1, 0, 0, 0.6, -0.6],
            [0, 0, 0.2, -0.2, 1, -1, 0.8, -0.8],
            [0.5, -0.5, 0.4, -0.4, 0.9, 0.7, -0.8, -0.3],
        ];

        var program = new PlainProgram();
        for (int column = 0; column < matrix[0].Length; column++)
            program.AddColumn(1 + column / 10.0, upper: 1);
        foreach (double[] row in matrix)
            program.AddEqual(program.Uniform(-0.8, 0.8), column => row[column]);
        return program;
    }

    public void SetData(ReadOnlySpan<double> draw)
    {
        model.ForceX = draw[0];
        model.ForceY = draw[1];
        model.Torque = draw[2];
    }

    public SolveResult Solve() => model.Solve();

    public SolveResult Resolve() => model.Resolve();

    public LinearProblem ToProblem() => model.ToProblem();

    public static void SolveAll(ReadOnlySpan<Thrusters> models, Span<SolveResult> results, SolveOptions options) => Thrusters.SolveAll(models, results, options);
}
