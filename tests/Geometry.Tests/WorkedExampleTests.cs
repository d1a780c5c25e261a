using static SimplexGen.Geometry.Tests.Shapes;

namespace SimplexGen.Geometry.Tests;

public class WorkedExampleTests
{
    private static readonly Polyhedron Solid = AtLeast("1 0 0 0, 0 1 0 0, 0 0 1 0, -1 -1 -1 -4, -1 0 0 -2, 0 0 -1 -3, 0 -3 -1 -6");

    [Fact]
    public void TheSolid()
    {
        AssertSame(Vectors("0 0 0, 2 0 0, 0 2 0, 0 0 3, 2 0 2, 1 0 3, 2 2 0, 0 1 3"), Solid.Vertices());
        AssertSame(Vectors("2 2 0, 0 1 3"), Solid.Vertices().Where(Solid.IsDegenerateVertex));
        Assert.Equal([8, 13, 7], Solid.FaceLattice().FVector);
        VertexGraph graph = Solid.VertexGraph();
        Assert.Equal((13, 2, 4), (graph.Edges.Count, graph.Diameter, graph.HirschBound));
        Assert.Equal(Vectors("0 1 3"), Solid.OptimalFace([-1, -14, -6], ObjectiveSense.Minimize).Vertices());
    }

    [Theory]
    [InlineData(PivotRule.Dantzig, "(2,7) (3,4)")]
    [InlineData(PivotRule.Bland, "(1,5) (2,4) (5,7) (3,1)")]
    public void PivotsOnTheSolid(PivotRule rule, string expected)
    {
        RationalVector cost = [-1, -14, -6];
        VertexBasis basis = Solid.BasisAt([0, 0, 0]);
        List<string> pivots = [];
        int Number(int position) => basis.Inequalities[position].Name![0] - '0';
        while (Enumerable.Range(0, 3).Where(position => cost.Dot(basis.Directions[position]) < 0).ToArray() is [_, ..] improving)
        {
            int chosen = improving.MinBy(position => rule == PivotRule.Dantzig ? cost.Dot(basis.Directions[position]) : Number(position)), entering = Number(chosen);
            basis = basis.Pivot(chosen)!;
            pivots.Add($"({entering},{Number(chosen)})");
        }

        Assert.Equal((expected, -32), (string.Join(' ', pivots), cost.Dot(basis.Vertex)));
    }

    [Fact]
    public void ThePolygon()
    {
        Polyhedron polygon = AtLeast("2 1 1, 1 2 1, 1 1 1, 1 -1 -1, -3 -2 -6");
        AssertSame(Vectors("0 1, 1 0, 5/2 -3/4, 4/5 9/5"), polygon.Vertices());
        Assert.Equal(["1", "3", "4"], polygon.ActiveInequalities([0, 1]).Select(static side => side.Name));
        Assert.Equal(["2", "3", "4", "5"], polygon.Facets().Select(static side => side.Name));
        Assert.Equal(Vector("1/2 1/2"), polygon.NearestPoint([0, 0]));
    }

    [Fact]
    public void TheUnboundedRegion()
    {
        Polyhedron region = AtLeast("1 2 2, 2 1 2, 1 -1 -2, 1 0 0, 0 1 0");
        AssertSame(Vectors("0 2, 2/3 2/3, 2 0"), region.Vertices());
        AssertSame(Vectors("1 0, 1 1"), region.Rays());
        Assert.Equal((true, true, false), (region.IsDegenerateVertex([0, 2]), region.AreAdjacent([0, 2], Vector("2/3 2/3")), region.AreAdjacent([0, 2], [2, 0])));
        Edge edge = region.EdgeThrough(Vector("1/3 4/3"))!;
        AssertSame(Vectors("0 2, 2/3 2/3"), [edge.Start, edge.End]);
    }

