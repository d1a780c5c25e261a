using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>A variable, or an array of them in row-major order, with its declared bounds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VariableGroup(string name, double min, double max, int[] lengths) : MemberGroup(name, CountOf(lengths))
{
    internal double Min { get; } = min;

    internal double Max { get; } = max;

    internal override int OffsetOf(ReadOnlySpan<int> indexes)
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

    internal override ReadOnlySpan<int> IndexesAt(int offset)
    {
        int[] indexes = new int[lengths.Length];
        for (int dimension = lengths.Length - 1; dimension >= 0; dimension--)
            (offset, indexes[dimension]) = Math.DivRem(offset, lengths[dimension]);
        return indexes;
    }

    private static int CountOf(int[] lengths)
    {
        int count = 1;
        foreach (int length in lengths)
            count = checked(count * length);
        return count;
    }
}
