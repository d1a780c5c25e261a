using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public partial class ExactModelTests
{
    [Fact]
    public void RationalVariablesAreSolvedExactly()
    {
        var split = new Split([1, 2, 4]);
        SolveResult result = split.Solve();

        Assert.Equal([new(11, 70), new(11, 35), new(22, 35)], split.Share);
        Assert.Equal((new Rational(11, 210), 11.0 / 210), (split.Goal, result.Objective));
        Assert.Equal((new Rational(1, 21), true), (split.Analysis.Whole.ShadowPrice, split.Analysis.Level.IsBasic));
        Assert.Equal(new ExactInterval(0, null), split.Analysis.Whole.LimitRange);
        Assert.Contains("Share[0] = 11/70", split.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ResolveStartsFromTheLastBasis()
    {
        var split = new Split([1, 2, 4]);
        split.Solve();
        split.Bill = 6.9;
        Assert.Equal((0, (Rational)4), (split.Resolve().Pivots, split.Share[2]));
    }

    [Fact]
    public void WithNoOptimumTheVariablesAreZeroAndPricesThrow()
    {
        var split = new Split([1, 2, 4]);
        Assert.Throws<InvalidOperationException>(() => split.Analysis.Whole.ShadowPrice);
        split.Solve();
        split.Bill = -1;
        Assert.Equal((SolveStatus.Infeasible, double.NaN), split.Resolve() is var result ? (result.Status, result.Objective) : default);
        Assert.Equal([0, 0, 0], split.Share);
        Assert.Equal("Whole", split.Analysis.Conflict[0].Name);
        Assert.Throws<InvalidOperationException>(() => split.Analysis.Fair[0].Slack);

        split.Tip = double.NaN;
        Assert.Equal(SolveStatus.InvalidData, split.Solve().Status);
        Assert.Contains("Tip is NaN", split.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void TheRuleOnTheAttributeDecidesThePivots()
    {
        Assert.Equal((7, 7, 1, 1), (new Dantzig().Solve().Pivots, new Bland().Solve().Pivots, new Greatest().Solve().Pivots, new Steepest().Solve().Pivots));
        Assert.Equal((7, 10_000), new ExactDantzig().Solve() is var result ? (result.Pivots, result.Objective) : default);
    }

    [LinearProgram]
    private sealed partial class Split(int[] weights)
    {
        public Rational Bill = 1;
        public double Tip = 0.1;

        [Variable] public Rational[] Share { get; } = new Rational[weights.Length];
        [Variable(Free = true)] public Rational Level { get; private set; }

        [Constraint] bool Whole => Sum(Share.Length, i => Share[i]) == Bill + (Rational)Tip;
        [Constraint] bool Fair => All(Share.Length, i => Share[i] / weights[i] <= Level);

        [Minimize] public Rational Goal => new Rational(1, 3) * Level;
    }

    [LinearProgram(Rule = PivotRule.Dantzig)]
    private sealed partial class Dantzig
    {
        [Variable] public double X, Y, Z;
        [Constraint] bool Cube => X <= 1 && 20 * X + Y <= 100 && 200 * X + 20 * Y + Z <= 10_000;
        [Maximize] double Height => 100 * X + 10 * Y + Z;
    }

    // Rescaled, so that Dantzig's rule would take one pivot. X <= 1 is a bound, so X keeps the lowest index at
    // both its ends, and Bland's rule visits all eight corners.
    [LinearProgram(Rule = PivotRule.Bland)]
    private sealed partial class Bland
    {
        [Variable] public double X, Y, Z;
        [Constraint] bool Cube => X <= 1 && 0.2 * X + Y <= 1 && 0.02 * X + 0.2 * Y + Z <= 1;
        [Maximize] double Height => 100 * X + 1000 * Y + 10_000 * Z;
    }

    [LinearProgram(Rule = PivotRule.GreatestIncrement)]
    private sealed partial class Greatest
    {
        [Variable] public double X, Y, Z;
        [Constraint] bool Cube => X <= 1 && 20 * X + Y <= 100 && 200 * X + 20 * Y + Z <= 10_000;
        [Maximize] double Height => 100 * X + 10 * Y + Z;
    }

    [LinearProgram(Rule = PivotRule.SteepestEdge)]
    private sealed partial class Steepest
    {
        [Variable] public double X, Y, Z;
        [Constraint] bool Cube => X <= 1 && 20 * X + Y <= 100 && 200 * X + 20 * Y + Z <= 10_000;
        [Maximize] double Height => 100 * X + 10 * Y + Z;
    }

    [LinearProgram(Rule = PivotRule.Dantzig)]
    private sealed partial class ExactDantzig
    {
        [Variable] public Rational X, Y, Z;
        [Constraint] bool Cube => X <= 1 && 20 * X + Y <= 100 && 200 * X + 20 * Y + Z <= 10_000;
        [Maximize] Rational Height => 100 * X + 10 * Y + Z;
    }
}
