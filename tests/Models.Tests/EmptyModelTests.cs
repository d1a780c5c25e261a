namespace SimplexGen.Models.Tests;

/// <summary>A day with no orders is ordinary data, and costs a model none of its memory.</summary>
public partial class EmptyModelTests
{
    private interface IPlan
    {
        List<double> Orders { set; }

        double Least { set; }

        SolveResult Solve(SolveOptions options = default);

        SolveResult Resolve(SolveOptions options = default);

        string Explain();
    }

    [Fact]
    public void WithRealVariables() => AssertEmptyDaysAreOrdinary(new Pouring());

    [Fact]
    public void WithIntegers() => AssertEmptyDaysAreOrdinary(new Packing());

    private static void AssertEmptyDaysAreOrdinary(IPlan plan)
    {
        (List<double> Orders, double Cost)[] days = [([], 7), ([2, 3], 12), ([], 7), ([], 7), ([4], 11)];
        bool AreAllRight()
        {
            bool areRight = true;
            foreach ((List<double> orders, double cost) in days)
            {
                plan.Orders = orders;
                areRight &= plan.Resolve().Objective == cost && plan.Resolve().Objective == cost && plan.Solve().Objective == cost;
            }

            return areRight;
        }

        Assert.True(AreAllRight() && AreAllRight());
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.True(AreAllRight());
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        plan.Orders = [];
        plan.Solve();
        Assert.Contains("the least value of Cost is 7", plan.Explain(), StringComparison.Ordinal);
        plan.Least = 1;
        Assert.Equal(SolveStatus.Infeasible, plan.Solve().Status);
        Assert.Contains("Busy", plan.Explain(), StringComparison.Ordinal);
    }

    [LinearProgram]
    private sealed partial class Pouring : IPlan
    {
        public List<double> Orders { get; set; } = [];
        public double Least { get; set; }

        [Variable] public Dictionary<double, double> Made { get; } = [];

        [Constraint] bool Filled => Orders.All(order => Made[order] >= order);
        [Constraint] bool Busy => Orders.Sum(order => Made[order]) >= Least;

        [Minimize] double Cost => 7 + Orders.Sum(order => Made[order]);

        public string Explain() => Analysis.Explain();
    }

    [LinearProgram]
    private sealed partial class Packing : IPlan
    {
        public List<double> Orders { get; set; } = [];
        public double Least { get; set; }

        [Variable] public Dictionary<double, int> Made { get; } = [];

        [Constraint] bool Filled => Orders.All(order => Made[order] >= order);
        [Constraint] bool Busy => Orders.Sum(order => Made[order]) >= Least;

        [Minimize] double Cost => 7 + Orders.Sum(order => Made[order]);

        public string Explain() => Analysis.Explain();
    }
}
