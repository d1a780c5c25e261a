using System.Reflection;
using SimplexGen.CompilerServices;

namespace SimplexGen.Dense.Tests;

/// <summary>A <c>Resolve</c> that goes by the kernel of the last basis, and meets a change that the basis doesn't survive.</summary>
public partial class KernelTests
{
    private const int Foods = 12, Needs = 5;

    private static readonly Dictionary<string, Action<Meal>> Changes = new()
    {
        ["a need drifts"] = static meal => meal.Need[0] *= 1.001,
        ["a price drifts"] = static meal => meal.Price[3] *= 1.001,
        ["the matrix drifts"] = static meal => meal.Content[1, 2] *= 1.001,
        ["every bound drifts"] = static meal => Array.Fill(meal.Stock, 0.901),
        ["a fixed food comes loose"] = static meal => (meal.Stock[0], meal.Price[0]) = (5, 0.01),
        ["an equality comes loose"] = static meal => meal.MostWeight = 100,
        ["a binding limit goes"] = static meal => Array.Fill(meal.Need, double.NegativeInfinity),
        ["the needs become tiny"] = static meal => (meal.LeastWeight, meal.MostWeight, meal.Need) = (0, 1, [.. meal.Need.Select(static need => need * 1e-200)]),
        ["the prices become huge"] = static meal => meal.Price = [.. meal.Price.Select(static price => price * 1e200)],
        ["the basis becomes singular"] = static meal => Array.ForEach([.. Enumerable.Range(0, Needs * Foods)], cell => meal.Content[cell / Foods, cell % Foods] = 9),
        ["the needs can't be met"] = static meal => meal.Need[2] = 1000,
        ["a free variable gets a floor"] = static meal => meal.LeastSpare = 5,
        ["a free variable gets a ceiling"] = static meal => meal.MostSpare = -5,
        ["a free variable gets a floor that can't be"] = static meal => meal.LeastSpare = 500,
        ["two limits cross"] = static meal => meal.LeastWeight += 1e-6,
        ["two bounds cross"] = static meal => meal.Stock[Foods - 1] = -1e-3,
    };

    private static readonly Dictionary<string, Action<Meal, double>> Data = new()
    {
        ["need"] = static (meal, number) => meal.Need[Needs - 1] = number,
        ["price"] = static (meal, number) => meal.Price[0] = number,
        ["content"] = static (meal, number) => meal.Content[0, 0] = number,
        ["stock"] = static (meal, number) => meal.Stock[Foods - 1] = number,
        ["weight"] = static (meal, number) => meal.MostWeight = number,
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    public static TheoryData<string> DataNames => [.. Data.Keys];

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void TheAnswerIsThatOfTheNewData(string change)
    {
        Meal meal = Settled();
        Changes[change](meal);
        SolveResult result = meal.Resolve();
        ExactSolution exact = meal.ToProblem().SolveExact();
        Assert.Equal(exact.Status, result.Status);
        if (!exact.IsOptimal)
            return;
        Assert.Equal(exact.Objective.ToDouble(), result.Objective, 1e-9 * exact.Objective.ToDouble());
        Assert.InRange(meal.Spare, meal.LeastSpare, meal.MostSpare);
    }

    [Theory]
    [MemberData(nameof(DataNames))]
    public void NaNIsRefusedWhereverItLies(string datum)
    {
        Meal meal = Settled();
        Data[datum](meal, double.NaN);
        Assert.Equal(SolveStatus.InvalidData, meal.Resolve().Status);
    }

    [Fact]
    public void PricesAndSlacksAreThoseOfAFreshSolve()
    {
        (Meal warm, Meal fresh) = (Settled(), new Meal());
        foreach (Meal meal in (Meal[])[warm, fresh])
            (meal.Need[0], meal.Price[3], meal.Content[1, 2]) = (meal.Need[0] * 1.001, meal.Price[3] * 1.001, meal.Content[1, 2] * 1.001);
        Assert.Equal(0, warm.Resolve().Pivots);
        fresh.Solve();

        Assert.True(StateOf(warm).HasKernel);
        for (int need = 0; need < Needs; need++)
        {
            Assert.Equal(fresh.Analysis.Fed[need].ShadowPrice, warm.Analysis.Fed[need].ShadowPrice, 1e-10);
            Assert.Equal(fresh.Analysis.Fed[need].Slack, warm.Analysis.Fed[need].Slack, 1e-10);
        }

        for (int food = 0; food < Foods; food++)
            Assert.Equal(fresh.Analysis.Amount[food].ReducedCost, warm.Analysis.Amount[food].ReducedCost, 1e-10);
    }

    [Fact]
    public void ACancelledResolveSaysSo() =>
        Assert.Equal(SolveStatus.Cancelled, Settled().Resolve(new SolveOptions { CancellationToken = new CancellationToken(canceled: true) }).Status);

    private static Meal Settled()
    {
        var meal = new Meal();
        for (int repeat = 0; repeat < 5; repeat++)
            Assert.True(meal.Resolve().IsOptimal);
        Assert.True(StateOf(meal).HasKernel);
        return meal;
    }

    private static DenseState StateOf(Meal meal) =>
        (DenseState)typeof(Meal).GetFields(BindingFlags.NonPublic | BindingFlags.Instance).Single(static field => field.FieldType == typeof(DenseState)).GetValue(meal)!;

    [LinearProgram]
    private sealed partial class Meal
    {
        public Meal()
        {
            var random = new Random(3);
            for (int food = 0; food < Foods; food++)
            {
                (Price[food], Stock[food]) = (1 + random.NextDouble(), food == 0 ? 0 : 0.9);
                for (int need = 0; need < Needs; need++)
                    Content[need, food] = 10 * random.NextDouble();
            }
        }

        public double[] Price { get; set; } = new double[Foods];
        public double[] Need { get; set; } = [20, 21, 22, 20, 5];
        public double[] Stock { get; } = new double[Foods];
        public double[,] Content { get; } = new double[Needs, Foods];
        public double LeastWeight { get; set; } = 4;
        public double MostWeight { get; set; } = 4;
        public double LeastSpare { get; set; } = double.NegativeInfinity;
        public double MostSpare { get; set; } = double.PositiveInfinity;

        [Variable] public double[] Amount { get; } = new double[Foods];
        [Variable(Free = true)] public double Spare { get; private set; }

        [Constraint] private bool Fed => All(Needs, need => Sum(Foods, food => Content[need, food] * Amount[food]) >= Need[need]);
        [Constraint] private bool InStock => All(Foods, food => Amount[food] <= Stock[food]);
        [Constraint] private bool Weighs => LeastWeight <= Amount.Sum() && Amount.Sum() <= MostWeight;
        [Constraint] private bool Spared => LeastSpare <= Spare && Spare <= MostSpare;
        [Constraint] private bool Packed => Amount.Sum() + Spare <= 100;

        [Minimize] private double Cost => Sum(Foods, food => Price[food] * Amount[food]);
    }
}
