namespace SimplexGen.Dense.Tests;

/// <summary>The form of <c>SolveAll</c> that has one instance for each thread.</summary>
public partial class ScenarioTests
{
    private static readonly SolveOptions TwoThreads = new() { MaxDegreeOfParallelism = 2 };

    [Theory]
    [InlineData(1, 500)]
    [InlineData(3, 500)]
    [InlineData(-1, 1)]
    [InlineData(4, 0)]
    public void EachScenarioIsSolvedAsBySolve(int threads, int count)
    {
        static void Set(Shop shop, int scenario) => shop.Budget = scenario % 7 == 3 ? double.NaN : scenario - 20;

        var found = new (SolveResult Result, double First)[count];
        int created = 0;
        Shop Create()
        {
            created++;
            return new Shop();
        }

        Shop.SolveAll(count, Create, Set, (shop, scenario, result) => found[scenario] = (result, shop.Buy[0]), new SolveOptions { MaxDegreeOfParallelism = threads });
        Assert.Equal(Math.Min(Math.Abs(threads), count), created);
        for (int scenario = 0; scenario < count; scenario++)
        {
            var alone = new Shop();
            Set(alone, scenario);
            Assert.Equal((alone.Solve(), alone.Buy[0]), found[scenario]);
        }
    }

    [Fact]
    public void OneThreadAllocatesNothing()
    {
        var shop = new Shop();
        Func<Shop> create = () => shop;
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Shop.SolveAll(100, create, static (model, scenario) => model.Budget = scenario, static (_, _, _) => { });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void ThreadsMayNotShareAnInstanceOrItsVariables()
    {
        var shop = new Shop();
        Assert.Throws<InvalidOperationException>(() => Shop.SolveAll(10, () => shop, static (_, _) => { }, static (_, _, _) => { }, TwoThreads));
        Assert.Throws<ArgumentException>(() => Shop.SolveAll(10, () => shop with { }, static (_, _) => { }, static (_, _, _) => { }, TwoThreads));
    }

    [Fact]
    public void AFaultInTheCallersCodeComesThrough()
    {
        Assert.Throws<FormatException>(static () => Shop.SolveAll(10, static () => new Shop(), static (_, _) => throw new FormatException(), static (_, _, _) => { }));
        AggregateException faults = Assert.Throws<AggregateException>(static () => Shop.SolveAll(10, static () => new Shop(), static (_, _) => { }, static (_, _, _) => throw new FormatException(), TwoThreads));
        Assert.All(faults.InnerExceptions, static fault => Assert.IsType<FormatException>(fault));
    }

    [LinearProgram]
    private sealed partial record Shop
    {
        public double Budget { get; set; }

        [Variable(Max = 30)] public double[] Buy { get; init; } = new double[6];

        [Constraint] private bool Affordable => Sum(6, item => (item + 1) * Buy[item]) <= Budget;
        [Constraint] private bool Varied => All(5, item => Buy[item] <= Buy[item + 1] + 10);

        [Maximize] private double Joy => Sum(6, item => (item + 4) * Buy[item]);
    }
}
