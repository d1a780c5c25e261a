using System.Globalization;
using static SimplexGen.Geometry.Tests.Shapes;

namespace SimplexGen.Geometry.Tests;

public class ConversionTests
{
    public static TheoryData<string> Files => [.. Corpus.Table("polyhedra").Select(static row => row["file"])];

    [CorpusTheory]
    [MemberData(nameof(Files))]
    public void PublicFilesGiveTheirCounts(string file)
    {
        IReadOnlyDictionary<string, string> row = Corpus.Table("polyhedra").Single(row => row["file"] == file);
        int Expected(string column) => int.Parse(row[column], CultureInfo.InvariantCulture);
        Polyhedron shape = PolyhedronFile.Read(Corpus.PathOf("polyhedra", file));
        Assert.Equal(Expected("dim"), shape.Dimension);
        if (row["representation"] == "V")
        {
            Assert.Equal((Expected("facets"), Expected("equations")), (shape.Facets().Count, shape.Equations.Count));
            return;
        }

        Assert.Equal((Expected("vertices"), Expected("rays"), Expected("lines")), (shape.Vertices().Distinct().Count(), shape.Rays().Count, shape.LinealitySpace().Dimension));
        Assert.All(shape.Vertices().Where(static (_, index) => index % 97 == 0), vertex => Assert.Equal(Expected("lines"), shape.SmallestFace(vertex).Dimension));
    }

    /// <summary>The ranges take the pivots through one word, two, many, and past what a double holds.</summary>
    [Theory]
    [InlineData(1, 600)]
    [InlineData(1 << 12, 60)]
    [InlineData(1 << 24, 60)]
    [InlineData(long.MaxValue / 2, 30)]
    public void AllMethodsAgree(long range, int trials)
    {
        var random = new Random(trials);
        for (int trial = 0; trial < trials; trial++)
        {
            int dimension = random.Next(2, 6);
            Rational stretch = trial % 5 == 4 ? System.Numerics.BigInteger.Pow(range, 8) : 1;
            Polyhedron shape = Polyhedron.FromConstraints(dimension, Enumerable.Range(0, random.Next(3, 14))
                .Select(_ => new Halfspace((stretch * Draw(random, dimension, range)) + Draw(random, dimension, 1), random.NextInt64(2) * random.NextInt64(range + 1))));
            Generator[][] found = [.. Enum.GetValues<ConversionMethod>().Select(method => shape.WithOptions(new() { Method = method }).EnumerateGenerators().ToArray())];
            AssertSame(found[0], found[1]);
            AssertSame(found[0], found[2]);
            Assert.Distinct(found[0]);
        }
    }

    [Fact]
    public void ASearchDeeperThanItsCacheFindsItsWayBack()
    {
        // A prism over a polygon of 150 sides.
        Polyhedron prism = Polyhedron.FromConstraints(3, [.. Enumerable.Range(-75, 149).Select(static t => new Halfspace([2 * t, -1, 0], t * t)), new([0, 1, 0], 9999), new([0, 0, 1], 1), new([0, 0, -1], 1)]);
        Assert.Equal(300, prism.WithOptions(new() { Method = ConversionMethod.ReverseSearch }).Vertices().Count(prism.IsVertex));
    }

    [Fact]
    public void VerticesStreamFromASetTooLargeToList() => Assert.Equal(1000, Cube(60).EnumerateGenerators().Take(1000).Distinct().Count());

    [Theory]
    [InlineData(ConversionMethod.Automatic)]
    [InlineData(ConversionMethod.ReverseSearch)]
    [InlineData(ConversionMethod.DoubleDescription)]
    public void LongWorkCanBeCancelled(ConversionMethod method)
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.Throws<OperationCanceledException>(() => Cube(40).WithOptions(new() { Method = method, CancellationToken = soon.Token }).Vertices());
    }

    [Fact]
    public void ALimitStopsEachKindOfList()
    {
        Polyhedron cube = Cube(4).WithOptions(new() { MaxResults = 16 });
        Assert.Equal(16, cube.Vertices().Count);
        Assert.Equal(16, Assert.Throws<GeometryLimitException>(cube.FaceLattice).Limit);
        Assert.Throws<GeometryLimitException>(() => cube.WithOptions(new() { MaxResults = 15 }).Vertices());
        Assert.Throws<GeometryLimitException>(() => Polyhedron.FromGenerators(4, cube.Vertices()).WithOptions(new() { MaxResults = 7 }).Facets());
    }
}
