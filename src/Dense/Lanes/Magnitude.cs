using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The sizes of doubles as integers, whose least and greatest are found with no branch. NaN is the greatest.</summary>
internal static class Magnitude
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Rank(double number) => BitConverter.DoubleToUInt64Bits(number) << 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RankWithZeroLast(double number) => unchecked(Rank(number) - 1);
}
