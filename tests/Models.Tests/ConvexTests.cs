using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

/// <summary>Abs, Max and Min, whose variables are hidden, and several objectives.</summary>
public partial class ConvexTests
{
    [Fact]
    public void HiddenVariablesStayOutOfTheAnalysis()
    {
        (Tracking unrolled, ListedTracking listed) = (new(), new());
        Assert.Equal((2, 2), (unrolled.Solve().Objective, listed.Solve().Objective));
        foreach (string explanation in (string[])[unrolled.Analysis.Explain(), listed.Analysis.Explain()])
            Assert.Contains("is 2.\nX = 3.\nCap binds: each unit added to its right side lowers Miss by 1.", explanation, StringComparison.Ordinal);

        Assert.Equal((7, 7), (unrolled.Analysis.Near.Slack, listed.Analysis.Near.Slack));
        Assert.True(unrolled.Analysis.IsUnique && listed.Analysis.IsUnique);
    }

    [Fact]
    public void AConflictLeavesOutHiddenRows()
    {
        (Tracking unrolled, ListedTracking listed) = (new() { Room = -1 }, new() { Room = -1 });
        Assert.Equal((SolveStatus.Infeasible, SolveStatus.Infeasible), (unrolled.Solve().Status, listed.Solve().Status));
        Assert.Equal("Near", Assert.Single(unrolled.Analysis.Conflict).Name);
        Assert.Equal("Near", Assert.Single(listed.Analysis.Conflict).Name);
    }

    [Fact]
    public void AFactorOfTheWrongSignIsNamed()
    {
        (Tracking unrolled, ListedTracking listed) = (new() { Weight = [-1] }, new() { Weight = [-1] });
        Assert.Equal((SolveStatus.InvalidData, SolveStatus.InvalidData), (unrolled.Solve().Status, listed.Solve().Status));
        Assert.Contains("the sign of Weight[0] makes Miss push Math.Abs(X - 5) up", unrolled.Analysis.Explain(), StringComparison.Ordinal);
        Assert.Contains("the sign of Weight[0] makes Miss push Math.Abs(X - 5) up", listed.Analysis.Explain(), StringComparison.Ordinal);

        unrolled.Weight[0] = 0;
        Assert.Equal(0, unrolled.Solve().Objective);
    }

    [Fact]
    public void AnInfinitePieceIsNamed()
    {
        (Spread unrolled, ListedSpread listed) = (new() { Readings = { [2] = double.PositiveInfinity } }, new() { Readings = { [2] = double.NegativeInfinity } });
        Assert.Equal((SolveStatus.InvalidData, SolveStatus.InvalidData), (unrolled.Solve().Status, listed.Solve().Status));
        Assert.All([unrolled.Analysis.Explain(), listed.Analysis.Explain()], static text => Assert.Contains("Readings[2] is infinite", text, StringComparison.Ordinal));

        (unrolled.Readings[2], unrolled.Least) = (7, double.PositiveInfinity);
        Assert.Equal(SolveStatus.Infeasible, unrolled.Solve().Status);
    }

    [Fact]
    public void AMaximumOfMaximaHasOneHiddenVariable()
    {
        (Spread unrolled, ListedSpread listed) = (new(), new());
        Assert.Equal((3, 4, 3, 4), (unrolled.Solve().Objective, unrolled.Centre, listed.Solve().Objective, listed.Centre));
        Assert.Equal((2, 2), (unrolled.ToProblem().Variables.Count, listed.ToProblem().Variables.Count));
    }

    [Fact]
    public void EachObjectiveChoosesAmongTheOptimaOfThoseBefore()
    {
        var goals = new Goals();
        SolveResult result = goals.Solve();
        Assert.Equal((SolveStatus.Optimal, 10, 6, 4, 0), (result.Status, result.Objective, goals.A, goals.B, goals.C));
        Assert.Equal(1, goals.Analysis.Budget.ShadowPrice);
        Assert.True(goals.Analysis.IsUnique);

        goals.Most = 20;
        Assert.Equal((20, 6, 7, 7), (goals.Resolve().Objective, goals.A, goals.B, goals.C));
    }

    [Fact]
    public void ALaterObjectiveWithNoOptimumIsUnbounded()
    {
        var model = new Endless();
        Assert.Equal(SolveStatus.Unbounded, model.Solve().Status);
        Assert.Contains("Second rises without end", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [LinearProgram]
    public sealed partial class Tracking
    {
        public double[] Weight { get; init; } = [1];
        public double Room { get; init; } = 9;

        [Variable] public double X { get; private set; }

        [Constraint] bool Cap => X <= 3;
        [Constraint] bool Near => Math.Abs(X - 1) <= Room;

        [Minimize] public double Miss => Sum(1, i => Weight[i] * Math.Abs(X - 5));
    }

    [LinearProgram]
    public sealed partial class ListedTracking
    {
        public List<double> Weight { get; init; } = [1];
        public double Room { get; init; } = 9;

        [Variable] public double X { get; private set; }

        [Constraint] bool Cap => X <= 3;
        [Constraint] bool Near => Math.Abs(X - 1) <= Room;

        [Minimize] public double Miss => Weight.Sum(weight => weight * Math.Abs(X - 5));
    }

    [LinearProgram]
    public sealed partial class Spread
    {
        public double[] Readings { get; } = [1, 3, 7];
        public double Least { get; set; }

        [Variable] public double Centre { get; private set; }

        [Constraint] bool Above => Centre >= Least;

        [Minimize] public double Miss => Math.Max(Math.Max(Math.Abs(Centre - Readings[0]), Math.Abs(Centre - Readings[1])), Math.Abs(Centre - Readings[2]));
    }

    [LinearProgram]
    public sealed partial class ListedSpread
    {
        public List<double> Readings { get; } = [1, 3, 7];

        [Variable] public double Centre { get; private set; }

        [Minimize] public double Miss => Readings.Select(reading => Math.Abs(Centre - reading)).Max();
    }

    [LinearProgram]
    public sealed partial class Goals
    {
        public double Most { get; set; } = 10;

        [Variable(Max = 6)] public double A { get; private set; }
        [Variable(Max = 7)] public double B { get; private set; }
        [Variable] public double C { get; private set; }

        [Constraint] bool Budget => A + B + C <= Most;

        [Minimize(Priority = -1)] double Last => C;
        [Maximize(Priority = 2)] double First => A + B + C;
        [Maximize] double Second => A;
    }

    [LinearProgram]
    public sealed partial class Endless
    {
        [Variable(Max = 1)] public double A { get; private set; }
        [Variable] public double B { get; private set; }

        [Maximize(Priority = 1)] double First => A;
        [Maximize] double Second => B;
    }
}