    [Fact]
    public void BasicOrNot()
    {
        Polyhedron first = Standard("1 1 4 12 2 16, 0 1 1 3 -4 4"), second = Standard("1 0 3 1 2 6, 0 1 4 2 1 8");
        Assert.Equal((true, true, false), (first.IsVertex([12, 4, 0, 0, 0]), first.Contains([0, 0, 1, 1, 0]), first.IsVertex([0, 0, 1, 1, 0])));
        Assert.Equal((true, false, true), (second.IsVertex([6, 8, 0, 0, 0]), second.IsDegenerateVertex([6, 8, 0, 0, 0]), second.IsDegenerateVertex([0, 0, 2, 0, 0])));
    }

    [Fact]
    public void Purification()
    {
        Polyhedron region = Standard("1 0 1 -3 -6 12 2, -1 2 1 -1 17 18 10, 0 1 1 -2 8 -5 6, 0 1 1 -2 -9 -6 6");
        Polyhedron face = region.SmallestFace([1, 2, 10, 3, 0, 0]);
        Assert.Equal(2, face.Dimension);
        Assert.Contains(region.Purify([1, 2, 10, 3, 0, 0]), face.Vertices());
    }

    [Theory]
    [InlineData("1 -1 -1 1 -2 -8, 0 1 2 3 8 16, -1 1 1 8 -9 8", "5 10 3 0 0", "8 16 0 0 0, 0 0 8 0 0")]
    [InlineData("1 0 0 -1 1 17 -10, 0 1 -1 0 2 18 -4, 0 0 1 -1 3 19 -4", "2 4 8 12 0 0", "0 2 6 10 0 0, 1 1 1 1 0 0")]
    [InlineData("1 0 0 1 1 17 14, 0 1 -1 2 2 18 20, 0 0 1 -1 3 19 -4", "2 4 8 12 0 0", "0 2 10 14 0 0, 10 12 0 4 0 0")]
    public void OnWhichEdge(string rows, string point, string endsOrStartAndDirection)
    {
        Edge edge = Standard(rows).EdgeThrough(Vector(point))!;
        AssertSame(Vectors(endsOrStartAndDirection), [edge.Start, edge.End ?? edge.Direction]);
    }

    [Fact]
    public void Lineality()
    {
        RationalVector[] rows = Vectors("1 -1 0 -1, 0 1 1 -1, 1 0 2 -1, -1 -2 -6 1, -9 -1 -23 6, -2 0 -5 1");
        var reduction = new ColumnReduction(4, rows);
        Assert.Equal(3, reduction.Rank);
        Assert.Equal(Vectors("1 0 0 0, 0 1 0 0, 0 0 1 0"), reduction.Reduced.Take(3));
        Assert.Equal(Vectors("3 2 -1 1"), Polyhedron.FromConstraints(4, rows.Select(static row => Halfspace.AtLeast(row, 0))).LinealitySpace().Basis);
        Assert.Equal(Vectors("-1 1 1"), Subspace.SpannedBy(3, Vectors("0 1 -1, 1 -1 2, 1 0 1")).OrthogonalSpace().Basis);
        Assert.Equal((true, false), (reduction.Kernel.Contains([-6, -4, 2, -2]), reduction.Kernel.Contains([1, 0, 0, 0])));
    }

    [Fact]
    public void TheDualOfACyclicPolytopeReachesTheUpperBound()
    {
        RationalVector[] curve = [.. Enumerable.Range(-8, 16).Select(static t => new RationalVector([.. Enumerable.Range(1, 9).Select(power => (Rational)System.Numerics.BigInteger.Pow(t, power))]))];
        RationalVector centre = new Rational(1, 16) * curve.Aggregate(static (sum, point) => sum + point);
        Assert.Equal(660, Polyhedron.FromGenerators(9, curve.Select(point => point - centre)).Polar().Vertices().Count);
        Assert.Equal([660, 2, 7, 10], new[] { (9, 16), (1, 2), (2, 7), (3, 7) }.Select(static size => (int)Polyhedron.MostVertices(size.Item1, size.Item2)));
    }
}
