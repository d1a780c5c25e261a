using System.Runtime.CompilerServices;
using SimplexGen.Problems;

namespace SimplexGen.Geometry;

/// <summary>Checks that arguments belong to the same space.</summary>
internal static class Dimensions
{
    public static int NotNegative(int dimension)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(dimension);
        return dimension;
    }

    public static int Axis(int axis, int dimension) =>
        axis >= 0 && axis < dimension ? axis : throw new ArgumentOutOfRangeException(nameof(axis), $"There is no coordinate {axis} in a space of {dimension}, counted from 0.");

    public static RationalVector Require(RationalVector vector, int dimension, [CallerArgumentExpression(nameof(vector))] string? name = null) =>
        Argument.NotNull(vector, name).Count == dimension ? vector : throw new ArgumentException($"{vector} has {vector.Count} coordinates, but the space has {dimension}.", name);

    public static RationalVector[] RequireAll(IEnumerable<RationalVector> vectors, int dimension, [CallerArgumentExpression(nameof(vectors))] string? name = null) =>
        [.. Argument.NotNull(vectors, name).Select(vector => Require(vector, dimension, name))];
}
