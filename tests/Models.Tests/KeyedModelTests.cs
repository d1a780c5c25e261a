namespace SimplexGen.Models.Tests;

/// <summary>Variables in dictionaries, lists and item classes, and the names that they go by.</summary>
public partial class KeyedModelTests
{
    private static readonly Site Leeds = new("Leeds", 60), Derby = new("Derby", 50);

    public enum Nutrient
    {
        Energy,
        Protein,
    }

    [Fact]
    public void AnEmptyDictionaryGetsJustTheKeysOfEachSolve()
    {
        var plan = new Depots();
        Assert.Equal(95, plan.Solve().Objective, 1e-9);
        Assert.Equal([(Leeds, "York"), (Leeds, "Hull"), (Derby, "York"), (Derby, "Hull")], plan.Ship.Keys);

        plan.Demand.Remove("York");
        Assert.Equal(45, plan.Resolve().Objective, 1e-9);
        Assert.Equal([(Leeds, "Hull"), (Derby, "Hull")], plan.Ship.Keys);
        Assert.Equal(45, plan.Cost, 1e-9);
    }

    [Fact]
    public void AFilledDictionaryKeepsItsKeysAndRefusesOthers()
    {
        var plan = new Depots { Ship = { [(Leeds, "York")] = 0 } };
        Assert.Equal(SolveStatus.InvalidData, plan.Solve().Status);
        Assert.Contains("uses Ship[Leeds,Hull], but Ship was filled with other keys", plan.Analysis.Explain(), StringComparison.Ordinal);
        Assert.Equal(double.NaN, Assert.Single(plan.Ship).Value);
    }

