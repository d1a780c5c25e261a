namespace SimplexGen.Dense.Tests;

/// <summary>Models whose cells don't fit in the instance.</summary>
public partial class LargeModelTests
{
    [Fact]
    public void APlainPackingModelDoesNotWander()
    {
        SolveResult result = Drawn(11855).Solve();
        Assert.Equal(195.7353590968, result.Objective, 1e-9);
        Assert.InRange(result.Pivots, 1, 2 * (Packing.Rows + Packing.Products));
        Assert.False(result.UsedFallback);
    }

    [Theory]
    [InlineData(1, SolveStatus.Optimal)]
    [InlineData(1.001, SolveStatus.Infeasible)]
    [InlineData(1.05, SolveStatus.Infeasible)]
    public void ATargetRowNeedsNoFallback(double share, SolveStatus expected)
    {
        for (int seed = 1; seed <= 10; seed++)
        {
            Packing model = Drawn(seed);
            model.Stock[0] = double.PositiveInfinity;
            model.Target = share * model.Solve().Objective;
            SolveResult result = model.Solve();
            Assert.Equal((expected, false), (result.Status, result.UsedFallback));
        }
    }

    [Fact]
    public void TheSearchForAConflictCanBeCancelledAndStartedAgain()
    {
        var model = new Small { Need = 3 };
        Assert.Equal(SolveStatus.Infeasible, model.Solve().Status);
        Assert.ThrowsAny<OperationCanceledException>(() => model.Analysis.FindConflict(new CancellationToken(canceled: true)));

        // Both rows, and Y >= 0.
        Assert.Equal(3, model.Analysis.FindConflict(CancellationToken.None).Count);
    }

    [Fact]
    public void SolvingLeavesALargeRecordEqualToItsCopy()
    {
        Packing model = Drawn(1), copy = model with { };
        model.Solve();
        Assert.True(model == copy);
        Assert.Equal(model.GetHashCode(), copy.GetHashCode());
        Assert.False(model == (model with { Target = 1 }));
    }

    [Fact]
    public void ACopyOfALargeRecordIsSolvedInCellsOfItsOwn()
    {
        Packing model = Drawn(1);
        double best = model.Solve().Objective, price = model.Analysis.Fits.Sum(static row => row.ShadowPrice);
        Packing copy = model with { Target = 2 * best, Make = new double[Packing.Products] };
        Assert.Equal(SolveStatus.Infeasible, copy.Resolve().Status);
        Assert.Equal(price, model.Analysis.Fits.Sum(static row => row.ShadowPrice));
        Assert.Equal(0, model.Resolve().Pivots);
    }

    [Fact]
    public void ACopyNeverReadsTheLaterSolveOfItsOriginal()
    {
        Packing model = Drawn(1);
        model.Solve();
        Packing copy = model with { };
        model.Stock[0] /= 10;
        model.Solve();
        Assert.Throws<InvalidOperationException>(() => copy.Analysis.Fits[0].LimitRange);
    }

    private static Packing Drawn(int seed)
    {
        var (model, random) = (new Packing(), new Random(seed));
        for (int product = 0; product < Packing.Products; product++)
            model.Gain[product] = 1 + random.NextDouble();
        for (int row = 0; row < Packing.Rows; row++)
        {
            model.Stock[row] = 50 + (50 * random.NextDouble());
            for (int product = 0; product < Packing.Products; product++)
                model.Use[row, product] = random.NextDouble();
        }

        return model;
    }

    [LinearProgram]
    private sealed partial record Packing
    {
        public const int Rows = 160, Products = 100;

        public double[,] Use { get; } = new double[Rows, Products];
        public double[] Stock { get; } = new double[Rows];
        public double[] Gain { get; } = new double[Products];
        public double Target { get; set; } = double.NegativeInfinity;

        [Variable] public double[] Make { get; init; } = new double[Products];

        // With a target, the first limit gives way to it, so that the rows stay within what is unrolled.
        [Constraint] bool Fits => All(Rows, i => Sum(Products, j => Entry(i, j) * Make[j]) <= (i == 0 && Target > 0 ? -Target : Stock[i]));

        [Maximize] public double Profit => Dot(Gain, Make);

        private double Entry(int row, int product) => row == 0 && Target > 0 ? -Gain[product] : Use[row, product];
    }

    [LinearProgram]
    private sealed partial class Small
    {
        public double Need { get; init; }

        [Variable] public double X { get; private set; }
        [Variable] public double Y { get; private set; }

        [Constraint] bool Enough => X + Y >= Need;
        [Constraint] bool Room => X + (2 * Y) <= 2;

        [Minimize] public double Cost => X + Y;
    }
}
