using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public partial class BadDataTests
{
    public static TheoryData<string, Action<Transport>> TransportFaults => new()
    {
        { "Cost[1, 2] is NaN", static plan => plan.Cost[1, 2] = double.NaN },
        { "Cost[0, 1] is infinite", static plan => plan.Cost[0, 1] = double.NegativeInfinity },
        { "Demand[2] is NaN", static plan => plan.Demand[2] = double.NaN },
        { "Supply[0] can't be read, because it or what holds it is null", static plan => plan.Supply = null! },
        { "Supply[1] can't be read, because the array is too short", static plan => plan.Supply = [30] },
        { "Ship can't be read", static plan => plan.Ship = null! },
        { "the model uses Ship[0,2], which is out of range", static plan => plan.Ship = new double[2, 2] },
    };

    public static TheoryData<string, Action<Menu>> MenuFaults => new()
    {
        { "Foods[1].Energy can't be read", static menu => menu.Foods[1] = null! },
        { "Foods[2].Price is NaN", static menu => menu.Foods[2] = new Food(double.NaN, 1) },
        { "Needs[1] is NaN", static menu => menu.Needs[1] = double.NaN },
        { "Angle is NaN", static menu => menu.Angle = double.NaN },
        { "Mass is zero, and the model divides by it", static menu => menu.Mass = 0 },
        { "Ration is NaN", static menu => menu.Ration = double.NaN },
        { "Portion is infinite", static menu => menu.Portion = double.PositiveInfinity },
        { "Discounts[\"lunch\"] can't be read", static menu => menu.Discounts.Clear() },
        { "overflows", static menu => (menu.Mass, menu.Foods[0]) = (1e-300, new Food(1, 1e300)) },
    };

    [Theory]
    [MemberData(nameof(TransportFaults))]
    public void NamesTheMemberAndIndex(string expected, Action<Transport> spoil)
    {
        var plan = new Transport();
        Assert.True(plan.Solve().IsOptimal);
        spoil(plan);

        Assert.Equal(SolveStatus.InvalidData, plan.Resolve().Status);
        Assert.Equal(SolveStatus.InvalidData, plan.Solve().Status);
        Assert.Contains(expected, plan.Analysis.Explain(), StringComparison.Ordinal);
        Assert.Contains(expected, Assert.ThrowsAny<InvalidOperationException>(plan.ToProblem).Message, StringComparison.Ordinal);
        Assert.All(plan.Ship?.Cast<double>() ?? [], static amount => Assert.Equal(double.NaN, amount));
    }

    [Theory]
    [MemberData(nameof(MenuFaults))]
    public void NamesThePartOfAnExpressionThatIsAtFault(string expected, Action<Menu> spoil)
    {
        var menu = new Menu();
        Assert.True(menu.Solve().IsOptimal);
        spoil(menu);

        Assert.Equal(SolveStatus.InvalidData, menu.Solve().Status);
        Assert.Contains(expected, menu.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void BadDataOutranksCrossedBounds()
    {
        General model = new General().With(0, 2, [1, 1], 1).With(1, 0, [double.NaN, 1], 1);
        Assert.Equal(SolveStatus.InvalidData, model.Solve().Status);
    }

    public sealed record Food(double Price, double Energy);

    [LinearProgram]
    public sealed partial class Menu
    {
        public Food[] Foods { get; } = [new(1, 2), new(2, 5), new(4, 6)];
        public List<double> Needs { get; } = [1, 2];
        public Dictionary<string, double> Discounts { get; } = new() { ["lunch"] = 0.1 };
        public double Angle { get; set; }
        public double Mass { get; set; } = 2;
        public double Ration { get; set; } = 10;
        public double Portion { get; set; } = 1;

        [Variable] public double[] Eat { get; } = new double[3];

        [Constraint] bool Fed => Sum(Foods.Length, i => Foods[i].Energy * Eat[i]) / Mass >= Math.Cos(Angle) * Sum(2, k => Needs[k]);
        [Constraint] bool Rationed => All(3, i => Portion * Eat[i] <= Ration);

        [Minimize] public double Bill => Sum(3, i => Foods[i].Price * Eat[i]) - Discounts["lunch"];
    }
}
