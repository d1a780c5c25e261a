using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The steps of reading a table of bases, generated or learned.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TableSteps<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Keeps the best of the scores so far, each tagged with its basis, and moves the tags on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rank(TLanes scores, ref TLanes best, ref TLanes tags)
    {
        best = TLanes.Max(best, Ranking<TLanes>.Key(scores, tags));
        tags = Ranking<TLanes>.NextTags(tags);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes FirstTags() => Ranking<TLanes>.FirstTags;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Winner(TLanes best) => Ranking<TLanes>.PositionOf(TLanes.Largest(best));

    /// <summary>Stores values, moved within their bounds, and duals. Gives the lanes where they are complementary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Put<TShape>(Workspace<TShape> work, nint index, TLanes values, TLanes duals)
        where TShape : struct, IShape
    {
        TLanes lower = TLanes.Load(ref work.Problem.Lower, index), upper = TLanes.Load(ref work.Problem.Upper, index);
        values = TLanes.Max(TLanes.Min(values, upper), lower) + TLanes.Zero;
        TLanes.Store(values, ref work.Solution.Values, index);
        TLanes.Store(duals, ref work.Solution.Duals, index);
        return AnswerCheck.IsComplementary(values, duals, lower, upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(TLanes mask) => Masks.All(mask);
}
