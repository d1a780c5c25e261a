using static SimplexGen.Geometry.Tests.Shapes;

namespace SimplexGen.Geometry.Tests;

/// <summary>Laws that hold for every polyhedron, on seeded draws of every kind.</summary>
public class PolyhedronProperties
{
    [Fact]
    public void TheDrawsAreOfEveryKind()
    {
        HashSet<string> kinds = [];
        ForAll((shape, _) => kinds.UnionWith(
        [
            shape.IsEmpty ? "empty" : shape.IsBounded ? "bounded" : shape.LinealitySpace().Dimension > 0 ? "lines" : "rays",
            shape.Dimension < shape.AmbientDimension ? "flat" : shape.Vertices().Any(shape.IsDegenerateVertex) ? "degenerate" : "simple",
        ]));
        Assert.Equal(7, kinds.Count);
    }

    [Fact]
    public void TheRepresentationsGoRound() => ForAll(static (shape, _) =>
    {
        Polyhedron hull = Hull(shape), minimal = Polyhedron.FromConstraints(shape.AmbientDimension, shape.Inequalities, shape.Equations).Minimal();
        Assert.True(hull.SetEquals(shape) && minimal.SetEquals(Polyhedron.FromConstraints(shape.AmbientDimension, hull.Inequalities, hull.Equations)));
        Assert.Equal((hull.Inequalities.Count, hull.Equations.Count, hull.Dimension), (minimal.Inequalities.Count, minimal.Equations.Count, shape.Dimension));
        Assert.Equal(shape.Rays().Count + shape.LinealitySpace().Dimension == 0, shape.IsBounded);
        Assert.True(shape.AffineHull().SetEquals(hull.AffineHull()) && shape.RecessionCone().SetEquals(hull.RecessionCone()));
    });

    [Fact]
    public void EulersRelationHolds() => ForAll(static (shape, _) =>
    {
        FaceLattice lattice = shape.FaceLattice();
        int lines = shape.LinealitySpace().Dimension, sum = lattice.Faces.SkipLast(1).Sum(face => (face.Dimension - lines) % 2 == 0 ? 1 : -1);
        Assert.Equal(shape.IsEmpty || shape.Rays().Count > 0 ? 0 : 1, sum);
        Assert.All(lattice.Faces, static face => Assert.Equal(face.Dimension, face.ToPolyhedron().Dimension));
        Assert.Equal(lattice.Faces.Count(face => face.Dimension == lines + 1 && face.Vertices.Count == 2), shape.VertexGraph().Edges.Count);
    });

    [Fact]
    public void TheBestVertexIsTheOptimum() => ForAll(static (shape, random) =>
    {
        RationalVector gain = Draw(random, shape.AmbientDimension, 2);
        Polyhedron best = shape.OptimalFace(gain, ObjectiveSense.Maximize);
        Assert.Equal(shape.IsEmpty || !shape.RecessionCone().Polar().Contains(gain), best.IsEmpty);
        Assert.All(best.Vertices(), vertex => Assert.Equal(shape.Vertices().Max(gain.Dot), gain.Dot(vertex)));
        foreach (RationalVector vertex in shape.Vertices().Where(shape.IsVertex))
        {
            Optimality test = shape.TestOptimality(vertex, -gain, ObjectiveSense.Minimize);
            Assert.Equal(best.Contains(vertex), test.IsOptimal);
            if (test.ImprovingEdge is { } edge)
            {
                Assert.True(gain.Dot(edge.Direction) > 0 && shape.EdgesAt(vertex).Contains(edge));
                continue;
            }

            Assert.All(test.InequalityMultipliers, static term => Assert.True(term.Weight >= 0));
            Assert.Equal(gain, RationalVector.Sum(gain.Count, [.. test.InequalityMultipliers.Select(static term => (term.Inequality.Normal, term.Weight)), .. test.EquationMultipliers.Select(static term => (term.Equation.Normal, term.Weight))]));
        }
    });

    [Fact]
    public void NeighborsAndPivotsFollowTheGraph() => ForAll(static (shape, random) =>
    {
        VertexGraph graph = shape.VertexGraph();
        foreach ((int index, RationalVector vertex) in graph.Vertices.Index().Where(found => shape.IsVertex(found.Item)))
        {
            RationalVector[] next = [.. graph.NeighborsOf(index).Select(other => graph.Vertices[other])];
            AssertSame(next, shape.Neighbors(vertex));
            AssertSame(next, graph.Vertices.Where(other => shape.AreAdjacent(vertex, other)));
            VertexBasis basis = shape.BasisAt(vertex);
            RationalVector point = PointOf(shape, random);
            Assert.Equal(point, basis.FromSlacks(basis.ToSlacks(point)));
            for (int position = 0; position < basis.Directions.Count; position++)
                Assert.True(basis.Pivot(position) is not { } pivoted || (basis.StepLength(position) == 0 ? pivoted.Vertex == vertex : next.Contains(pivoted.Vertex)));
        }
    });

