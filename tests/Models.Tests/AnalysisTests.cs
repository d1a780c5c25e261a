using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public partial class AnalysisTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void TheWorkshopHasItsTextbookRanges()
    {
        var shop = new Workshop();
        shop.Solve();
        shop.Wood = 0;

        Workshop.AnalysisView analysis = shop.Analysis;
        AssertRange(225, 450, analysis.WoodLimit.LimitRange);
        AssertRange(350, 800, analysis.Labour.LimitRange);
        AssertRange(20, 160.0 / 3, analysis.Chairs.CostRange);
        AssertRange(67.5, 180, analysis.Tables.CostRange);
        Assert.Equal((true, 0, true, false), (analysis.Chairs.IsBasic, analysis.Chairs.ReducedCost, analysis.IsUnique, analysis.IsDegenerate));
        Assert.Equal((0, 0), (analysis.Conflict.Count, analysis.Ray.Count));
        Assert.Equal(
            """
            Workshop is optimal: the greatest value of Profit is 2200.
            Chairs = 24 and Tables = 14.
            Labour binds: each unit added to its right side raises Profit by 4.
            WoodLimit binds: each unit added to its right side raises Profit by 1.
            """,
            analysis.Explain());
    }

    [Fact]
    public void AVariableAtItsBoundHasAReducedCost()
    {
        var shop = new Workshop { ChairPrice = 10 };
        shop.Solve();
        Assert.Equal((false, 40), (shop.Analysis.Tables.IsBasic, shop.Analysis.Tables.ReducedCost));
        AssertRange(40, Infinity, shop.Analysis.Tables.CostRange);
        AssertRange(350, Infinity, shop.Analysis.Labour.LimitRange);
        Assert.Equal((100, false), (shop.Analysis.Labour.Slack, shop.Analysis.Labour.IsBinding));
    }

    [Fact]
    public void PricesFollowTheComparisonAsWritten()
    {
        var model = new Sides();
        model.Solve();
        Sides.AnalysisView analysis = model.Analysis;
        Assert.Equal(
            [1, -1, 1.5, -1, 2, 0],
            [analysis.Right.ShadowPrice, analysis.Left.ShadowPrice, analysis.Bound.ShadowPrice, analysis.Range.ShadowPrice, analysis.Both.ShadowPrice, analysis.C.ReducedCost],
            Close.Numbers);
        AssertRange(0, Infinity, analysis.Left.LimitRange);
        AssertRange(0, Infinity, analysis.Bound.LimitRange);
        AssertRange(0, 9, analysis.Range.LimitRange);
        Assert.True(analysis.C.IsBasic);
    }

    [Fact]
    public void FamiliesAreIndexedAndNamedAsInTheModel()
    {
        var plan = new Transport();
        plan.Solve();
        Assert.Equal(("Ship[1,0]", 3), (plan.Analysis.Ship[1, 0].Name, plan.Analysis.Ship[1, 0].ReducedCost));
        Assert.Equal(["MeetsDemand[0]", "MeetsDemand[1]", "MeetsDemand[2]"], plan.Analysis.MeetsDemand.Select(static row => row.Name));
        Assert.Contains("MeetsDemand[3]", Assert.Throws<ArgumentOutOfRangeException>(() => plan.Analysis.MeetsDemand[3]).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => plan.Analysis.Ship[1]);
    }

    [Fact]
    public void AConflictNamesConstraintsAndBoundsForTheDataAtHand()
    {
        var shop = new Workshop { Wood = -5 };
        shop.Solve();
        shop.Wood = 400;
        Assert.Equal(["WoodLimit", "Chairs >= 0", "Tables >= 0"], shop.Analysis.Conflict.Select(static member => member.ToString()));
        Assert.StartsWith("Workshop is infeasible: WoodLimit with 5 × (Chairs >= 0) and 20 × (Tables >= 0) gives 0 <= -5.", shop.Analysis.Explain(), StringComparison.Ordinal);
        Assert.Equal(double.NaN, shop.Analysis.Labour.LimitRange.Lower);
    }

    [Fact]
    public void ARayNamesWhatMoves()
    {
        var shop = new Workshop { Wood = Infinity, Hours = Infinity };
        shop.Solve();
        Assert.Equal((1, 0), (shop.Analysis.Ray["Chairs"], shop.Analysis.Ray["Tables"]));
        Assert.Equal("Workshop is unbounded: Profit rises without end.\nNo constraint stops a step in which Chairs grows by 1.", shop.Analysis.Explain());
    }

    [Fact]
    public void ARowWhoseConditionFailsHasNoLimit()
    {
        var model = new Switched();
        var exact = new ExactSwitched();
        foreach (bool isOn in (bool[])[true, false])
        {
            (model.IsOn, exact.IsOn) = (isOn, isOn);
            model.Resolve();
            exact.Resolve();
            Assert.Equal((isOn ? 1 : 0.5, isOn ? 6 : Infinity), (model.Analysis.Either.ShadowPrice, model.Analysis.Only.Slack));
            Assert.Equal((isOn ? 1 : new Rational(1, 2), isOn ? 6 : (Rational?)null), (exact.Analysis.Either.ShadowPrice, exact.Analysis.Only.Slack));
            Assert.Contains("Either binds", model.Analysis.Explain(), StringComparison.Ordinal);
        }
    }

    private static void AssertRange(double lower, double upper, Interval actual) => Assert.Equal([lower, upper], [actual.Lower, actual.Upper], Close.Numbers);

    [LinearProgram]
    private sealed partial class Sides
    {
        public double Need = 4;

        [Variable] public double A, B, C, D, E, Spare;

        [Constraint] bool Right => A + Spare >= Need;
        [Constraint] bool Left => Need <= B + Spare;
        [Constraint] bool Bound => 2 * C >= Need;
        [Constraint] bool Range => Need <= D + Spare && D + Spare <= 9;
        [Constraint] bool Both => E == Need - Spare;

        [Minimize] public double Cost => A + B + 3 * C + D + 2 * E + 100 * Spare;
    }

    [LinearProgram]
    private sealed partial class Switched
    {
        public bool IsOn;

        [Variable] public double X;

        [Constraint] bool Either => IsOn ? X <= 3 : 2 * X <= 4;
        [Constraint] bool Only => !IsOn || X <= 9;

        [Maximize] public double Most => Sum(1, _ => X);
    }

    [LinearProgram]
    private sealed partial class ExactSwitched
    {
        public bool IsOn;

        [Variable] public Rational X;

        [Constraint] bool Either => IsOn ? X <= 3 : 2 * X <= 4;
        [Constraint] bool Only => !IsOn || X <= 9;

        [Maximize] public Rational Most => X;
    }
}
