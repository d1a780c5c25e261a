using SimplexGen.Sparse;

namespace SimplexGen.Models.Tests;

/// <summary>What a model that is sized by its data keeps from one solve to the next.</summary>
public partial class LoadedModelTests
{
    public static TheoryData<string> EngineNames => [.. Enum.GetNames<FloatingEngine>()];

    [Theory]
    [MemberData(nameof(EngineNames))]
    public void SettledSizesAllocateNothing(string engine)
    {
        Freight plan = Freight.Draw(6, 9);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < 20; step++)
            {
                plan.Markets[step % 9].Demand = 5 + step;
                plan.Plants[step % 6].Yield = 1 - (step % 3 / 10.0);
                Assert.True((step % 2 == 0 ? plan.Solve() : plan.Resolve()).IsOptimal);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        On(engine, Allocated);
        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void LoopsOverCollectionsAndTheirInterfacesAllocateNothing()
    {
        var plan = new Loops(new() { ["a"] = 1, ["b"] = 2 });
        plan.Solve();
        plan.Solve();
        long before = GC.GetAllocatedBytesForCurrentThread();
        double total = plan.Solve().Objective;
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(plan.Total, total);
    }

    [Fact]
    public void OtherCollectionsBehindAnInterfaceGiveTheirOwnItems()
    {
        var plan = new Loops(new() { ["a"] = 1 })
        {
            ReadOnly = new SortedDictionary<string, double> { ["ccc"] = 5 },
            Writable = new SortedList<string, double> { ["dddd"] = 7 },
            Listed = new Stack<double>([11]),
        };
        Assert.Equal((plan.Solve().Objective, 1.0), (plan.Total, plan.X));
    }

    [Theory]
    [MemberData(nameof(EngineNames))]
    public void TheBasisOfWhatStaysIsKeptByKey(string engine)
    {
        Freight plan = Freight.Draw(12, 30);
        SolveResult fresh = On(engine, () => plan.Solve());

        plan.Plants.Insert(0, new Plant("closed", 0));
        plan.Markets.Reverse();
        SolveResult shuffled = On(engine, () => plan.Resolve());
        Assert.Equal(fresh.Objective, shuffled.Objective, 1e-9 * fresh.Objective);
        Assert.InRange(shuffled.Pivots, 0, fresh.Pivots / 3);

        plan.Markets.RemoveAt(3);
        SolveResult smaller = On(engine, () => plan.Resolve());
        Assert.Equal(plan.ToProblem().SolveExact().Objective.ToDouble(), smaller.Objective, 1e-9 * fresh.Objective);
        Assert.InRange(smaller.Pivots, 0, fresh.Pivots / 3);
    }

    [Theory]
    [MemberData(nameof(EngineNames))]
    public void ItemsThatChangePlacesCostNoPivot(string engine)
    {
        Freight plan = Freight.Draw(5, 8);
        double cost = On(engine, () => plan.Solve()).Objective;
        plan.Plants.Reverse();
        SolveResult result = On(engine, () => plan.Resolve());
        Assert.Equal(0, result.Pivots);
        Assert.Equal(cost, result.Objective, 1e-9 * cost);
    }

    [Theory]
    [MemberData(nameof(EngineNames))]
    public void BadDataIsNamedAndTheNextSolveWorks(string engine)
    {
        Freight plan = Freight.Draw(3, 4);
        double cost = On(engine, () => plan.Solve()).Objective;
        foreach (double bad in (double[])[double.NaN, double.PositiveInfinity])
        {
            plan.Plants[1].Yield = bad;
            Assert.Equal(SolveStatus.InvalidData, On(engine, () => plan.Resolve()).Status);
            Assert.Contains("Yield", plan.Analysis.Explain(), StringComparison.Ordinal);
            Assert.All(plan.Ship.Values, static amount => Assert.Equal(double.NaN, amount));

            plan.Plants[1].Yield = 1;
            Assert.Equal(cost, On(engine, () => plan.Resolve()).Objective, 1e-9 * cost);
        }
    }

    [Fact]
    public void AnExceptionThatPassesThroughLeavesTheModelUsable()
    {
        Freight plan = Freight.Draw(3, 4);
        double cost = plan.Solve().Objective;
        plan.IsCancelled = true;
        Assert.Throws<OperationCanceledException>(() => plan.Resolve());
        plan.IsCancelled = false;
        Assert.Equal(cost, plan.Resolve().Objective, 1e-9 * cost);
    }

    [Theory]
    [InlineData(-1, 2, 3)]
    [InlineData(0, 3, 2)]
    [InlineData(1, 4, 9)]
    [InlineData(int.MinValue, int.MaxValue, 3)]
    public void ALoopPastEitherOfItsArraysIsInvalid(int from, int to, int prices)
    {
        var plan = new Window(3) { From = from, To = to, Price = new double[prices] };
        Assert.Equal(SolveStatus.InvalidData, plan.Solve().Status);

        (plan.From, plan.To, plan.Price) = (1, 3, [100, 2, 3]);
        Assert.Equal(5, plan.Solve().Objective);
    }

    [Fact]
    public void ACopyKeepsItsOwnAnswer()
    {
        var first = new Steps(3);
        first.Solve();
        Steps second = first with { Count = 5 };
        Assert.Equal(2, second.Resolve().Objective, 1e-12);
        Assert.Equal((3, 5), (first.Analysis.Under.Count, second.Analysis.Under.Count));
        Assert.Equal(10.0 / 3, first.Resolve().Objective, 1e-12);
    }

    private static T On<T>(string engine, Func<T> solve) => Engines.On(Enum.Parse<FloatingEngine>(engine), solve);

    public sealed class Plant(string name, double supply)
    {
        public string Name => name;

        public double Supply => supply;

        public double Yield { get; set; } = 1;

        public double Place { get; init; }
    }

    public sealed class Market(string name, double place)
    {
        public string Name => name;

        public double Place => place;

        public double Demand { get; set; }
    }

    [LinearProgram]
    public sealed partial class Freight
    {
        public List<Plant> Plants { get; } = [];
        public List<Market> Markets { get; } = [];
        public bool IsCancelled { get; set; }

        [Variable] public Dictionary<(Plant From, Market To), double> Ship { get; } = [];

        double Rate => IsCancelled ? throw new OperationCanceledException() : 2;

        [Constraint] bool Stock => Plants.All(plant => Markets.Select(market => Ship[(plant, market)]).Sum() <= plant.Supply);
        [Constraint] IEnumerable<bool> Served => Markets.Select(market => Plants.Where(plant => plant.Supply >= 0).Sum(plant => plant.Yield * Ship[(plant, market)]) >= market.Demand);

        [Minimize] public double Cost => Plants.Sum(plant => Markets.Sum(market => Rate * Math.Sqrt(Math.Abs(plant.Place - market.Place)) * Ship[(plant, market)]));

        public static Freight Draw(int plants, int markets)
        {
            (var random, var plan) = (new Random(plants), new Freight());
            for (int plant = 0; plant < plants; plant++)
                plan.Plants.Add(new Plant($"p{plant}", (25.0 * markets / plants) + random.NextDouble()) { Place = random.NextDouble() });
            for (int market = 0; market < markets; market++)
                plan.Markets.Add(new Market($"m{market}", random.NextDouble()) { Demand = 10 + (10 * random.NextDouble()) });
            return plan;
        }
    }

    [LinearProgram]
    public sealed partial class Loops(Dictionary<string, double> table)
    {
        public IReadOnlyDictionary<string, double> ReadOnly { get; init; } = table;
        public IDictionary<string, double> Writable { get; init; } = table;
        public IEnumerable<double> Listed { get; init; } = table.Values.ToList();
        public IReadOnlyCollection<double> Arrayed { get; } = table.Values.ToArray();
        public HashSet<string> Set { get; } = [.. table.Keys];
        public IReadOnlySet<string> HiddenSet { get; } = table.Keys.ToHashSet();
        public ILookup<int, string> Lookup { get; } = table.Keys.ToLookup(static key => key.Length);
        public Dictionary<string, double> Table { get; } = table;

        [Variable(Max = 1)] public double X { get; private set; }

        [Maximize]
        public double Total => Table.Sum(entry => entry.Value * X) + Table.Keys.Where(key => key != "a").Sum(key => key.Length * X) + Table.Values.Select(value => value * X).Sum()
            + ReadOnly.Sum(entry => entry.Value * X) + ReadOnly.Keys.Sum(key => key.Length * X) + ReadOnly.Values.Sum(value => value * X)
            + Writable.Sum(entry => entry.Value * X) + Writable.Keys.Sum(key => key.Length * X) + Writable.Values.Sum(value => value * X)
            + Listed.Sum(value => value * X) + Arrayed.Sum(value => value * X) + Set.Sum(key => key.Length * X)
            + HiddenSet.Sum(key => key.Length * X) + Lookup[1].Sum(key => key.Length * X);
    }

    [LinearProgram]
    public sealed partial class Window(int count)
    {
        public int From { get; set; }
        public int To { get; set; }
        public double[] Price { get; set; } = [];

        [Variable(Max = 1)] public double[] Sell { get; } = new double[count];

        [Maximize] public double Income => Linear.Sum(From, To, hour => Price[hour] * Sell[hour]);
    }

    [LinearProgram]
    public sealed partial record Steps(int Count)
    {
        [Variable] public double X { get; private set; }

        [Constraint] bool Under => Enumerable.Range(1, Count).All(step => step * X <= 10);

        [Maximize] public double Height => X;
    }
}
