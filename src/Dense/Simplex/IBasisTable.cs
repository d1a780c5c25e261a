using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Every basis of a tiny model that can be optimal, with its answer worked out at compile time as a linear function of the data.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBasisTable
{
    static abstract int BasisCount { get; }

    /// <summary>For each basis, the pivots that lead to it from the starting basis, then its nonbasic variables.</summary>
    static abstract long[] Bases { get; }

    /// <summary>Tests every basis at once. The result is out of range if the data is not finite.</summary>
    static abstract nint ChooseBasis(ref double cells);

    /// <summary>Writes a basis's values and duals. True if they are complementary.</summary>
    static abstract bool ReadAnswer(ref double cells, nint basis);
}
