using System.Runtime.CompilerServices;
using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

/// <summary>Code that is copied into the solver means there what it meant where it was written.</summary>
public partial class MeaningTests
{
    public interface IPriced
    {
        double Price { get; }
    }

    [Fact]
    public void CallerInformationIsThatOfTheMember() => Assert.Equal(7 + 2, new Settings().Solve().Objective);

    [Fact]
    public void CastPicksTheInterfacesMember() => Assert.Equal(5 + 5, new Casting().Solve().Objective);

    [Fact]
    public void RealsAreRoundedUnderAComparisonOrAFunction()
    {
        var model = new Rounding();
        Assert.Equal(31 - 7, model.Solve().Objective);
        Assert.Equal(31 - 7, model.ToProblem().SolveExact().Objective);
        Assert.True(model.Holds);
    }

    [Fact]
    public void FieldsExtensionMembersAndParamsAreFollowed()
    {
        var model = new Modern();
        Assert.Equal((2 * 3) + 4, model.Solve().Objective);
        Assert.Equal((3, 4), (model.X, model.Y));
    }

    [Fact]
    public void AComputedListIsReadOnce()
    {
        var model = new Listing();
        Assert.Equal(3, model.Solve().Objective);
        Assert.Equal(1, model.Reads);
    }

    [Fact]
    public void StorageBehindAVariableIsThatVariable()
    {
        var model = new Forwarded();
        Assert.Equal(4, model.Solve().Objective);
        Assert.Equal(4, model.X + model.Y);
    }

    public sealed class Item : IPriced
    {
        public double Price => 1;

        double IPriced.Price => 5;
    }

    [LinearProgram]
    public sealed partial class Settings
    {
        readonly Dictionary<string, double> values = new() { ["Wood"] = 7, ["Cap"] = 2 };

        double Wood => Setting();

        [Variable] public double X { get; set; }

        [Constraint] bool Cap => X <= Wood + Setting();

        [Maximize] public double Goal => X;

        double Setting([CallerMemberName] string key = "") => values.GetValueOrDefault(key);
    }

    [LinearProgram]
    public sealed partial class Casting
    {
        public Item[] Items { get; } = [new()];
        public object[] Boxes { get; } = [new Item()];

        [Variable(Max = 1)] public double X { get; set; }

        [Maximize] public double Goal => Items.Cast<IPriced>().Sum(item => item.Price * X) + Boxes.Cast<IPriced>().Sum(item => item.Price * X);
    }

    [LinearProgram]
    public sealed partial class Rounding
    {
        [Variable] public double[] Low { get; } = new double[4];
        [Variable] public double[] High { get; } = new double[4];

        [Constraint] public bool Holds => All(4, t => Low[t] <= (t * 0.1 <= 0.3 ? 10 : 1) && High[t] >= Math.Ceiling(t * 0.1 * 10));

        [Maximize] public double Goal => Low.Sum() - High.Sum();
    }

    [LinearProgram]
    public sealed partial class Modern
    {
        public double Scaled { get => field * X; set; } = 2;

        [Variable] public double X { get; set; }
        [Variable] public double Y { get; set; }

        [Constraint] bool Cap => X <= Total(3) && this.Used <= Total(1, 3) + Marked();

        [Maximize] public double Goal => Scaled + Y;

        static double Total(double first, params double[] more) => first + more.Sum();

        static double Marked(double over = double.NaN) => double.IsNaN(over) ? 0 : over;
    }

    [LinearProgram]
    public sealed partial class Listing
    {
        public int Reads;

        [Variable] public double[] X { get; } = new double[3];

        [Constraint] bool Cap => Indexes.All(i => X[i] + i * X[i] <= 1 + i);

        [Maximize] public double Goal => X.Sum();

        int[] Indexes => [.. Enumerable.Range(0 * Reads++, 3)];
    }

    [LinearProgram]
    public sealed partial class Forwarded
    {
        readonly double[] state = new double[2];

        [Variable(Max = 10)] public double X { get => state[0]; set => state[0] = value; }
        [Variable(Max = 10)] public double Y { get => state[1]; set => state[1] = value; }

        [Constraint] bool Cap => X + state[1] <= 4;

        [Maximize] public double Goal => X + Y;
    }
}

internal static class ModernExtensions
{
    extension(MeaningTests.Modern model)
    {
        public double Used => model.Y;
    }
}
