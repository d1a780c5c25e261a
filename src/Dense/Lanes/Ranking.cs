using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Finds the position of the highest score with no branch. Each score's lowest bits are replaced by a tag that falls
/// as the position rises, so one maximum gives both the score and its position, and ties go to the first.
/// </summary>
internal static class Ranking<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const long TagMask = DenseLayout.MostPositions - 1;

    // A zero score with a tag is subnormal, and so is below this.
    private const double LeastScore = 1e-300;

    public static TLanes FirstTags
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TLanes.Indexes ^ TLanes.OfBits(TagMask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes NextTags(TLanes tags) => TLanes.AddBits(tags, TLanes.OfBits(-TLanes.Count));

    /// <summary>Tags scores that are positive where <paramref name="eligible"/> is set; the others become zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Key(TLanes score, TLanes eligible, TLanes tags) => (score & (eligible & TLanes.OfBits(~TagMask))) | tags;

    /// <summary>Tags finite scores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Key(TLanes score, TLanes tags) => (score & TLanes.OfBits(~TagMask)) | tags;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCandidate(double key) => key > LeastScore;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint PositionOf(double key) => (nint)(~BitConverter.DoubleToInt64Bits(key) & TagMask);

    /// <summary>The position of the best key, or -1 if nothing was eligible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Winner(TLanes best)
    {
        double key = TLanes.Largest(best);
        return IsCandidate(key) ? PositionOf(key) : -1;
    }
}
