using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Constants that start on a cache line. A plain array doesn't, and a vector that straddles two lines takes two loads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct AlignedTable
{
    // Pinned, and kept here so that it lives as long as the address.
    private readonly double[] memory;
    private readonly nint address;

    public AlignedTable(ReadOnlySpan<double> values)
    {
        memory = GC.AllocateArray<double>(values.Length + DenseLayout.Alignment, pinned: true);
        Span<double> aligned = memory.AsSpan(DenseState.CellsToLine(ref memory[0]));
        values.CopyTo(aligned);
        address = (nint)Unsafe.AsPointer(ref aligned[0]);
    }

    public ref double First => ref *(double*)address;
}
