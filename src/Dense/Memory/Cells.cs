using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A vector is handed around as its first cell, whose address is all that the unrolled code needs.</summary>
internal static class Cells
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this ref T first, nint index)
        where T : struct => ref Unsafe.Add(ref first, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Take<T>(this ref T first, nint count)
        where T : struct => MemoryMarshal.CreateSpan(ref first, (int)count);

    /// <summary>How many cells on the next cache line begins, for as long as the collector leaves them where they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe int ToNextLine(ref double first) => (int)(-((nint)Unsafe.AsPointer(ref first) >> 3) & (DenseLayout.Alignment - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(ref double numbers, ref long places, nint count, ref double destination)
    {
        for (nint index = 0; index < count; index++)
            destination.At((nint)places.At(index)) = numbers.At(index);
    }
}
