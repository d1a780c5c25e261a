using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Numbers by which rows and columns are known again in a later solve. Two that collide only make a warm start worse.</summary>
internal static class Signature
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of(long earlier, int part)
    {
        ulong mixed = unchecked((((ulong)earlier * 0xBF58476D1CE4E5B9) + (uint)part + 1) * 0x9E3779B97F4A7C15);
        return unchecked((long)(mixed ^ (mixed >> 32)));
    }
}
