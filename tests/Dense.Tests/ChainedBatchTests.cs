namespace SimplexGen.Dense.Tests;

/// <summary>On one thread, a model of a batch sees the answers of those before it, as it would in a loop.</summary>
public partial class ChainedBatchTests
{
    private const int Count = 100, Size = 12;

    private interface IStage<TSelf>
    {
        TSelf? Before { set; }

        SolveResult Solve(SolveOptions options = default);

        static abstract void SolveAll(ReadOnlySpan<TSelf> models, Span<SolveResult> results, SolveOptions options = default);
    }

    [Fact]
    public void AnAnswerMayBeALimit() => AssertAsInLoop<Adding>();

    [Fact]
    public void AnAnswerMayBeTested() => AssertAsInLoop<Testing>();

    [Fact]
    public void AnAnswerFromATableMayBeTested() => AssertAsInLoop<Tiny>();

    private static void AssertAsInLoop<TStage>()
        where TStage : class, IStage<TStage>, new()
    {
        static TStage[] Chain()
        {
            TStage[] stages = [.. Enumerable.Range(0, Count).Select(static _ => new TStage())];
            for (int index = 1; index < Count; index++)
                stages[index].Before = stages[index - 1];
            return stages;
        }

        SolveResult[] results = new SolveResult[Count], expected = Array.ConvertAll(Chain(), static stage => stage.Solve());
        TStage.SolveAll(Chain(), results);
        Assert.Equal(expected, results);
        Assert.NotEqual(results[0].Objective, results[1].Objective);
    }

    private static double[] Uses() => [.. Enumerable.Range(0, Size * Size).Select(static cell => 1.0 + (cell * cell % 17))];

    [LinearProgram]
    private sealed partial class Adding : IStage<Adding>
    {
        private readonly double[] use = Uses();
        private double[] carried = new double[Size];

        public Adding? Before { set => carried = value!.Make; }

        [Variable] public double[] Make { get; } = new double[Size];

        [Constraint] private bool Fits => All(Size, row => Sum(Size, item => use[(row * Size) + item] * Make[item]) <= 100 + carried[row]);

        [Maximize] private double Made => Sum(Size, item => Make[item]);
    }

    [LinearProgram]
    private sealed partial class Testing : IStage<Testing>
    {
        private readonly double[] use = Uses();

        public Testing? Before { get; set; }

        [Variable] public double[] Make { get; } = new double[Size];
        [Variable(Max = 5)] public double Stock { get; private set; }

        private double Limit => Before != null && Before.Stock > 1 ? 200 : 100;

        [Constraint] private bool Fits => All(Size, row => Sum(Size, item => use[(row * Size) + item] * Make[item]) + Stock <= Limit);

        [Maximize] private double Made => Sum(Size, item => Make[item]) + (9 * Stock);
    }

    [LinearProgram]
    private sealed partial class Tiny : IStage<Tiny>
    {
        public Tiny? Before { get; set; }

        [Variable] public double Chairs { get; private set; }
        [Variable] public double Tables { get; private set; }

        private double Wood => Before != null && Before.Chairs > 1 ? 200 : 100;

        [Constraint] private bool WoodLimit => (2 * Chairs) + (5 * Tables) <= Wood;
        [Constraint] private bool Hours => (3 * Chairs) + (2 * Tables) <= 150;

        [Maximize] private double Profit => (4 * Chairs) + (6 * Tables);
    }
}
