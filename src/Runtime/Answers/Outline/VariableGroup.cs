using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>The columns of one variable, with its declared bounds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VariableGroup : MemberGroup
{
    private protected VariableGroup(string name, int count, double min, double max)
        : base(name, count) => (Min, Max) = (min, max);

    internal double Min { get; }

    internal double Max { get; }
}

/// <summary>A single variable, or an array of them in row-major order.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ArrayGroup(string name, double min, double max, int[] lengths) : VariableGroup(name, lengths.Aggregate(1, static (count, length) => checked(count * length)), min, max)
{
    /// <summary>-1 if an index is out of range.</summary>
    internal static int OffsetIn(int[] lengths, ReadOnlySpan<int> indexes)
    {
        if (indexes.Length != lengths.Length)
            return -1;

        int offset = 0;
        for (int dimension = 0; dimension < lengths.Length; dimension++)
        {
            if ((uint)indexes[dimension] >= lengths[dimension])
                return -1;
            offset = (offset * lengths[dimension]) + indexes[dimension];
        }

        return offset;
    }

    internal override int OffsetOf(ReadOnlySpan<int> indexes) => OffsetIn(lengths, indexes);

    internal override ReadOnlySpan<int> IndexesAt(int offset)
    {
        int[] indexes = new int[lengths.Length];
        for (int dimension = lengths.Length - 1; dimension >= 0; dimension--)
            (offset, indexes[dimension]) = Math.DivRem(offset, lengths[dimension]);
        return indexes;
    }
}

/// <summary>Variables in rows of any lengths, with the indexes of each in rising order.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ListedGroup(string name, double min, double max, int[][] indexes) : VariableGroup(name, indexes.Length, min, max)
{
    private static readonly Comparer<int[]> InOrder = Comparer<int[]>.Create(static (left, right) => ConstraintGroup.Compare(left, right));

    internal override int OffsetOf(ReadOnlySpan<int> wanted) => Math.Max(Array.BinarySearch(indexes, wanted.ToArray(), InOrder), -1);

    internal override ReadOnlySpan<int> IndexesAt(int offset) => indexes[offset];
}
