using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public sealed record Food(double Price, double Protein, double Most);

[LinearProgram]
public partial class Pantry(Food[] foods)
{
    public Food[] Foods { get; } = foods;
    public double Need { get; set; } = 10;

    [Variable] public double[] Buy { get; } = new double[foods.Length];

    [Constraint] bool Enough => Sum(Foods.Length, f => Foods[f].Protein * Buy[f]) >= Need;
    [Constraint] bool InStock => All(Foods.Length, f => Foods[f].Most >= Buy[f]);

    [Minimize] public double Cost => Sum(Foods.Length, f => Foods[f].Price * Buy[f]) + 1;
}

[LinearProgram]
public partial class Staircase
{
    const int Steps = 1000;

    [Variable] public double[] Height { get; } = new double[Steps];

    [Constraint] bool Rises => All(Steps, s => Height[s] <= (s == 0 ? 0 : Height[s - 1]) + 0.5);

    [Maximize] public double Top => Height[Steps - 1];
}

[LinearProgram]
public partial class Halves(int steps)
{
    [Variable] public Rational[] Share { get; } = new Rational[steps];

    [Constraint] bool Shrinks => All(Share.Length, s => 2 * Share[s] <= (s == 0 ? 1 : Share[s - 1]));

    [Maximize] public Rational Last => Share[Share.Length - 1];
}

public class SparseModelTests
{
    private static Pantry Stocked() => new([new(2, 4, 1.5), new(3, 2, 9), new(9, 1, 9)]);

    [Fact]
    public void ARunTimeSizedModelHasEveryMember()
    {
        Pantry pantry = Stocked();
        Assert.Equal(10, pantry.Solve().Objective);
        Assert.Equal([1.5, 2, 0], pantry.Buy);
        Assert.Equal((1.5, 4, 7), (pantry.Analysis.Enough.ShadowPrice, pantry.Analysis.InStock[0].ShadowPrice, pantry.Analysis.InStock[1].Slack));
        Assert.Equal((7.5, 6, 24), (pantry.Analysis.Buy[2].ReducedCost, pantry.Analysis.Enough.LimitRange.Lower, pantry.Analysis.Enough.LimitRange.Upper));
        Assert.Equal(10, pantry.ToProblem().SolveExact().Objective);

        pantry.Need = 12;
        Assert.Equal((13, 0), (pantry.Resolve().Objective, pantry.Resolve().Pivots));
    }

    [Fact]
    public void AFailedSolveLeavesNoAnswerAndSaysWhy()
    {
        Pantry[] pantries = [Stocked(), Stocked(), Stocked(), new([])];
        pantries[1].Solve();
        (pantries[1].Need, pantries[2].Foods[1]) = (100, new(double.NaN, 1, 1));
        var results = new SolveResult[pantries.Length];
        Pantry.SolveAll(pantries, results);
        Assert.Equal([SolveStatus.Optimal, SolveStatus.Infeasible, SolveStatus.InvalidData, SolveStatus.Infeasible], results.Select(static result => result.Status));
        Assert.Equal((double.NaN, 4), (pantries[1].Buy[0], pantries[1].Analysis.Conflict.Count));
        Assert.Contains("Foods[1].Price is NaN", pantries[2].Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ReadingPricesAllocatesNothing()
    {
        Pantry pantry = Stocked();
        pantry.Solve();
        double Read() => pantry.Analysis.Enough.ShadowPrice + pantry.Analysis.InStock[1].Slack + pantry.Analysis.Buy[2].ReducedCost;
        (double first, long before) = (Read(), GC.GetAllocatedBytesForCurrentThread());
        (double second, long after) = (Read(), GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((first, before), (second, after));
    }

    [Fact]
    public void ConstantsPastTheUnrollingLimitSolveToo() => Assert.Equal(500, new Staircase().Solve().Objective);

    [Fact]
    public void ALargeExactModelIsExact()
    {
        var halves = new Halves(100);
        Assert.True(halves.Solve().IsOptimal && halves.Resolve().IsOptimal);
        Assert.Equal(new Rational(1, System.Numerics.BigInteger.Pow(2, 100)), halves.Last);
    }
}
