using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>Short runs of doubles whose length is data. The last vector overlaps the one before, which is quicker than a call or a loop for the rest.</summary>
internal static class Runs
{
    private const int Lanes = 4;

    /// <summary>Past this many bytes, the library's comparison repays its call.</summary>
    private const int LongestShortRun = 256;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(ref double destination, nint count, double value)
    {
        if (count >= Lanes)
        {
            Vector256<double> values = Vector256.Create(value);
            for (nint index = 0; index < count - Lanes; index += Lanes)
                values.StoreUnsafe(ref destination, (nuint)index);
            values.StoreUnsafe(ref destination, (nuint)(count - Lanes));
        }
        else if (count > 0)
        {
            destination = destination.At(count >> 1) = destination.At(count - 1) = value;
        }
    }

    /// <summary>The two must not overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double source, ref double destination, nint count, bool negates = false)
    {
        if (count >= Lanes)
        {
            for (nint index = 0; index < count - Lanes; index += Lanes)
                CopyVector(ref source, ref destination, index, negates);
            CopyVector(ref source, ref destination, count - Lanes, negates);
        }
        else if (count > 0)
        {
            destination = negates ? -source : source;
            destination.At(count >> 1) = negates ? -source.At(count >> 1) : source.At(count >> 1);
            destination.At(count - 1) = negates ? -source.At(count - 1) : source.At(count - 1);
        }
    }

    /// <summary>False for bytes that are too few or too many to be compared here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsShortAndSame(ref byte own, ref byte other, long length)
    {
        if ((ulong)(length - Vector256<byte>.Count) > LongestShortRun)
            return false;

        nuint last = (nuint)(length - Vector256<byte>.Count);
        Vector256<byte> difference = Vector256.LoadUnsafe(ref own, last) ^ Vector256.LoadUnsafe(ref other, last);
        for (nuint index = 0; index < last; index += (nuint)Vector256<byte>.Count)
            difference |= Vector256.LoadUnsafe(ref own, index) ^ Vector256.LoadUnsafe(ref other, index);
        return difference == Vector256<byte>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyVector(ref double source, ref double destination, nint index, bool negates)
    {
        Vector256<double> values = Vector256.LoadUnsafe(ref source, (nuint)index);
        (negates ? -values : values).StoreUnsafe(ref destination, (nuint)index);
    }
}
