using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Copies a run of a data array, times 1 or -1, into cells. Reading its first and last element checks all the indexes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DataArrays
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double destination, int count, int sign, double[] array, int first)
    {
        _ = array[first + count - 1];
        Copy(ref destination, count, ref array[first], sign < 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double destination, int count, int sign, double[,] array, int row, int first)
    {
        _ = array[row, first + count - 1];
        Copy(ref destination, count, ref array[row, first], sign < 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Copy(ref double destination, int count, ref double source, bool negates = false)
    {
        nint whole = Vector.IsHardwareAccelerated ? count - (count % Vector<double>.Count) : 0;
        for (nint index = 0; index < whole; index += Vector<double>.Count)
        {
            Vector<double> values = Vector.LoadUnsafe(ref source, (nuint)index);
            (negates ? -values : values).StoreUnsafe(ref destination, (nuint)index);
        }

        for (nint index = whole; index < count; index++)
            Unsafe.Add(ref destination, index) = negates ? -Unsafe.Add(ref source, index) : Unsafe.Add(ref source, index);
    }
}
