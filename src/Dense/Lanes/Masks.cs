using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

internal static class Masks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All<TLanes>(TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Bits(mask) == (1u << TLanes.Count) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<TLanes>(TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes> => (int)uint.PopCount(TLanes.Bits(mask));
}
