using System.Diagnostics;
using System.Numerics;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> VectorAt(this double[] items, int index)
    {
        Debug.Assert(index + Vector<double>.Count <= items.Length, "The vector ends outside the array.");
        return Vector.LoadUnsafe(ref items.At(index));
    }

    /// <summary>A run of entries times a dense vector. Two sums hide each other's latency.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(int[] indexes, double[] entries, int start, int end, double[] dense)
    {
        ref int index = ref MemoryMarshal.GetArrayDataReference(indexes);
        ref double entry = ref MemoryMarshal.GetArrayDataReference(entries), factor = ref MemoryMarshal.GetArrayDataReference(dense);
        double first = 0, second = 0;
        nint place = start;
        for (; place + 1 < end; place += 2)
        {
            first += Unsafe.Add(ref entry, place) * Unsafe.Add(ref factor, Unsafe.Add(ref index, place));
            second += Unsafe.Add(ref entry, place + 1) * Unsafe.Add(ref factor, Unsafe.Add(ref index, place + 1));
        }

        if (place < end)
            first += Unsafe.Add(ref entry, place) * Unsafe.Add(ref factor, Unsafe.Add(ref index, place));
        return first + second;
    }

    /// <summary>Adds a multiple of a run of entries, whose indexes all differ, to a dense vector. Each group is read before any of it is written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(int[] indexes, double[] entries, int start, int end, double factor, double[] dense)
    {
        ref int index = ref MemoryMarshal.GetArrayDataReference(indexes);
        ref double entry = ref MemoryMarshal.GetArrayDataReference(entries), total = ref MemoryMarshal.GetArrayDataReference(dense);
        nint place = start;
        for (; place + 3 < end; place += 4)
        {
            nint first = Unsafe.Add(ref index, place), second = Unsafe.Add(ref index, place + 1), third = Unsafe.Add(ref index, place + 2), fourth = Unsafe.Add(ref index, place + 3);
            double sum1 = Unsafe.Add(ref total, first) + (factor * Unsafe.Add(ref entry, place)), sum2 = Unsafe.Add(ref total, second) + (factor * Unsafe.Add(ref entry, place + 1));
            double sum3 = Unsafe.Add(ref total, third) + (factor * Unsafe.Add(ref entry, place + 2)), sum4 = Unsafe.Add(ref total, fourth) + (factor * Unsafe.Add(ref entry, place + 3));
            Unsafe.Add(ref total, first) = sum1;
            Unsafe.Add(ref total, second) = sum2;
            Unsafe.Add(ref total, third) = sum3;
            Unsafe.Add(ref total, fourth) = sum4;
        }

        for (; place < end; place++)
            Unsafe.Add(ref total, Unsafe.Add(ref index, place)) += factor * Unsafe.Add(ref entry, place);
    }
}
