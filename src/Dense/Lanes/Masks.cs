using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

internal static class Masks
{
    /// <summary>The four lanes for each value of four bits.</summary>
    private static ReadOnlySpan<long> Nibbles =>
    [
        0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, -1, -1, 0, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0, -1, -1, 0, -1, -1, -1, 0,
        0, 0, 0, -1, -1, 0, 0, -1, 0, -1, 0, -1, -1, -1, 0, -1, 0, 0, -1, -1, -1, 0, -1, -1, 0, -1, -1, -1, -1, -1, -1, -1,
    ];

    /// <summary>A mask of up to four lanes, from one bit each, from the bit <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Of<TLanes>(uint bits, nint first)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Load(ref Unsafe.As<long, double>(ref MemoryMarshal.GetReference(Nibbles)), (nint)((bits >> (int)first) & 15) * 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All<TLanes>(TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Bits(mask) == (1u << TLanes.Count) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<TLanes>(TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes> => (int)uint.PopCount(TLanes.Bits(mask));
}
