using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

internal enum MatrixChange
{
    None,
    Coefficients,
    Structure,
}

/// <summary>Compares one load's terms with the last one's.</summary>
internal static class TermComparison
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MatrixChange Of(LoadedTerm[] before, LoadedTerm[] now, int count)
    {
        ReadOnlySpan<long> left = MemoryMarshal.Cast<LoadedTerm, long>(before.AsSpan(0, count)), right = MemoryMarshal.Cast<LoadedTerm, long>(now.AsSpan(0, count));
        ref long first = ref MemoryMarshal.GetReference(left), second = ref MemoryMarshal.GetReference(right);
        Vector256<long> pairs = Vector256<long>.Zero;
        nuint index = 0;
        for (; index + 4 <= (nuint)left.Length; index += 4)
            pairs |= Vector256.LoadUnsafe(ref first, index) ^ Vector256.LoadUnsafe(ref second, index);

        Vector128<long> bits = pairs.GetLower() | pairs.GetUpper();
        if (index < (nuint)left.Length)
            bits |= Vector128.LoadUnsafe(ref first, index) ^ Vector128.LoadUnsafe(ref second, index);
        (long coefficients, long columns) = (bits[0], bits[1]);
        return columns != 0 ? MatrixChange.Structure : coefficients != 0 ? MatrixChange.Coefficients : MatrixChange.None;
    }
}
