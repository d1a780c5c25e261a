using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SimplexGen.CompilerServices;

/// <summary>Most dense rows and objectives name their columns one after another, and can then be copied a vector at a time.</summary>
internal static class TermRuns
{
    /// <summary>
    /// Writes each coefficient, times a sign, at the place of its own index. False if the columns are not 0, 1, 2…,
    /// and what was written is then of no use.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopy(ReadOnlySpan<LoadedTerm> terms, double sign, ref double destination)
    {
        if (!Avx2.IsSupported || terms.IsEmpty || terms[^1].Column != terms.Length - 1)
            return false;

        ref long words = ref Unsafe.As<LoadedTerm, long>(ref MemoryMarshal.GetReference(terms));
        Vector256<long> expected = Vector256.Create(0L, 1, 2, 3), difference = Vector256<long>.Zero;
        nint whole = terms.Length & -4;
        for (nint index = 0; index < whole; index += 4, expected += Vector256.Create(4L))
        {
            // Loads of one term at a time follow the stores that wrote them, and so don't stall.
            ref long first = ref words.At(2 * index);
            Vector256<long> even = Vector256.Create(Vector128.LoadUnsafe(ref first, 0), Vector128.LoadUnsafe(ref first, 4));
            Vector256<long> odd = Vector256.Create(Vector128.LoadUnsafe(ref first, 2), Vector128.LoadUnsafe(ref first, 6));
            (Avx.UnpackLow(even.AsDouble(), odd.AsDouble()) * sign).StoreUnsafe(ref destination, (nuint)index);
            difference |= Avx.UnpackHigh(even.AsDouble(), odd.AsDouble()).AsInt64() ^ expected;
        }

        long rest = 0;
        for (int index = (int)whole; index < terms.Length; index++)
            (destination.At(index), rest) = (sign * terms[index].Coefficient, rest | (terms[index].Column ^ index));
        return rest == 0 && difference == Vector256<long>.Zero;
    }
}