    [Fact]
    public void APointIsPurifiedAndDecomposed() => ForAll(static (shape, random) =>
    {
        if (shape.IsEmpty)
            return;

        RationalVector point = PointOf(shape, random), gain = Draw(random, shape.AmbientDimension, 2);
        IReadOnlyList<(Generator Generator, Rational Weight)> terms = shape.Decompose(point);
        (Generator Generator, Rational Weight)[] positive = [.. terms.Where(static term => term.Generator.Kind != GeneratorKind.Line)];
        Assert.Equal(point, RationalVector.Sum(point.Count, terms.Select(static term => (term.Generator.Vector, term.Weight))));
        Assert.Equal(1, positive.Where(static term => term.Generator.Kind == GeneratorKind.Vertex).Aggregate(Rational.Zero, static (sum, term) => sum + term.Weight));
        Assert.True(positive.Length <= shape.Dimension + 1 && positive.All(static term => term.Weight > 0));
        Assert.Equal(shape.SmallestFace(point).Dimension == 1, shape.EdgeThrough(point) is not null);
        bool isPointed = shape.LinealitySpace().Dimension == 0;
        if (isPointed)
            Assert.Subset(shape.EnumerateGenerators().ToHashSet(), terms.Select(static term => term.Generator).ToHashSet());
        if (isPointed && shape.Vertices().Max(gain.Dot) >= gain.Dot(point))
            Assert.True(shape.Purify(point, gain, ObjectiveSense.Maximize) is var vertex && shape.IsVertex(vertex) && gain.Dot(vertex) >= gain.Dot(point));
        else
            Assert.Throws<InvalidOperationException>(() => shape.Purify(point, gain, ObjectiveSense.Maximize));
    });

    [Fact]
    public void EliminationGivesTheShadowOfTheGenerators() => ForAll(static (shape, random) =>
    {
        int[] kept = [.. Enumerable.Range(0, shape.AmbientDimension).Where(_ => random.Next(2) == 0).Reverse()];
        Polyhedron eliminated = Polyhedron.FromConstraints(shape.AmbientDimension, shape.Inequalities, shape.Equations).Project(kept), shadow = Hull(shape).Project(kept);
        Assert.True(eliminated.SetEquals(shadow));
        Assert.Equal((shadow.Inequalities.Count, shadow.Equations.Count), (eliminated.Inequalities.Count, eliminated.Equations.Count));
    });

    [Fact]
    public void TwoPolyhedraMeetOrAreSeparated() => ForAll(static (shape, random) =>
    {
        Polyhedron other = Draw(random, shape.AmbientDimension), both = shape.Intersect(other), either = shape.HullWith(other);
        Assert.True(shape.Contains(both) && other.Contains(both) && either.Contains(shape) && either.Contains(other));
        Assert.Equal(shape.Contains(other), either.SetEquals(shape));
        Assert.Equal(both.IsEmpty, shape.SeparateFrom(other) is { } side && Polyhedron.FromConstraints(shape.AmbientDimension, [side]) is var half && half.Contains(shape) && half.Intersect(other).IsEmpty);
    });

    [Fact]
    public void NoPointLiesBeyondTheNearest() => ForAll(static (shape, random) =>
    {
        RationalVector point = Draw(random, shape.AmbientDimension, 5);
        Assert.Equal(shape.Contains(point), shape.SeparateFrom(point) is null);
        if (shape.IsEmpty)
            Assert.Throws<InvalidOperationException>(() => shape.NearestPoint(point));
        else
            Assert.True(shape.NearestPoint(point) is var nearest && shape.TangentCone(nearest).DualCone().Contains(nearest - point));
    });

    [Fact]
    public void PolarityAndHomogenizationAreUndone() => ForAll(static (shape, _) =>
    {
        int dimension = shape.AmbientDimension;
        Assert.True(shape.Polar().Polar().SetEquals(shape.HullWith(Polyhedron.FromGenerators(dimension, [RationalVector.Zero(dimension)]))));
        Polyhedron Level(int height) => shape.Homogenize().Intersect(Polyhedron.FromConstraints(dimension + 1, [], [new(RationalVector.Unit(dimension + 1, dimension), height)])).Project([.. Enumerable.Range(0, dimension)]);
        Assert.True(Level(1).SetEquals(shape) && Level(0).SetEquals(shape.RecessionCone()));
    });

    private static void ForAll(Action<Polyhedron, Random> law)
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            law(Draw(random, seed % 5), random);
        }
    }

    private static Polyhedron Hull(Polyhedron shape) => Polyhedron.FromGenerators(shape.AmbientDimension, shape.Vertices(), shape.Rays(), shape.LinealitySpace().Basis);

    private static RationalVector PointOf(Polyhedron shape, Random random) => shape.NearestPoint(Draw(random, shape.AmbientDimension, 3));
}
