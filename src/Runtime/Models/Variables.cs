using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Writes answers into a model's variable arrays.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Variables
{
    /// <summary>The elements in row-major order; none for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[]? array) => array;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[,]? array) => array is null || array.Length == 0 ? default : MemoryMarshal.CreateSpan(ref array[0, 0], array.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[,,]? array) => array is null || array.Length == 0 ? default : MemoryMarshal.CreateSpan(ref array[0, 0, 0], array.Length);

    /// <summary>The count is a constant where this is inlined, and too small for a call to a general copy to pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double source, int count, Span<double> destination) =>
        DataArrays.Copy(ref MemoryMarshal.GetReference(destination[..count]), count, ref source);
}
