using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The bases that a tiny model of run-time size has ended at, for as long as its matrix stays the same. A search's optimum is
/// worked out again as the table would give it, so that an answer has the same bits however its basis was found.
/// </summary>
internal abstract class LearnedTable
{
    public const int MostRows = DenseLayout.NarrowSide;

    /// <summary>Past this, ranking them takes about as long as pivoting.</summary>
    private protected const int MostBases = 64;

    private protected int Count { get; set; }

    private protected bool IsMatrixRead { get; set; }

    public static bool Suits(DenseLayout layout) => layout is { Rows: > 0 and <= MostRows, Columns: <= DenseLayout.Alignment };

    /// <summary>An answer is worked out in at most 256 bits, which hold all the rows.</summary>
    public static LearnedTable For<TLanes>(bool isNarrow)
        where TLanes : unmanaged, ILanes<TLanes> => typeof(TLanes) == typeof(Lanes512) ? For<Lanes256, TLanes>(isNarrow) : For<TLanes, TLanes>(isNarrow);

    /// <summary>It asks the processor itself, and not <see cref="PinnedWidth.LanesOf"/>, so that Native AOT can leave out the other widths.</summary>
    public static LearnedTable ForWidest(bool isNarrow) =>
        Vector512.IsHardwareAccelerated ? For<Lanes512>(isNarrow)
        : Vector256.IsHardwareAccelerated ? For<Lanes256>(isNarrow)
        : Vector128.IsHardwareAccelerated ? For<Lanes128>(isNarrow)
        : For<Lanes64>(isNarrow);

    /// <summary>Takes the cells from <paramref name="first"/> on, and gives their end.</summary>
    public abstract int LayOut(DenseLayout layout, int first);

    /// <summary>Forgets all bases, for a new matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget() => (Count, IsMatrixRead) = (0, false);

    /// <summary>The status is <see cref="SolveStatus.NotSolved"/> unless the table has the optimal basis.</summary>
    /// <param name="cells">The problem.</param>
    /// <param name="mostPivots">The most that a basis may count for.</param>
    public abstract BriefResult RecallBest(ref double cells, int mostPivots);

    /// <summary>The same after an answer of the table's, whose basis is tried first.</summary>
    public abstract BriefResult RecallLast(ref double cells, int mostPivots);

    /// <summary>Takes in the optimal basis of a search, and writes its answer over the solution. The status is <see cref="SolveStatus.NotSolved"/> if the table refuses it.</summary>
    public abstract BriefResult Learn(ref double cells, int mostPivots);

    /// <summary>Lists the nonbasic variables of the last answer in the tableau.</summary>
    public abstract void ListNonbasic(ref double cells);

    private static LearnedTable For<TLanes, TWide>(bool isNarrow)
        where TLanes : unmanaged, ILanes<TLanes>
        where TWide : unmanaged, ILanes<TWide> => isNarrow ? new LearnedTable<PaddedShape<NarrowPadding>, TLanes, TWide>() : new LearnedTable<PaddedShape<LinePadding>, TLanes, TWide>();
}
