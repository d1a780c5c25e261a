using System.Globalization;

namespace SimplexGen.Geometry.Tests;

/// <summary>Short ways to write polyhedra, and seeded random ones.</summary>
internal static class Shapes
{
    /// <summary>Reads "1 2, 3 4" as two vectors.</summary>
    public static RationalVector[] Vectors(string text) => [.. text.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Vector)];

    public static RationalVector Vector(string text) => [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(static number => Rational.Parse(number))];

    /// <summary>Each row holds coefficients and then the least value of their sum.</summary>
    public static Polyhedron AtLeast(string rows) => Polyhedron.FromConstraints(
        Vectors(rows)[0].Count - 1, Vectors(rows).Select(static (row, index) => Halfspace.AtLeast([.. row.SkipLast(1)], row[^1], (index + 1).ToString(CultureInfo.InvariantCulture))));

    /// <summary>Equations, each with its right side last, on variables that are at least zero.</summary>
    public static Polyhedron Standard(string rows)
    {
        int dimension = Vectors(rows)[0].Count - 1;
        return Polyhedron.FromConstraints(
            dimension,
            Enumerable.Range(0, dimension).Select(axis => Halfspace.AtLeast(RationalVector.Unit(dimension, axis), 0)),
            Vectors(rows).Select(static row => new Hyperplane([.. row.SkipLast(1)], row[^1])));
    }

    public static Polyhedron Cube(int dimension) => Polyhedron.FromConstraints(dimension, Enumerable.Range(0, dimension)
        .SelectMany(axis => new[] { new Halfspace(RationalVector.Unit(dimension, axis), 1), Halfspace.AtLeast(RationalVector.Unit(dimension, axis), -1) }));

    /// <summary>Small numbers make empty, flat, degenerate and non-pointed sets common.</summary>
    public static Polyhedron Draw(Random random, int dimension)
    {
        int range = random.Next(1, 4);
        RationalVector[] Some(int least, int most) => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => Draw(random, dimension, range))];
        return random.Next(3) == 0
            ? Polyhedron.FromGenerators(dimension, Some(0, 8), Some(0, 2 * random.Next(2)), Some(0, random.Next(3) / 2))
            : Polyhedron.FromConstraints(dimension, Some(0, 10).Select(normal => new Halfspace(normal, random.Next(-1, 5))), Some(0, random.Next(3) / 2).Select(normal => new Hyperplane(normal, random.Next(2))));
    }

    public static RationalVector Draw(Random random, int dimension, long range) => [.. Enumerable.Range(0, dimension).Select(_ => (Rational)random.NextInt64(-range, range + 1))];

    public static void AssertSame<T>(IEnumerable<T> expected, IEnumerable<T> actual) =>
        Assert.Equal(expected.Select(static item => item!.ToString()).Order(StringComparer.Ordinal), actual.Select(static item => item!.ToString()).Order(StringComparer.Ordinal));
}
