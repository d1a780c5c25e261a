using SimplexGen.Tail;

namespace SimplexGen.Dense.Tests;

/// <summary>The pivots that a solve spends on getting started, fresh or warm.</summary>
public class StartTests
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
}
