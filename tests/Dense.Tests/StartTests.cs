using SimplexGen.Tail;

namespace SimplexGen.Dense.Tests;

/// <summary>The pivots that a solve spends on getting started, fresh or warm.</summary>
public partial class StartTests
{
    /// <summary>Its 80 equalities and 40 absolute values take a pivot each.</summary>
    [Fact]
    public void AbsoluteValuesEnterTheBasisOnce() => Assert.InRange(Pivots(new UnstableControl(), isWarm: false, drifts: false, draws: 200).Max(), 119, 135);

    [Fact]
    public void AWarmAnswerThatFailsItsCheckIsRepairedAndNotFoundAgain() => Assert.InRange(Pivots(new UnstableControl(), isWarm: true, drifts: true, draws: 2000).Max(), 1, 40);

    /// <summary>Each row of a fit stands beside its negative, so the matrix adds up to the same whatever the data.</summary>
    [Fact]
    public void ADriftingFitKeepsItsBasis()
    {
        double fresh = Pivots(new MinimaxFit(), isWarm: false, drifts: true, draws: 500).Average();
        Assert.InRange(Pivots(new MinimaxFit(), isWarm: true, drifts: true, draws: 500).Average(), 0, fresh / 2);
    }

    [Fact]
    public void AWarmStartOnUnrelatedDataCostsFewPivotsMoreThanAFreshOne()
    {
        double fresh = Pivots(new WideCover(), isWarm: false, drifts: false, draws: 500).Average();
        Assert.InRange(Pivots(new WideCover(), isWarm: true, drifts: false, draws: 500).Average(), 0, 1.1 * fresh);
    }

    /// <summary>With constant costs, each demand is given to its cheapest source at compile time.</summary>
    [Fact]
    public void EqualitiesThatTheCompilerHasMetTakeNoPivot()
    {
        var sourcing = new Sourcing { Capacity = 1000 };
        SolveResult result = sourcing.Solve();
        Assert.Equal((0, 150.0), (result.Pivots, result.Objective));

        sourcing.Capacity = 25;
        Assert.Equal(sourcing.ToProblem().SolveExact().Objective.ToDouble(), sourcing.Solve().Objective, 1e-9);
    }

    /// <summary>The first solve is left out, since it can't be warm.</summary>
    private static int[] Pivots(IFamily model, bool isWarm, bool drifts, int draws)
    {
        var dice = new Dice(drifts);
        int[] pivots = new int[draws + 1];
        foreach (ref int count in pivots.AsSpan())
        {
            dice.StartDraw();
            model.Draw(dice);
            SolveResult result = isWarm ? model.Resolve() : model.Solve();
            Assert.Equal(SolveStatus.Optimal, result.Status);
            count = result.Pivots;
        }

        return pivots[1..];
    }

    [LinearProgram]
    private sealed partial class Sourcing
    {
        public double Capacity { get; set; }
        public double[] Demand { get; } = [10, 20, 30, 40, 50];

        [Variable] public double[,] Send { get; } = new double[7, 5];

        [Constraint] private bool Fits => All(7, source => Sum(5, shop => Send[source, shop]) <= Capacity);
        [Constraint] private bool Served => All(5, shop => Sum(7, source => Send[source, shop]) == Demand[shop]);

        [Minimize] private double Cost => Sum(7, source => Sum(5, shop => (1 + ((source + shop) % 7)) * Send[source, shop]));
    }
}
