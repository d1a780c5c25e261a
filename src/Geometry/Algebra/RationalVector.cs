using System.Collections;
using System.Runtime.CompilerServices;
using SimplexGen.Problems;

namespace SimplexGen.Geometry;

/// <summary>A point or a direction, with exact coordinates. Write one as <c>[1, 0.5, new Rational(2, 3)]</c>.</summary>
[CollectionBuilder(typeof(RationalVector), nameof(Create))]
public sealed class RationalVector : IReadOnlyList<Rational>, IEquatable<RationalVector>
{
    internal RationalVector(Rational[] coordinates) => Coordinates = coordinates;

    /// <summary>The number of coordinates.</summary>
    public int Count => Coordinates.Length;

    /// <summary>Whether every coordinate is zero.</summary>
    public bool IsZero => Array.TrueForAll(Coordinates, Rational.IsZero);

    internal Rational[] Coordinates { get; }

    /// <summary>One coordinate, counted from 0.</summary>
    public Rational this[int index] => Coordinates[index];

    /// <summary>The vector with these coordinates.</summary>
    public static RationalVector Create(ReadOnlySpan<Rational> coordinates) => new(coordinates.ToArray());

    /// <summary>The origin.</summary>
    public static RationalVector Zero(int dimension) => new(new Rational[Dimensions.NotNegative(dimension)]);

    /// <summary>The vector that is 1 on one axis and 0 on the others.</summary>
    public static RationalVector Unit(int dimension, int axis)
    {
        RationalVector unit = Zero(dimension);
        unit.Coordinates[Dimensions.Axis(axis, dimension)] = 1;
        return unit;
    }

    /// <summary>The sum.</summary>
    public static RationalVector operator +(RationalVector left, RationalVector right) => Argument.NotNull(left).Plus(1, right);

    /// <summary>The difference.</summary>
    public static RationalVector operator -(RationalVector left, RationalVector right) => Argument.NotNull(left).Plus(-1, right);

    /// <summary>The opposite direction.</summary>
    public static RationalVector operator -(RationalVector vector) => -1 * vector;

    /// <summary>A multiple.</summary>
    public static RationalVector operator *(Rational factor, RationalVector vector) => new(Array.ConvertAll(Argument.NotNull(vector).Coordinates, number => factor * number));

    /// <summary>Whether all coordinates are equal.</summary>
    public static bool operator ==(RationalVector? left, RationalVector? right) => Equals(left, right);

    /// <summary>Whether any coordinate differs.</summary>
    public static bool operator !=(RationalVector? left, RationalVector? right) => !Equals(left, right);

    /// <summary>The sum of the products of the coordinates.</summary>
    public Rational Dot(RationalVector other)
    {
        Dimensions.Require(other, Count);
        Rational sum = 0;
        for (int index = 0; index < Count; index++)
        {
            if (!Rational.IsZero(Coordinates[index]))
                sum += Coordinates[index] * other[index];
        }

        return sum;
    }

    /// <inheritdoc/>
    public bool Equals(RationalVector? other) => other is not null && Coordinates.AsSpan().SequenceEqual(other.Coordinates);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RationalVector);

    /// <inheritdoc/>
    public override int GetHashCode() => Coordinates.Aggregate(0, HashCode.Combine);

    /// <summary>The coordinates in the form <c>(1, 1/2)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Coordinates)})";

    /// <inheritdoc/>
    public IEnumerator<Rational> GetEnumerator() => ((IEnumerable<Rational>)Coordinates).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static RationalVector Sum(int dimension, IEnumerable<(RationalVector Vector, Rational Weight)> terms) =>
        terms.Aggregate(Zero(dimension), static (sum, term) => sum.Plus(term.Weight, term.Vector));

    internal RationalVector Plus(Rational factor, RationalVector other)
    {
        Dimensions.Require(other, Count);
        return Rational.IsZero(factor) ? this : new([.. Coordinates.Select((number, index) => number + (factor * other[index]))]);
    }

    /// <summary>The same direction in whole numbers with no common divisor.</summary>
    internal RationalVector InLowestTerms() => new(WholeVector.Along(Coordinates).ToRationals());
}