    [Fact]
    public void InvalidDataIsNamedAsItsLambdaNamesIt()
    {
        var plan = new Depots { Demand = { ["Hull"] = double.NaN } };
        Assert.Equal(SolveStatus.InvalidData, plan.Solve().Status);
        Assert.Contains("shop.Value", plan.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ToProblemLeavesTheVariablesAsTheyWere()
    {
        var plan = new Depots();
        Assert.Equal(4, plan.ToProblem().Variables.Count);
        Assert.Empty(plan.Ship);

        plan.Solve();
        var answer = plan.Ship.ToArray();
        plan.ToProblem();
        Assert.Equal(answer, plan.Ship);
    }

    [Fact]
    public void AnalysisTakesKeysTheirTextAndPositions()
    {
        var plan = new Depots();
        plan.Solve();
        Assert.Equal([-1, -1, -1], new[] { plan.Analysis.Stock[Leeds], plan.Analysis.Stock["Leeds"], plan.Analysis.Stock[0] }.Select(static row => row.ShadowPrice));
        Assert.Equal(("Stock[1]", "Stock[Derby]"), (plan.Analysis.Stock[Derby].Name, plan.Analysis.Stock[Derby].Label));
        Assert.Equal(2, plan.Analysis.Served["Hull"].ShadowPrice, 1e-9);
        Assert.Equal("Ship[Derby,York]", plan.Analysis.Ship[(Derby, "York")].Label);
        Assert.Equal("Ship[Derby,York]", plan.Analysis.Ship[Derby, "York"].Label);
        Assert.Throws<ArgumentOutOfRangeException>(() => plan.Analysis.Served["Ely"]);
        Assert.Contains("Served[York] binds", plan.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnIntegerIsAKeyOnlyWhereNoKeyIsAnothersPosition()
    {
        foreach (int[] years in (int[][])[[2030, 1], [2030, 1, 7]])
        {
            var plan = new Years { All = years };
            plan.Solve();
            Assert.Equal(["Cap[2030]", "Cap[2030]", "Cap[1]", "Cap[1]"], new[] { plan.Analysis.Cap[2030], plan.Analysis.Cap[0], plan.Analysis.Cap["1"], plan.Analysis.Cap[1] }.Select(static row => row.Label));
            Assert.Equal("Floor[0]", plan.Analysis.Floor[0].Label);
            Assert.Throws<ArgumentOutOfRangeException>(() => plan.Analysis.Cap[2031]);
        }

        var clashing = new Years { All = [1, 2] };
        clashing.Solve();
        Assert.Equal(("Cap[2]", "Cap[1]"), (clashing.Analysis.Cap[1].Label, clashing.Analysis.Cap["1"].Label));
        Assert.Throws<ArgumentOutOfRangeException>(() => clashing.Analysis.Cap[2]);
    }

    [Fact]
    public void AConflictNamesKeys()
    {
        var plan = new Depots { Demand = { ["Ely"] = 40 } };
        Assert.Equal(SolveStatus.Infeasible, plan.Solve().Status);
        Assert.Equal(["Stock[Leeds]", "Stock[Derby]", "Served[York]", "Served[Hull]", "Served[Ely]"], plan.Analysis.Conflict.Select(static member => member.Label));
    }

    [Fact]
    public void AnUnrolledModelHasLabelsAndStillAllocatesNothing()
    {
        var meal = new Meal();
        meal.Solve();
        long before = GC.GetAllocatedBytesForCurrentThread();
        meal.Solve();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        Assert.Equal(0.8, meal.Analysis.Enough[Nutrient.Protein].ShadowPrice, 1e-9);
        Assert.Equal("Buy[beans]", meal.Analysis.Buy["beans"].Label);
        Assert.Contains("Buy[oats] = 3 and Buy[beans] = 2.\nEnough[Protein] binds", meal.Analysis.Explain(), StringComparison.Ordinal);
        Assert.Equal([("Buy[0]", "Buy[oats]"), ("Buy[1]", "Buy[beans]")], meal.ToProblem().Variables.Select(static variable => (variable.Name, variable.Label)));
    }

    [Fact]
    public void AnItemHasAVariableOnlyIfTheModelReadsIt()
    {
        Pipe open = new() { Capacity = 3 }, shut = new() { Capacity = 0, Flow = 7 };
        var network = new Network([open, shut, open]);
        Assert.Equal(6, network.Solve().Objective, 1e-9);
        Assert.Equal((3, 7), (open.Flow, shut.Flow));
        Assert.Equal("Flow[0]", Assert.Single(network.Analysis.Flow).Label);
        Assert.Equal(0, network.Analysis.Flow[open].ReducedCost);
    }

    [Fact]
    public void ModelsOfOneBatchMayNotShareItems()
    {
        Pipe pipe = new() { Capacity = 3 };
        Assert.Throws<ArgumentException>(() => Network.SolveAll([new([pipe]), new([pipe])], new SolveResult[2]));
    }

    [Fact]
    public void ExactVariablesMayHaveKeys()
    {
        var shares = new Shares();
        Assert.True(shares.Solve().IsOptimal);
        Assert.Equal([new Rational(2, 3), new Rational(1, 3)], shares.Part.Values);
        Assert.Equal("Fair[b]", shares.Analysis.Fair["b"].Label);
    }

    [Fact]
    public void AProblemBuiltAtRunTimeSumsOverKeys()
    {
        var problem = new LinearProblem();
        Dictionary<string, Variable> amounts = ((string[])["a", "bb"]).ToDictionary(static key => key, key => problem.AddVariable(key));
        problem.AddConstraint("all", amounts.Keys.Sum(key => amounts[key]) <= 4);
        problem.Maximize(amounts.Keys.Sum(key => key.Length * amounts[key]) + amounts.Keys.Sum(static key => key.Length));
        Assert.Equal(11, problem.Solve().Objective, 1e-9);
    }

    public sealed record Site(string Name, double Capacity);

    public sealed class Pipe
    {
        public double Capacity { get; init; }

        [Variable] public double Flow { get; set; }
    }

    [LinearProgram]
    public sealed partial class Depots
    {
        public List<Site> Sites { get; } = [Leeds, Derby];
        public Dictionary<string, double> Demand { get; } = new() { ["York"] = 32.5, ["Hull"] = 45 };

        [Variable] public Dictionary<(Site From, string To), double> Ship { get; } = [];

        [Minimize] public double Cost => Ship.Sum(load => (load.Key.From == Leeds ? 1 : 2) * load.Value);

        [Constraint] bool Stock => Sites.All(site => Demand.Keys.Sum(shop => Ship[(site, shop)]) <= site.Capacity);
        [Constraint] bool Served => Demand.All(shop => Sites.Sum(site => Ship[(site, shop.Key)]) >= shop.Value);
    }

    [LinearProgram]
    public sealed partial class Meal
    {
        public string[] Foods { get; } = ["oats", "beans"];
        public double[,] Gives { get; } = { { 4, 2 }, { 1, 3 } };
        public double[] Need { get; } = [16, 9];

        [Variable(Names = nameof(Foods))] public double[] Buy { get; } = new double[2];

        [Constraint] bool Enough => Enum.GetValues<Nutrient>().All(nutrient => Buy.Select((amount, food) => Gives[(int)nutrient, food] * amount).Sum() >= Need[(int)nutrient]);

        [Minimize] public double Cost => 2 * Buy[0] + 3 * Buy[1];
    }

    [LinearProgram]
    public sealed partial class Years
    {
        public int[] All { get; init; } = new int[2];

        [Variable] public double X { get; set; }

        [Constraint] bool Cap => All.All(year => X <= year);
        [Constraint] IEnumerable<bool> Floor => All.Select((amount, position) => X >= position - amount);

        [Maximize] public double Goal => X;
    }

    [LinearProgram]
    public sealed partial class Network(List<Pipe> pipes)
    {
        IEnumerable<Pipe> Open => pipes.Where(pipe => pipe.Capacity > 0);

        [Constraint] bool Fits => Open.All(pipe => pipe.Flow <= pipe.Capacity);

        [Maximize] public double Total => Open.Sum(pipe => pipe.Flow);
    }

    [LinearProgram]
    public sealed partial class Shares
    {
        public Dictionary<string, int> Weight { get; } = new() { ["a"] = 1, ["b"] = 2 };

        [Variable] public Dictionary<string, Rational> Part { get; } = [];
        [Variable] public Rational Least { get; private set; }

        [Constraint] bool Whole => Weight.Keys.Sum(key => Part[key]) == 1;
        [Constraint] IEnumerable<bool> Fair => Weight.Select(item => item.Value * Part[item.Key] >= Least);

        [Maximize] public Rational Goal => Least;
    }
}
