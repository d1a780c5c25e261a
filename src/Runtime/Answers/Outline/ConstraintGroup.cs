using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The rows of one constraint. <paramref name="indexes"/> holds an equal number of indexes for each row, in rising
/// order, where <see cref="int.MinValue"/> fills up for a row that has fewer. Rows on the two sides of a condition on
/// data have the same indexes.
/// </summary>
/// <param name="name">The member's name.</param>
/// <param name="count">The number of rows.</param>
/// <param name="indexes">The rows' indexes.</param>
/// <param name="bounded">For each row, the column that it was compiled to a bound on, or -1. Null if there is none.</param>
/// <param name="reversals">For each row, its <see cref="Reversal"/>. Null if there is none.</param>
/// <param name="defines">For the rows that keep hidden variables on one side of their pieces, each one's column.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ConstraintGroup(string name, int count, int[] indexes, int[]? bounded = null, int[]? reversals = null, int[]? defines = null) : MemberGroup(name, count)
{
    internal int BoundedColumnAt(int position) => bounded?[position - First] ?? -1;

    internal int DefinedColumnAt(int position) => defines?[position - First] ?? -1;

    internal Reversal ReversalAt(int position) => (Reversal)(reversals?[position - First] ?? 0);

    internal override int OffsetOf(ReadOnlySpan<int> wanted)
    {
        int low = 0, high = Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = Compare(IndexesAt(middle), wanted) < 0 ? (middle + 1, high) : (low, middle);
        }

        if (low < Count && Compare(IndexesAt(low), wanted) == 0)
            return low;

        // The sides of a condition need not be in order with each other.
        for (int offset = 0; offset < Count; offset++)
        {
            if (Compare(IndexesAt(offset), wanted) == 0)
                return offset;
        }

        return -1;
    }

    internal override ReadOnlySpan<int> IndexesAt(int offset)
    {
        int width = indexes.Length / Count, length = width;
        while (length > 0 && indexes[(offset * width) + length - 1] == int.MinValue)
            length--;
        return indexes.AsSpan(offset * width, length);
    }

    internal static int Compare(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        for (int index = 0; index < Math.Min(left.Length, right.Length); index++)
        {
            if (left[index] != right[index])
                return left[index].CompareTo(right[index]);
        }

        return left.Length - right.Length;
    }
}
