using System.Reflection;
using System.Runtime.Serialization;
using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

/// <summary>Sizes that change, and slips that must never end in a confident wrong plan. Each leaves the instance usable.</summary>
public partial class SlipTests
{
    [Fact]
    public void AnArrayHasTheSizeThatItHasAtTheSolve()
    {
        var model = new Resizable();
        foreach (int size in (int[])[2, 5, 2, 0, 3])
        {
            model.X = new double[size];
            Assert.Equal(size, model.Resolve().Objective);
            Assert.Equal(Enumerable.Repeat(1.0, size), model.X);
            Assert.Equal(Enumerable.Repeat(1.0, size), model.Analysis.Each.Select(static row => row.ShadowPrice));
        }
    }

    [Fact]
    public void AConstructorMaySizeAnArrayByDeconstruction() => Assert.Equal(4, new Deconstructed(4).Solve().Objective);

    [Fact]
    public void ASizeThatWasChangedBehindTheCompilersBackIsInvalid()
    {
        var model = new Aliased();
        typeof(Aliased).GetField("<X>k__BackingField", BindingFlags.NonPublic | BindingFlags.Instance)!.SetValue(model, new double[3]);
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("X.Length is no longer 2", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnArrayThatWasNeverSizedIsInvalid()
    {
        var model = new Unsized { Price = [1, 2, 3] };
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("Make is", model.Analysis.Explain(), StringComparison.Ordinal);

        model.Make = new double[3];
        Assert.Equal(30, model.Solve().Objective);
    }

    [Fact]
    public void AnArrayThatOutgrewItsListIsInvalid()
    {
        List<double> prices = [2, 3, 1];
        var model = new Shrunk(prices);
        prices.RemoveAt(2);
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("Buy was sized by prices, which has since shrunk to 2", model.Analysis.Explain(), StringComparison.Ordinal);

        prices.Add(4);
        Assert.Equal(20, model.Solve().Objective);
    }

    [Fact]
    public void DataThatReadsAVariableUnseenIsInvalidAtEverySolve()
    {
        var model = new Aliased();
        Assert.Equal(4, model.Solve().Objective);

        (double[] data, Func<double> extra) = (model.Used, model.Extra);
        foreach (Action spoil in (Action[])[() => model.Used = model.X, () => model.Extra = () => model.X[1]])
        {
            spoil();
            Assert.Equal(SolveStatus.InvalidData, model.Resolve().Status);
            Assert.Contains("is taken for data, but reads a variable", model.Analysis.Explain(), StringComparison.Ordinal);

            (model.Used, model.Extra) = (data, extra);
            Assert.Equal(4, model.Resolve().Objective);
        }
    }

    [Fact]
    public void UnknownCodeThatReadsAnItemOrAKeyIsInvalidFromTheFirstSolve()
    {
        foreach (Action<Pluggable> spoil in (Action<Pluggable>[])[static model => model.Fee = static item => item.Amount, static model => model.Fee = _ => model.Stock.Values.Sum()])
        {
            var model = new Pluggable();
            spoil(model);
            Assert.Equal((SolveStatus.InvalidData, SolveStatus.InvalidData), (model.Solve().Status, model.Solve().Status));
            Assert.Contains("is taken for data, but reads a variable", model.Analysis.Explain(), StringComparison.Ordinal);

            model.Fee = static _ => 1;
            Assert.Equal(7, model.Solve().Objective);
        }
    }

    [Fact]
    public void UnknownCodeThatTestsAVariableIsInvalid()
    {
        foreach (Func<Tested, bool> test in (Func<Tested, bool>[])[static model => model.X[0] <= 3, static model => model.X[0] > 3, static model => model.X[0] is < 0])
        {
            foreach (int size in (int[])[2, 3])
            {
                var model = new Tested { X = new double[size] };
                model.IsCheap = () => test(model);
                Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
                Assert.Contains("Cap is taken for data, but reads a variable", model.Analysis.Explain(), StringComparison.Ordinal);

                model.IsCheap = static () => true;
                Assert.Equal(4, model.Solve().Objective);
            }
        }
    }

    [Fact]
    public void UnknownCodeMayTestTheVariablesOfAnotherInstance()
    {
        var earlier = new Tested();
        earlier.Solve();
        int calls = 0;
        var model = new Tested { IsCheap = () => ++calls > 0 && earlier.X[0] + earlier.X[1] > 1 };
        Assert.Equal(4, model.Solve().Objective);

        calls = 0;
        Assert.Equal((4, 1), (model.Solve().Objective, calls));
    }

    [Fact]
    public void AGetterThatGivesCopiesIsInvalid()
    {
        (CopiedKeys keys, CopiedRows rows, CopiedItems items) = (new(), new(), new());
        Assert.All([keys.Solve(), rows.Solve(), items.Solve()], static result => Assert.Equal(SolveStatus.InvalidData, result.Status));
        Assert.All([keys.Analysis.Explain(), rows.Analysis.Explain(), items.Analysis.Explain()], static text => Assert.Contains("makes a new collection each time", text, StringComparison.Ordinal));
    }

    [Fact]
    public void ItemsThatAreMadeAnewAtEachListingAreInvalid()
    {
        var model = new Pluggable { Items = Enumerable.Range(0, 2).Select(static _ => new Item()) };
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("Keep them in a list", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ExactDataThatReadsAVariableUnseenIsInvalid()
    {
        var model = new ExactAliased();
        model.Used = model.X;
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("Cap is taken for data, but reads a variable", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void TwoVariablesInOneArrayAreInvalid()
    {
        var model = new Pair();
        model.Second = model.First;
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("Second is the very collection that another variable has", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void OneRowInTwoPlacesOfALocalTableIsInvalid()
    {
        var model = new Repeated();
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
        Assert.Contains("the same collection in two places", model.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void CopiesThatShareAnArrayAreRefusedInABatch()
    {
        (Resizable first, SolveResult[] results) = (new(), new SolveResult[2]);
        Assert.Contains("keep the variable X in the same place", Assert.Throws<ArgumentException>(() => Resizable.SolveAll([first, first with { Cap = 2 }], results)).Message, StringComparison.Ordinal);

        Resizable.SolveAll([first, first with { Cap = 2, X = new double[3] }], results);
        Assert.Equal([2, 6], results.Select(static result => result.Objective));
    }

    [Fact]
    public async Task ASecondThreadIsKeptOutOfASolve()
    {
        using SemaphoreSlim entered = new(0), resume = new(0);
        var model = new Aliased { Extra = () => entered.Release() + (resume.Wait(TimeSpan.FromMinutes(1)) ? 0 : double.NaN) };
        Task<SolveResult> first = Task.Run(() => model.Solve());
        await entered.WaitAsync();
        Assert.Throws<InvalidOperationException>(() => model.Solve());
        Assert.Throws<InvalidOperationException>(() => Aliased.SolveAll([model, new()], new SolveResult[2]));

        resume.Release();
        Assert.Equal(4, (await first).Objective);
        model.Extra = static () => 1;
        Assert.Equal(3, model.Solve().Objective);
    }

    [Fact]
    public void AnOptimumThatOverflowsIsInvalid()
    {
        foreach (int size in (int[])[2, 3])
        {
            var model = new Resizable { Cap = double.MaxValue, X = new double[size] };
            Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
            Assert.Contains("For no limit, use double.PositiveInfinity", model.Analysis.Explain(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void SerializersAreToldToSkipTheAnalysis() => Assert.NotNull(typeof(Resizable).GetProperty(nameof(Resizable.Analysis))!.GetCustomAttribute<IgnoreDataMemberAttribute>());

    [LinearProgram]
    public sealed partial record Resizable
    {
        public double Cap { get; init; } = 1;

        [Variable] public double[] X { get; set; } = new double[2];

        [Constraint] bool Each => X.All(x => x <= Cap);

        [Maximize] public double Total => X.Sum();
    }

    [LinearProgram]
    public sealed partial class Deconstructed
    {
        public Deconstructed(int count) => (X, Cap) = (new double[count], 1);

        public double Cap { get; }

        [Variable] public double[] X { get; } = new double[2];

        [Constraint] bool Each => All(X.Length, i => X[i] <= Cap);

        [Maximize] public double Total => X.Sum();
    }

    [LinearProgram]
    public sealed partial class Unsized
    {
        public double[] Price { get; init; } = [];

        [Variable(Max = 5)] public double[] Make { get; set; } = [];

        [Maximize] public double Income => Dot(Price, Make);
    }

    [LinearProgram]
    public sealed partial class Shrunk(List<double> prices)
    {
        [Variable] public double[] Buy { get; } = new double[prices.Count];

        [Constraint] bool Enough => Buy.Sum() >= 10;

        [Minimize] public double Cost => prices.Select((price, i) => price * Buy[i]).Sum();
    }

    [LinearProgram]
    public sealed partial class Aliased
    {
        public double[] Used { get; set; } = new double[2];
        public Func<double> Extra { get; set; } = static () => 0;

        [Variable(Max = 10)] public double[] X { get; } = new double[2];

        [Constraint] bool Cap => X.Sum() + Used[1] + Extra() <= 4;

        [Maximize] public double Goal => X.Sum();
    }

    [LinearProgram]
    public sealed partial class Tested
    {
        public Func<bool> IsCheap { get; set; } = static () => false;

        [Variable(Max = 10)] public double[] X { get; set; } = new double[2];

        [Constraint] bool Cap => X.Sum() <= (IsCheap() ? 4 : 2);

        [Maximize] public double Goal => X.Sum();
    }

    [LinearProgram]
    public sealed partial class CopiedKeys
    {
        readonly Dictionary<string, double> kept = [];

        [Variable(Max = 2)] public Dictionary<string, double> Buy { get { Reads++; return new(kept); } }

        public int Reads { get; private set; }

        [Maximize] public double Goal => Buy["oats"];
    }

    [LinearProgram]
    public sealed partial class CopiedRows
    {
        readonly double[] kept = new double[2];

        [Variable(Max = 2)] public double[][] Buy { get { Reads++; return [[.. kept]]; } }

        public int Reads { get; private set; }

        [Maximize] public double Goal => Buy[0][1];
    }

    public sealed class CopyingItem
    {
        readonly double[] kept = new double[2];

        [Variable(Max = 2)] public double[] Hourly { get { Reads++; return [.. kept]; } }

        public int Reads { get; private set; }
    }

    [LinearProgram]
    public sealed partial class CopiedItems
    {
        public CopyingItem Only { get; } = new();

        [Maximize] public double Goal => Only.Hourly[1];
    }

    public sealed class Item
    {
        [Variable(Max = 10)] public double Amount { get; set; }
    }

    [LinearProgram]
    public sealed partial class Pluggable
    {
        public IEnumerable<Item> Items { get; init; } = [new()];
        public Func<Item, double> Fee { get; set; } = static _ => 0;

        [Variable] public Dictionary<string, double> Stock { get; } = [];

        [Constraint] bool Cap => Items.Sum(item => item.Amount + Fee(item)) + Stock["oats"] <= 8;

        [Maximize] public double Goal => Items.Sum(item => item.Amount) + Stock["oats"];
    }

    [LinearProgram]
    public sealed partial class ExactAliased
    {
        public Rational[] Used { get; set; } = new Rational[2];

        [Variable(Max = 10)] public Rational[] X { get; } = new Rational[2];

        [Constraint] bool Cap => X[0] + Used[1] <= 4;

        [Maximize] public Rational Goal => X.Sum();
    }

    [LinearProgram]
    public sealed partial class Repeated
    {
        [Variable(Max = 1)] public double X { get; set; }

        [Maximize]
        public double Goal()
        {
            double[][] rows = Enumerable.Repeat(new double[1], 2).ToArray();
            rows[0][0] = X;
            return rows[1][0];
        }
    }

    [LinearProgram]
    public sealed partial class Pair
    {
        [Variable(Max = 1)] public double[] First { get; set; } = new double[2];
        [Variable(Max = 2)] public double[] Second { get; set; } = new double[2];

        [Maximize] public double Goal => First.Sum() + Second.Sum();
    }
}
