namespace SimplexGen.Dense.Tests;

/// <summary>An unrolled model whose matrix is sparse data, so that its check goes by a list of the terms.</summary>
public partial class ListedTermTests
{
    private const int Stages = 36;

    [Theory]
    [InlineData(1)]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void EachChangeOfATermIsSeen(double unit)
    {
        var (model, random) = (new Chain(), new Random(1));
        for (int step = 0; step < 200; step++)
        {
            model.Carry[random.Next(Stages)] = random.Next(4) == 0 ? 0 : unit * random.NextDouble();
            AssertIsOptimum(model, step % 5 == 0 ? model.Solve() : model.Resolve());
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ATermThatIsNoNumberIsRefused(double term)
    {
        var model = new Chain();
        model.Solve();
        model.Carry[Stages - 1] = term;
        Assert.Equal(SolveStatus.InvalidData, model.Resolve().Status);

        model.Carry[Stages - 1] = 0.5;
        AssertIsOptimum(model, model.Resolve());
    }

    [Fact]
    public void ABatchAndACopyKeepListsOfTheirOwn()
    {
        Chain[] models = [new(), new(), new()];
        for (int index = 0; index < models.Length; index++)
            Array.Fill(models[index].Carry, 0.3 * index);
        var results = new SolveResult[models.Length];
        Chain.SolveAll(models, results);
        for (int index = 0; index < models.Length; index++)
        {
            AssertIsOptimum(models[index], results[index]);
            Chain copy = models[index] with { Carry = [.. models[index].Carry.Select(static carry => carry + 0.1)], Flow = new double[Stages + 1] };
            AssertIsOptimum(copy, copy.Resolve());
            AssertIsOptimum(models[index], models[index].Resolve());
        }
    }

    private static void AssertIsOptimum(Chain model, SolveResult result)
    {
        double exact = model.ToProblem().SolveExact().Objective.ToDouble();
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(exact, result.Objective, 1e-9 * exact);
    }

    [LinearProgram]
    private sealed partial record Chain
    {
        public double[] Carry { get; init; } = new double[Stages];

        [Variable(Max = 10)] public double[] Flow { get; init; } = new double[Stages + 1];

        [Constraint] private bool Fits => All(Stages, stage => Flow[stage] + (Carry[stage] * Flow[stage + 1]) <= 1 + (stage % 3));

        [Maximize] private double Total => Flow.Sum();
    }
}
