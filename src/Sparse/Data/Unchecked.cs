using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.Sparse;

/// <summary>For the innermost loops, whose indexes all come from the engine's own lists.</summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] items, int index)
    {
        Debug.Assert((uint)index < (uint)items.Length, "The index lies outside the array.");
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)index);
    }
}
