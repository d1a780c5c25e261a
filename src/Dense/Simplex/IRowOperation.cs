using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>The heart of a pivot.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRowOperation
{
    /// <summary>Whether <see cref="Eliminate"/> also adds up the squared length of each column.</summary>
    static abstract bool KeepsWeights { get; }

    /// <summary>
    /// Adds a multiple of the pivot row to each of the rows from <paramref name="tableau"/> on whose bit is set, and
    /// gives it its entry in the column of the leaving variable. Rows are <paramref name="width"/> apart.
    /// </summary>
    static abstract void Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width);
}
