using static SimplexGen.Geometry.Tests.Shapes;

namespace SimplexGen.Geometry.Tests;

public class ModelRegionTests
{
    [Fact]
    public void ARegionKeepsTheModelsNames()
    {
        Polyhedron region = Shop().FeasibleRegion();
        Assert.Equal(["Chairs", "Tables"], region.CoordinateNames);
        Assert.Equal(["Wood", "Labour", "Chairs >= 0", "Tables >= 0", "Tables <= 18"], region.Facets().Select(static side => side.Name));
        AssertSame(Vectors("0, 18"), region.Project("Tables").Vertices());
    }

    [Fact]
    public void TheOptimalFaceHoldsEveryBestPlan() => AssertSame(Vectors("24 14, 45 0"), Shop().OptimalFace().Vertices());

    [Fact]
    public void BadArgumentsSayWhatIsWrong()
    {
        Polyhedron region = Shop().FeasibleRegion();
        static void Refuses(string reason, Func<object?> call) => Assert.Contains(reason, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
        Refuses("has 3 coordinates, but the space has 2", () => region.Contains([1, 2, 3]));
        Refuses("has 1 coordinates", () => Polyhedron.FromConstraints(2, [new([1], 0)]));
        Refuses("has 1 coordinates", () => Polyhedron.FromGenerators(2, [[0, 0]], [[1]]));
        Refuses("has 3 coordinates", () => region.Intersect(Cube(3)));
        Refuses("It breaks Wood", () => region.TangentCone([100, 0]));
        Refuses("face of dimension 2", () => region.BasisAt([1, 1]));
        Refuses("named 'Stools'", () => region.Project("Stools"));
        Refuses("no coordinate 2", () => region.Project(2));
        Refuses("twice", () => region.Project(0, 0));
    }

    private static LinearProblem Shop()
    {
        var shop = new LinearProblem();
        (Variable chairs, Variable tables) = (shop.AddVariable("Chairs"), shop.AddVariable("Tables", 0, 18));
        shop.AddConstraint("Wood", (5 * chairs) + (20 * tables) <= 400);
        shop.AddConstraint("Labour", (10 * chairs) + (15 * tables) <= 450);
        shop.Maximize((2 * chairs) + (3 * tables));
        return shop;
    }
}
