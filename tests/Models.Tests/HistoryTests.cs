using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

/// <summary>Nothing that a loader keeps from earlier solves may show in an answer.</summary>
public partial class HistoryTests
{
    [Fact]
    public void RowsThatMoveBetweenJaggedArraysTakeTheirNewBounds()
    {
        var plan = new Bins();
        foreach ((int small, int large) in ((int, int)[])[(1, 1), (2, 0), (1, 1), (0, 2), (2, 0)])
        {
            (plan.Small, plan.Large) = (Rows(small), Rows(large));
            Assert.Equal(small + (5 * large), plan.Solve().Objective);
        }

        static double[][] Rows(int count) => [.. Enumerable.Range(0, count).Select(static _ => new double[1])];
    }

    [Fact]
    public void AKeyIsReplacedByAnEqualOneThatDiffers()
    {
        var dawn = new DateTimeOffset(2026, 1, 1, 5, 0, 0, TimeSpan.Zero);
        var plan = new Tariff { Slots = [dawn, dawn.AddHours(1)] };
        Assert.Equal((1, 1), (plan.Solve().Objective, plan.Solve().Objective));

        plan.Slots = plan.Slots.ConvertAll(static slot => slot.ToOffset(TimeSpan.FromHours(9)));
        Assert.Equal(10, plan.Solve().Objective);
        Assert.Equal([14, 15], plan.Use.Keys.Select(static slot => slot.Hour));
    }

    [Fact]
    public void RecordsThatReferToEachOtherAreNeverHashed()
    {
        Arc there = new("there"), back = new("back") { Reverse = there };
        there.Reverse = back;
        var plan = new TwoWay { Arcs = [there, back] };
        Assert.Equal(3, plan.Solve().Objective);
        Assert.Equal(("Shared[back]", "Shared[there]"), (plan.Analysis.Shared[back].Label, plan.Analysis.Shared["there"].Label));
    }

    [Fact]
    public void KeysThatChangeAfterASolveAreStillFound()
    {
        Product first = new() { Cap = 3 }, second = new() { Cap = 2 };
        var plan = new Products { Range = [first, second] };
        plan.Solve();
        second.Cap = 3;
        Assert.Equal([1, 1], plan.Analysis.Capped.Select(static row => row.ShadowPrice));

        first.Cap = 1;
        Assert.Equal("Capped[0]", plan.Analysis.Capped[first].Name);
    }

    [Fact]
    public void KeysThatBecomeEqualShareAVariable()
    {
        Lot first = new() { Number = 1 }, second = new() { Number = 2 };
        var plan = new Lots { Offered = [first, second] };
        Assert.Equal([20, 20, 20], [plan.Solve().Objective, plan.Solve().Objective, plan.Solve().Objective]);

        second.Number = 1;
        Assert.Equal(15, plan.Solve().Objective);
    }

    [Fact]
    public void RowsThatBecomeEqualitiesAreSolvedAsByANewInstance()
    {
        Ties used = new(4), fresh = new(4) { IsExact = true };
        used.Solve();
        used.IsExact = true;
        Assert.Equal(fresh.Solve(), used.Solve());
        Assert.Equal(fresh.X, used.X);
    }

    [Fact]
    public void KeptRowsTakeNewKeysAndNameInvalidLimits()
    {
        var plan = new Depots { Sites = [new("York", 2), new("Hull", 3)] };
        Assert.Equal((5, 5), (plan.Solve().Objective, plan.Solve().Objective));

        plan.Sites = [new("Bath", 4), new("Ely", 6)];
        Assert.Equal(10, plan.Resolve().Objective);
        Assert.Equal(["Held[Bath]", "Held[Ely]"], plan.Analysis.Held.Select(static row => row.Label));

        plan.Sites[1] = new("Ely", double.NaN);
        Assert.Equal(SolveStatus.InvalidData, plan.Resolve().Status);

        plan.Sites = [new("Bath", 4), new("Ely", 6)];
        Assert.Equal((10, 10), (plan.Solve().Objective, plan.Solve().Objective));
        plan.Stock = [[0], [0], [0]];
        Assert.Equal(11, plan.Solve().Objective);
    }

    public sealed record Depot(string Name, double Room);

    [LinearProgram]
    public sealed partial class Depots
    {
        public Depot[] Sites { get; set; } = [];

        [Variable(Max = 100)] public double[][] Stock { get; set; } = [[0], [0]];

        [Constraint] bool Held => Sites.Select((site, index) => Stock[index][0] <= site.Room).All(static holds => holds);
        [Constraint] bool Spare => All(Stock.Length - Sites.Length, extra => Stock[Sites.Length + extra][0] <= 1);

        [Maximize] double Total => Stock.Sum(static row => row[0]);
    }

    public sealed record Arc(string Name)
    {
        public Arc? Reverse { get; set; }

        [Variable] public double Flow { get; set; }
    }

    public sealed record Product
    {
        public double Cap { get; set; }
    }

    [LinearProgram]
    public sealed partial class Bins
    {
        [Variable(Max = 1)] public double[][] Small { get; set; } = [];
        [Variable(Max = 5)] public double[][] Large { get; set; } = [];

        [Maximize] public double Total => Small.Sum(row => row.Sum()) + Large.Sum(row => row.Sum());
    }

    [LinearProgram]
    public sealed partial class Tariff
    {
        public required List<DateTimeOffset> Slots { get; set; }

        [Variable] public Dictionary<DateTimeOffset, double> Use { get; } = [];

        [Constraint] bool Needed => Slots.Sum(slot => Use[slot]) >= 1;

        [Minimize] public double Cost => Use.Sum(use => (use.Key.Hour < 7 ? 1 : 10) * use.Value);
    }

    [LinearProgram]
    public sealed partial class TwoWay
    {
        public required List<Arc> Arcs { get; init; }

        [Constraint] bool Shared => Arcs.All(arc => arc.Flow + arc.Reverse!.Flow <= 3);

        [Maximize] public double Total => Arcs.Sum(arc => arc.Flow);
    }

    [LinearProgram]
    public sealed partial class Products
    {
        public required List<Product> Range { get; init; }

        [Variable] public Dictionary<Product, double> Make { get; } = [];

        [Constraint] bool Capped => Range.All(product => Make[product] <= product.Cap);

        [Maximize] public double Total => Make.Values.Sum();
    }

    [LinearProgram]
    public sealed partial class Ties(int count)
    {
        public bool IsExact { get; set; }

        [Variable] public double[] X { get; } = new double[count];

        [Constraint] bool Met => All(2, row => IsExact ? Made(row) == 2 : Made(row) >= 2);

        [Minimize] public double Waste => X[2];

        double Made(int row) => Sum(count, column => (1 + ((row + 1) * column % 3)) * X[column]);
    }

    /// <summary>Only its explicit equality shows that it is a key which can change.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1067", Justification = "An override of Equals would show that too.")]
    public sealed class Lot : IEquatable<Lot>
    {
        public int Number { get; set; }

        bool IEquatable<Lot>.Equals(Lot? other) => other?.Number == Number;

        public override int GetHashCode() => 0;
    }

    [LinearProgram]
    public sealed partial class Lots
    {
        public required List<Lot> Offered { get; init; }

        [Variable] public Dictionary<Lot, double> Buy { get; } = [];

        [Constraint] bool Room => Offered.Sum(lot => Buy[lot]) <= 10;

        [Maximize] double Worth => Buy[Offered[0]] + (2 * Buy[Offered[1]]);
    }
}
