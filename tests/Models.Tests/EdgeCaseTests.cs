namespace SimplexGen.Models.Tests;

public partial class EdgeCaseTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void CrossedBoundsAreInfeasibleUnlessOnlyByRounding()
    {
        General model = new General().Costing(1);
        (model.Min[0], model.Max[0]) = (2, 1);
        Assert.Equal(SolveStatus.Infeasible, model.Solve().Status);

        (model.Min[0], model.Max[0]) = (0.1 + 0.2, 0.3);
        Assert.Equal(0.3, model.Solve().Objective);
        Assert.Equal(SolveStatus.Infeasible, model.With(0, 5, [1, 1], 4).Resolve().Status);
    }

    [Fact]
    public void AnEmptyRowHoldsOrNotByItsLimits()
    {
        Assert.Equal(SolveStatus.Optimal, new General().With(0, -1, [], 0).Solve().Status);
        Assert.Equal(SolveStatus.Infeasible, new General().With(0, 1e-30, [], Infinity).Solve().Status);
    }

    [Fact]
    public void DuplicateAndDependentEqualitiesHoldOnlyIfTheyAgree()
    {
        General model = new General().Costing(1, 2, 3).With(0, 4, [1, 1, 0], 4).With(1, 4, [1, 1, 0], 4).With(2, 3, [0, 1, 1], 3).With(3, 7, [1, 2, 1], 7);
        Assert.Equal((7, false), model.Solve() is var result ? (result.Objective, result.UsedFallback) : default);
        Assert.Equal(SolveStatus.Infeasible, model.With(3, 7.001, [1, 2, 1], 7.001).Resolve().Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void SupplyThatMissesDemandByTheLastBitIsEnough(double unit)
    {
        var plan = new Transport { Supply = [0.3 * unit, Math.BitDecrement(0.3 * unit)] };
        (plan.Demand[0], plan.Demand[1], plan.Demand[2]) = (0.1 * unit, 0.2 * unit, Math.BitIncrement(0.3 * unit));
        Assert.Equal(1.1 * unit, plan.Solve().Objective, Close.Numbers);

        plan.Demand[2] *= 1 + 1e-6;
        Assert.Equal(SolveStatus.Infeasible, plan.Solve().Status);
    }

    [Fact]
    public void DataOnBothSidesMayMissByTheLastBit() => Assert.Equal(0, new Leftover { Used = 0.1 + 0.2, Stock = 0.3 }.Solve().Objective);

    [Fact]
    public void WithNoConstraintsTheBoundsDecide()
    {
        Assert.Equal(-1, new Unconstrained { Slope = 1 }.Solve().Objective);
        Assert.Equal(SolveStatus.Unbounded, new Unconstrained { Slope = -1 }.Solve().Status);
    }

    [Fact]
    public void WithNoObjectiveAnyFeasiblePointWillDo()
    {
        var model = new Feasibility();
        Assert.Equal(0, model.Solve().Objective);
        Assert.Equal([3, -1], [model.X, model.Y], Close.Numbers);
        Assert.True(new Nothing().Solve().IsOptimal);
    }

    [Fact]
    public void NumbersFarBelowTheWorkingTolerancesAreScaledFromTheStart()
    {
        General model = new General().Costing(-1e-14, -1e-14).With(0, -Infinity, [1e-12, 3e-12], 6e-12);
        SolveResult result = model.Solve();
        Assert.False(result.UsedFallback);
        Assert.Equal([6, 0, -0.01], [model.X[0], model.X[1], model.Analysis.Row[0].ShadowPrice], Close.Numbers);
    }

    [Fact]
    public void NearlyParallelRowsAreSolvedWhereTheyMeet()
    {
        General model = new General().Costing(1).With(0, 1, [1, -1], Infinity).With(1, -Infinity, [1, -1.0000000001], 0);
        Assert.Equal(1e10, model.Solve().Objective, 1e4);
    }

    [Fact]
    public void APivotOnTheNoiseBetweenTwinRowsHidesNothing()
    {
        var random = new Random(1);
        var model = new General();
        for (int trial = 0; trial < 4000; trial++)
        {
            double[] units = [.. Enumerable.Range(0, General.Columns).Select(_ => Math.Pow(10, random.Next(-4, 5)))];
            double[] Draw(int exponent) => [.. units.Select(unit => Math.Round(random.NextDouble() - 0.5, 3) * unit * Math.Pow(10, exponent))];

            double[] twin = Draw(random.Next(5));
            double limit = random.Next(2), other = limit + random.Next(2);
            model.Costing(Draw(0)).With(0, -Infinity, twin, limit).With(1, other, twin, Infinity).With(2, 0, Draw(-3), 1).With(3, -1, Draw(0), Infinity);
            Assert.Equal(model.ToProblem().SolveExact().Status, model.Solve().Status);
        }
    }

    [Fact]
    public void AnOverflowInTheSearchLeavesLaterSolvesUnharmed()
    {
        General model = new General().Costing(-1, -1).With(0, -Infinity, [1e200, 1e-200], 1e100).With(1, -Infinity, [1e-200, 1e200], 1e100);
        Assert.Equal(-2e-100, model.Solve().Objective, Close.Numbers);
        Assert.Equal(-2, model.With(0, -Infinity, [1, 0], 1).With(1, -Infinity, [0, 1], 1).Resolve().Objective);
    }

    [LinearProgram]
    private sealed partial class Leftover
    {
        public double Used, Stock;

        [Variable] public double Extra { get; private set; }

        [Constraint] bool Fits => Extra + Used <= Stock;

        [Maximize] public double Most => Extra;
    }

    [LinearProgram]
    private sealed partial class Unconstrained
    {
        public double Slope;

        [Variable(Min = -2)] public double X { get; private set; }

        [Minimize] public double Height => Slope * X + 1;
    }

    [LinearProgram]
    private sealed partial class Feasibility
    {
        [Variable(Free = true)] public double X, Y;

        [Constraint] bool Meet => X + Y == 2 && X - Y == 4;
    }

    [LinearProgram]
    private sealed partial class Nothing;
}
