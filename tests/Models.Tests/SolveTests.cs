using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public partial class SolveTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void FindsTheOptimumAndItsPrices()
    {
        var shop = new Workshop();
        SolveResult result = shop.Solve();

        Assert.Equal((SolveStatus.Optimal, false), (result.Status, result.UsedFallback));
        Assert.Equal([24, 14, 2200, 2200], [shop.Chairs, shop.Tables, shop.Profit, result.Objective], Close.Numbers);
        Assert.Equal([1, 4], [shop.Analysis.WoodLimit.ShadowPrice, shop.Analysis.Labour.ShadowPrice], Close.Numbers);
        Assert.True(shop.Analysis.Labour.IsBinding);
    }

    [Fact]
    public void BeforeAnySolveThereIsNoAnswer()
    {
        Assert.Equal((SolveStatus.NotSolved, double.NaN), (default(SolveResult).Status, default(SolveResult).Objective));
        Assert.Equal(double.NaN, new Workshop().Analysis.Labour.ShadowPrice);
    }

    [Theory]
    [InlineData(-1, 450, SolveStatus.Infeasible)]
    [InlineData(Infinity, Infinity, SolveStatus.Unbounded)]
    [InlineData(double.NegativeInfinity, 450, SolveStatus.Infeasible)]
    [InlineData(double.NaN, 450, SolveStatus.InvalidData)]
    public void NoEarlierAnswerIsLeftLookingValid(double wood, double hours, SolveStatus expected)
    {
        var shop = new Workshop();
        foreach (bool isWarm in (bool[])[false, true])
        {
            (shop.Wood, shop.Hours) = (400, 450);
            Assert.Equal(2200, shop.Resolve().Objective, 1e-9);

            (shop.Wood, shop.Hours) = (wood, hours);
            SolveResult result = isWarm ? shop.Resolve() : shop.Solve();
            Assert.Equal((expected, false), (result.Status, result.UsedFallback));
            Assert.All([result.Objective, shop.Chairs, shop.Tables, shop.Profit, shop.Analysis.Labour.ShadowPrice, shop.Analysis.Labour.Slack], static value => Assert.Equal(double.NaN, value));
        }
    }

    [Fact]
    public void ResolveAfterASmallChangeNeedsNoPivot()
    {
        var shop = new Workshop();
        shop.Solve();
        shop.Hours = 460;
        SolveResult result = shop.Resolve();
        Assert.Equal(0, result.Pivots);
        Assert.Equal(2240, result.Objective, 1e-9);
    }

    [Fact]
    public void ResolveNoticesEntriesThatSwapPlaces()
    {
        General model = new General().Costing(-1, -2).With(0, -Infinity, [1, 4], 8);
        Assert.Equal(-8, model.Solve().Objective);
        Assert.Equal(-16, model.With(0, -Infinity, [4, 1], 8).Resolve().Objective);
    }

    [Fact]
    public void LimitsStopTheSolve()
    {
        var plan = new Transport();
        Assert.Equal((SolveStatus.PivotLimit, 1), plan.Solve(new SolveOptions { MaxPivots = 1 }) is var cut ? (cut.Status, cut.Pivots) : default);
        Assert.Equal(SolveStatus.Cancelled, plan.Solve(new SolveOptions { CancellationToken = new CancellationToken(canceled: true) }).Status);
        Assert.Equal(double.NaN, plan.Ship[0, 0]);
        Assert.Equal(80, plan.Resolve().Objective);
        Assert.True(plan.Solve(new SolveOptions { MaxPivots = plan.Solve().Pivots }).IsOptimal);
    }

    [Fact]
    public void ACopyOfARecordSharesNothingAndSolvingLeavesEqualityToTheValues()
    {
        var shop = new Workshop();
        shop.Solve();
        Workshop copy = shop with { Hours = 5000 };
        copy.Resolve();
        Assert.Equal((4, 0), (Math.Round(shop.Analysis.Labour.ShadowPrice, 9), copy.Analysis.Labour.ShadowPrice));

        copy.Hours = shop.Hours;
        copy.Solve();
        Assert.Equal(shop, copy);
    }

    [Fact]
    public void StateSurvivesTheCollectorMovingIt()
    {
        Workshop[] shops = [.. Enumerable.Range(0, 64).Select(static size => (Garbage: new byte[8 * size], Shop: new Workshop())).ToArray().Select(static pair => pair.Shop)];
        Assert.All(shops, static shop => Assert.True(shop.Solve().IsOptimal));
        GC.Collect(2, GCCollectionMode.Forced, blocking: true, compacting: true);
        Assert.All(shops, static shop => Assert.Equal((4, 0), (Math.Round(shop.Analysis.Labour.ShadowPrice, 9), shop.Resolve().Pivots)));
    }

    [Fact]
    public void TheStartingBasisSurvivesAMoveAfterBoundsCrossedByRounding()
    {
        var crossed = new Tank { Reserve = Math.BitIncrement(10) };
        Assert.True(crossed.Solve().IsOptimal);

        // Each copy lies elsewhere in its cache line, as if the collector had moved it.
        SolveResult expected = new Tank().Solve();
        for (int garbage = 0; garbage < 16; garbage++)
        {
            GC.KeepAlive(new long[garbage]);
            Assert.Equal(expected, (crossed with { Reserve = 0 }).Solve());
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(-1)]
    public void SolveAllGivesWhatSolveDoesAndOneBadModelSpoilsNoOther(int threads)
    {
        Workshop Make(int index) => new() { Wood = index % 7 == 3 ? double.NaN : index % 11 == 5 ? -1 : 10 * index, ChairPrice = index };

        Workshop[] shops = [.. Enumerable.Range(0, 101).Select(Make), null!];
        var results = new SolveResult[shops.Length];
        Workshop.SolveAll(shops, results, new SolveOptions { MaxDegreeOfParallelism = threads });

        Assert.Equal(SolveStatus.InvalidData, results[^1].Status);
        for (int index = 0; index < shops.Length - 1; index++)
        {
            Workshop alone = Make(index);
            Assert.Equal(alone.Solve(), results[index]);
            Assert.Equal((alone, alone.Analysis.Labour.ShadowPrice), (shops[index], shops[index].Analysis.Labour.ShadowPrice));
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => Workshop.SolveAll(shops, new SolveResult[3]));
    }

    [Fact]
    public void AModelMayStandTwiceInABatch()
    {
        // The floor passes the cap by rounding alone, so each solve moves a bound and must put it back.
        Capped crossed = new() { Floor = Math.BitIncrement(3) }, plain = new() { Floor = 1 };
        var results = new SolveResult[5];
        Capped.SolveAll([crossed, plain, crossed, plain, crossed], results);
        Assert.Equal([6, 2, 6, 2, 6], results.Select(static result => result.Objective));
        Assert.Equal((3, 1), (crossed.X, plain.X));
    }

    [Fact]
    public void EachModelOfABatchCanBeAnalysedAndResolved()
    {
        General Make(int index) => new General().Costing(-1, -index).With(0, -Infinity, [1, index + 1], index - 1).With(1, -Infinity, [3, 1], 5);

        General[] models = [.. Enumerable.Range(0, 6).Select(Make)];
        General.SolveAll(models, new SolveResult[models.Length]);
        for (int index = 0; index < models.Length; index++)
        {
            General alone = Make(index);
            alone.Solve();
            Assert.Equal((alone.Analysis.Explain(), alone.Analysis.X[0].CostRange), (models[index].Analysis.Explain(), models[index].Analysis.X[0].CostRange));
            Assert.Equal(alone.With(1, -Infinity, [3, 1], 4).Solve().Objective, models[index].With(1, -Infinity, [3, 1], 4).Resolve().Objective, Close.Numbers);
        }
    }

    [Fact]
    public void AMillionResolvesInARowStayRight()
    {
        var random = new Random(1);
        (Storage drifting, Storage fresh) = (new(), new());
        for (int step = 0; step < 1_000_000; step++)
        {
            int hour = random.Next(Storage.Hours);
            drifting.Price[hour] = fresh.Price[hour] = 20 + (60 * random.NextDouble());
            drifting.Start = fresh.Start = Math.Clamp(drifting.Start + random.NextDouble() - 0.5, 0, 10);
            SolveResult result = drifting.Resolve();
            if (!result.IsOptimal || result.UsedFallback || (step % 50 == 0 && Math.Abs(result.Objective - fresh.Solve().Objective) > 1e-9))
                Assert.Fail($"Step {step} gave {result}, and a fresh solve {fresh.Solve()}.");
        }

        Assert.Equal(drifting.ToProblem().SolveExact().Objective.ToDouble(), drifting.Bill, 1e-9);
    }

    [Fact]
    public void NoOutcomeAllocates()
    {
        var plan = new Transport();
        var shop = new Workshop();
        Workshop[] shops = [new(), new(), new() { Wood = -1 }, new(), new()];
        var results = new SolveResult[shops.Length];
        double Round()
        {
            double sum = 0;
            for (int outcome = 0; outcome < 3; outcome++)
            {
                (shop.Wood, shop.Hours) = outcome == 0 ? (-1, 1) : outcome == 1 ? (Infinity, Infinity) : (400, 450);
                plan.Supply[0] = 15 * outcome;
                sum += (int)shop.Solve().Status + (int)shop.Resolve().Status + (int)plan.Solve().Status + (int)plan.Resolve().Status;
            }

            Workshop.SolveAll(shops, results);
            return sum + shop.Analysis.Labour.ShadowPrice + plan.Analysis.MeetsDemand[1].ShadowPrice + plan.Analysis.WithinSupply[0].Slack;
        }

        double expected = Round();
        long before = GC.GetAllocatedBytesForCurrentThread();
        double actual = Round();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void ServesOneHundredTwentyEightRowsByTwoHundredFiftySixVariables()
    {
        var random = new Random(1);
        var model = new Largest();
        foreach ((int i, int j) in Enumerable.Range(0, 128 * 256).Select(static index => Math.DivRem(index, 256)))
            model.Use[i, j] = 1 + (9 * random.NextDouble());

        SolveResult result = model.Solve();

        // Feasible prices that add up to the objective prove it the greatest.
        double[] prices = [.. model.Analysis.Fits.Select(static row => row.ShadowPrice)];
        Assert.Equal((SolveStatus.Optimal, false), (result.Status, result.UsedFallback));
        Assert.Equal(model.Made, prices.Sum(), 1e-12);
        Assert.True(All(128, i => prices[i] >= 0 && Sum(256, j => model.Use[i, j] * model.Make[j]) <= 1 + 1e-10));
        Assert.True(All(256, j => model.Make[j] >= 0 && Sum(128, i => model.Use[i, j] * prices[i]) >= 1 - 1e-10));
    }

    [LinearProgram]
    private sealed partial class Storage
    {
        public const int Hours = 8;

        public double Start;

        public double[] Price { get; } = new double[Hours];

        [Variable(Max = 3)] public double[] Charge = new double[Hours], Discharge = new double[Hours];
        [Variable(Max = 10)] public double[] Level { get; } = new double[Hours];

        [Constraint] bool Balance => All(Hours, t => Level[t] == (t == 0 ? Start : Level[t - 1]) + 0.95 * Charge[t] - Discharge[t] / 0.95);

        [Minimize] public double Bill => Dot(Price, Charge) - Dot(Price, Discharge);
    }

    [LinearProgram]
    private sealed partial record Tank
    {
        private const int Days = 8;

        public double Reserve { get; init; }

        [Variable(Max = 5)] public double[] Bought { get; } = new double[Days];
        [Variable(Max = 10)] public double[] Level { get; } = new double[Days];

        [Constraint] bool Balance => All(Days, t => Level[t] == (t == 0 ? 0 : Level[t - 1]) + Bought[t] - 2);
        [Constraint] bool Kept => Level[Days - 1] >= Reserve;

        [Minimize] public double Bill => Sum(Days, t => (1 + t % 3) * Bought[t]);
    }

    [LinearProgram]
    private sealed partial class Largest
    {
        public double[,] Use { get; } = new double[128, 256];

        [Variable] public double[] Make { get; } = new double[256];

        [Constraint] bool Fits => All(128, i => Sum(256, j => Use[i, j] * Make[j]) <= 1);

        [Maximize] public double Made => Make.Sum();
    }
}
