using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The start of a fresh solve. An equality's activity must leave the basis in any solve, so it is exchanged beforehand for a
/// variable that costs nothing, which leaves the reduced costs as they were. The result is kept past the tableau, for as long
/// as it would come out the same. Whether it was kept changes no bit of the answer.
/// </summary>
internal static class CrashBasis<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Entries that grow past this many times the matrix's largest would spoil the solve's accuracy.</summary>
    private const int MostGrowth = 1000;

    /// <summary>A pivot must be this share of the largest entry in its row.</summary>
    private const double LeastShare = 0.1;

    /// <summary>All variables with more room than this count as having as much.</summary>
    private const double AmpleRoom = 1e30;

    /// <summary>Gives the rows of the opening, which is played only from the slack basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Start(Workspace<TSolver> work)
    {
        var kept = new KeptStart(work.Any);
        long pattern = kept.HasRoom ? PatternOf(work) : KeptStart.NoEqualities;
        if (pattern != KeptStart.NoEqualities && pattern != kept.Pattern)
            Choose(work, pattern);

        if (pattern == KeptStart.NoEqualities || kept.PairCount == 0)
        {
            Start<TSolver, TLanes>.FromSlackBasis(work);
            return kept.OpeningRows;
        }

        Start<TSolver, TLanes>.FromCompiledBasis(work, kept.Tableau, kept.Variables);
        return default;
    }

    /// <summary>A hash of all that the choice depends on, but for the matrix: which rows are equalities, which columns cost nothing, and their room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long PatternOf(Workspace<TSolver> work)
    {
        Problem<TSolver> problem = work.Problem;
        (long pattern, uint anyEquality) = (0, 0);
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
        {
            uint equalities = TLanes.Bits(TLanes.Equal(TLanes.Load(ref problem.Lower, row), TLanes.Load(ref problem.Upper, row)));
            (pattern, anyEquality) = (Signature.Of(pattern, (int)equalities), anyEquality | equalities);
        }

        for (nint first = 0; first < work.Columns && anyEquality != 0; first += TLanes.Count)
        {
            uint costless = TLanes.Bits(TLanes.Equal(TLanes.Load(ref problem.Costs, first), TLanes.Zero));
            for (pattern = Signature.Of(pattern, (int)costless); costless != 0; costless &= costless - 1)
                pattern = unchecked((pattern * 31) + RoomExponent(problem, first + (nint)uint.TrailingZeroCount(costless)));
        }

        return anyEquality == 0 ? KeptStart.NoEqualities : pattern | 1;
    }

    /// <summary>The bits of a variable's room, rounded down to a power of two so that a drifting bound seldom changes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long RoomExponent(Problem<TSolver> problem, nint column)
    {
        double room = problem.Upper.At(column) - problem.Lower.At(column);
        return room > 0 ? BitConverter.DoubleToInt64Bits(room < AmpleRoom ? room : AmpleRoom) >> 52 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Choose(Workspace<TSolver> work, long pattern)
    {
        var kept = new KeptStart(work.Any);
        (kept.Pattern, kept.PairCount) = (pattern, 0);
        if (!work.Problem.Costs.Take(work.Columns).Contains(0))
            return;

        Start<TSolver, TLanes>.FromSlackBasis(work);
        for (nint row = 0; row < work.Rows; row++)
        {
            if (work.Tableau.BasicLower.At(row) != work.Tableau.BasicUpper.At(row) || RoomiestColumn(work, row) is not (>= 0 and var column))
                continue;
            Exchange<TSolver, TLanes>.Pivot(work, row, column, 0);
            kept.PairCount++;
        }

        Span<double> entries = work.Tableau.Entries.Take(work.Rows * work.Width);
        if (!(Largest(entries) <= MostGrowth * Math.Max(Largest(work.Problem.Matrix.Take(entries.Length)), 1)))
            kept.PairCount = 0;
        entries.CopyTo(work.Cells.At(kept.Tableau).Take(entries.Length));
        work.Tableau.Variables.Take(work.Length).CopyTo(kept.Variables);
    }

    /// <summary>The variable with the most room is the likeliest to stay basic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint RoomiestColumn(Workspace<TSolver> work, nint row)
    {
        ref double entries = ref work.Tableau.Row(row);
        TLanes least = TLanes.Of(Math.Max(LeastShare * Largest(entries.Take(work.Width)), Tolerances.Pivot));
        (nint best, double most) = (-1, 0);
        for (nint first = 0; first < work.Columns; first += TLanes.Count)
        {
            TLanes isFit = TLanes.Less(least, TLanes.Abs(TLanes.Load(ref entries, first))) & TLanes.Equal(TLanes.Load(ref work.Problem.Costs, first), TLanes.Zero);
            for (uint left = TLanes.Bits(isFit); left != 0; left &= left - 1)
            {
                nint column = first + (nint)uint.TrailingZeroCount(left);
                double reach = Math.Abs(entries.At(column)) * BitConverter.Int64BitsToDouble(RoomExponent(work.Problem, column) << 52);
                if (reach > most && work.Tableau.Variables.At(column) == column)
                    (best, most) = (column, reach);
            }
        }

        return best;
    }

    /// <summary>Of whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Largest(Span<double> numbers)
    {
        TLanes largest = TLanes.Zero;
        for (nint index = 0; index < numbers.Length; index += TLanes.Count)
            largest = TLanes.Max(largest, TLanes.Abs(TLanes.Load(ref MemoryMarshal.GetReference(numbers), index)));
        return TLanes.Largest(largest);
    }
}
