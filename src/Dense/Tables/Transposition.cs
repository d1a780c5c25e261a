using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

internal static class Transposition<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Writes a matrix column by column, and gives the size of its largest entry. Its height is whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Write(ref double rows, nint height, nint width, ref double columns)
    {
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < width; column++)
        {
            for (nint row = 0; row < height; row += TLanes.Count)
            {
                TLanes entries = TLanes.Gather(ref rows.At((row * width) + column), width);
                TLanes.Store(entries, ref columns, (column * height) + row);
                largest = TLanes.Max(largest, TLanes.Abs(entries));
            }
        }

        return TLanes.Largest(largest);
    }
}
