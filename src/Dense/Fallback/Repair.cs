using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The tableau that the fallback starts from.</summary>
internal enum Restart : byte
{
    AsLeft,

    /// <summary>Built afresh for the same basis, in the problem's own units.</summary>
    Unscaled,

    /// <summary>Built afresh in new units, for the part of the basis that is clearly independent in them.</summary>
    Scaled,

    /// <summary>In the same units, with no part of the basis.</summary>
    FromSlackBasis,
}

/// <summary>
/// The first rung of the fallback, which allocates nothing. It goes in rounds: the values and reduced costs are refined until
/// each is right on its own scale, and the search goes on with tolerances that suit whatever is still wrong. Where that fails,
/// it starts again from a tableau that is scaled and built afresh.
/// </summary>
internal ref struct Repair<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int MostRounds = 40;

    /// <summary>The most steps that a refinement takes if the tableau is free of noise.</summary>
    private const int HopefulSteps = 2;

    /// <summary>Its vectors lie on the stack, which on some threads is only 256 KB.</summary>
    private const int MostLength = 1100;

    private readonly Workspace<AnySolver<TLanes>> work;
    private readonly WorkingBounds bounds;
    private readonly ScaledTableau<TLanes> tableau;
    private readonly RefinedAnswer<TLanes> answer;
    private Search search;
    private double feasibility, optimality;
    private bool isScaled;
    private int lastPivot;

    /// <summary>Whether this start is from a basis that should be near the answer.</summary>
    private bool isNear;

    /// <summary>Often only the values are at fault, so the reduced costs are left unrefined until they are in doubt.</summary>
    private bool trustsCosts;

    /// <summary>What the last run ended on: a row that no column could help, or a column that no row stopped. Else -1.</summary>
    private int stuckRow, freeColumn;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Repair(ref double cells, Search search, Span<double> room)
    {
        work = new Workspace<AnySolver<TLanes>>(ref cells);
        bounds = WorkingBounds.Of<TLanes>(work.Any, room);
        tableau = new ScaledTableau<TLanes>(work, bounds, room[(WorkingBounds.Vectors * (int)work.Length)..]);
        answer = new RefinedAnswer<TLanes>(work, bounds, tableau);
        this.search = search;
    }

    private static ReadOnlySpan<Restart> ForUsualMatrix => [Restart.AsLeft, Restart.Scaled, Restart.FromSlackBasis, Restart.Unscaled];

    private static ReadOnlySpan<Restart> ForWideMatrix => [Restart.Scaled, Restart.FromSlackBasis, Restart.Unscaled];

    /// <summary>A status that has been checked, or <see cref="SolveStatus.NotSolved"/>. The tableau is left at its basis, with bounds and costs that may not be the problem's.</summary>
    /// <param name="cells">The solver's cells.</param>
    /// <param name="search">The solve's count of pivots, and its limits.</param>
    /// <param name="isWide">Whether the matrix is in mixed units.</param>
    /// <param name="isPlaced">Whether a search has left the tableau with this problem's bounds and costs.</param>
    /// <param name="isInOwnUnits">Whether the tableau is left unscaled.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    [SkipLocalsInit]
    public static SolveStatus Run(ref double cells, ref Search search, bool isWide, bool isPlaced, out bool isInOwnUnits)
    {
        isInOwnUnits = false;
        if (AnyShape.Length(ref cells) > MostLength)
            return SolveStatus.NotSolved;

        Span<double> room = stackalloc double[(WorkingBounds.Vectors + ScaledTableau<TLanes>.Vectors) * (int)AnyShape.Length(ref cells)];
        room.Clear();
        var repair = new Repair<TLanes>(ref cells, search, room);
        SolveStatus status = repair.TryEach(isWide ? ForWideMatrix : ForUsualMatrix, isPlaced);
        (search, isInOwnUnits) = (repair.search, !repair.isScaled);
        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus TryEach(ReadOnlySpan<Restart> restarts, bool isPlaced)
    {
        // An overflow in the failed search may have left NaN in the padding.
        work.Whole(ref work.Solution.Values).Clear();
        work.Whole(ref work.Solution.Duals).Clear();
        SolveStatus status = SolveStatus.NotSolved;
        foreach (Restart restart in restarts)
        {
            Prepare(restart, isPlaced);
            if ((status = TakeRounds(restart)) != SolveStatus.NotSolved)
                break;
        }

        bounds.Shrink(work.Whole(ref work.Solution.Values));
        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prepare(Restart restart, bool isPlaced)
    {
        isScaled = restart is Restart.Scaled or Restart.FromSlackBasis;
        if (restart == Restart.Scaled)
            Scaling.ChooseUnits(work.Any, tableau.Units);
        if (restart == Restart.Unscaled)
            tableau.Units.Fill(1);

        if (restart == Restart.AsLeft && isPlaced && !bounds.AreMagnified)
            Start<AnySolver<TLanes>, TLanes>.Revalue(work);
        else if (restart == Restart.AsLeft)
            tableau.Adopt();
        else
            tableau.Rebuild(restart switch { Restart.FromSlackBasis => double.PositiveInfinity, Restart.Scaled => Tolerances.Pivot, _ => 0 });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus TakeRounds(Restart restart)
    {
        (feasibility, optimality, stuckRow, freeColumn) = (double.MaxValue, double.MaxValue, -1, -1);
        isNear = restart == Restart.AsLeft || (restart == Restart.Scaled && !IsAtSlackBasis());
        lastPivot = search.Pivots + (isNear ? Stalling.MostMendingPivots(work.Rows, work.Columns) : Stalling.MostRepairPivots(work.Rows, work.Columns));
        trustsCosts = restart == Restart.AsLeft;
        if (trustsCosts)
            tableau.TrustCosts();
        for (int round = 0; round < MostRounds; round++)
        {
            // Clearing the noise away is a pass over the whole tableau, so it waits until the noise shows.
            bool isRefined = restart == Restart.AsLeft && tableau.RefineValues(HopefulSteps);
            if (!isRefined && restart is Restart.AsLeft or Restart.Scaled)
                Noise<TLanes>.Drop(work.Any);
            if ((isRefined || tableau.RefineValues() ? TakeRound() : SolveStatus.NotSolved) is { } status)
                return status;
        }

        return SolveStatus.NotSolved;
    }

    /// <summary>Null if another round is called for. What the last bits of the data can explain is forgiven, unless the answer then fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? TakeRound()
    {
        if (trustsCosts && tableau.Worst(Tolerances.LastBits) is (double shortfall, 0))
        {
            if (shortfall > 0)
                return IsDust(shortfall) && answer.PassesWithoutDust() ? SolveStatus.Optimal : Mend(Tolerances.LastBits, shortfall, 0);
            if (answer.PassesUsualCheck(Tolerances.LastBits))
                return SolveStatus.Optimal;
        }

        trustsCosts = false;
        if (!tableau.RefineCosts())
            return SolveStatus.NotSolved;
        foreach (double noise in (ReadOnlySpan<double>)[Tolerances.LastBits, Tolerances.Refined])
        {
            (double excess, double gain) = tableau.Worst(noise);
            if (gain == 0 && IsDust(excess) && answer.PassesWithoutDust())
                return SolveStatus.Optimal;
            if (excess > 0 || gain > 0)
                return Mend(noise, excess, gain);
            if (answer.IsOptimal(noise) || (noise == Tolerances.LastBits && answer.PassesWithoutDust()))
                return SolveStatus.Optimal;
        }

        return SolveStatus.NotSolved;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? Mend(double noise, double excess, double gain)
    {
        (double values, double costs) = (Math.Max(tableau.LargestValue, excess), Math.Max(tableau.LargestReducedCost, tableau.LargestCost()));
        feasibility = Fitted(feasibility, Tolerances.Feasibility * (excess > 0 ? excess : values));
        optimality = Fitted(optimality, Tolerances.Optimality * (gain > 0 ? gain : costs));
        search.Begin(work.Rows, work.Columns, lastPivot - search.Pivots);
        (search.Feasibility, search.Optimality, search.Witness) = (feasibility, optimality, -1);
        tableau.Clean(noise);
        if (isNear && excess > 0 && gain > 0 && Phases<AnySolver<TLanes>, TLanes>.IsOutOfReach(work, search))
            return SolveStatus.NotSolved;

        (int row, int column, stuckRow, freeColumn) = (stuckRow, freeColumn, -1, -1);
        if (row >= 0 && tableau.IsOutside(row))
            return Examine(row, noise);
        if (column >= 0 && excess == 0 && tableau.Improves(column))
            return Follow(column, noise);

        bool isPrimal = excess == 0 || (column < 0 && gain / costs > excess / values);
        return Ending(isPrimal ? Improve() : RestoreFeasibility(isDualFeasible: gain == 0));
    }

    private readonly bool IsDust(double excess) => excess > 0 && excess <= Tolerances.Refined * tableau.LargestValue;

    private readonly bool IsAtSlackBasis() => !work.Tableau.BasicVariables.Take(work.Rows).ContainsAnyInRange(0, work.Columns - 1);

    /// <summary>A tolerance only falls, or a coarse run would undo what a finer one has done.</summary>
    private static double Fitted(double earlier, double wanted) => Math.Min(earlier, wanted > 0 ? Math.Max(wanted, Tolerances.Finest) : Tolerances.Feasibility);

    private readonly SolveStatus? Ending(Outcome outcome) => outcome == Outcome.Stopped ? search.Interruption : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome Improve()
    {
        Phases<AnySolver<TLanes>, TLanes>.MoveWithinBounds(work);
        Outcome outcome = AnySolver<TLanes>.PhaseTwo(work, ref search);
        freeColumn = search.Witness;
        return outcome;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome RestoreFeasibility(bool isDualFeasible)
    {
        if (!isDualFeasible)
            Phases<AnySolver<TLanes>, TLanes>.MirrorImprovingCosts(work);
        Outcome outcome = AnySolver<TLanes>.RestoreFeasibility(work, ref search);
        stuckRow = search.Witness;
        return outcome;
    }

    /// <summary>A row that is stuck is a proof, or has a true entry that was too small to trust, or misses by rounding alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? Examine(int row, double noise)
    {
        if (!tableau.RefineRow(row))
            return SolveStatus.NotSolved;
        if (answer.IsInfeasible(row, noise))
            return SolveStatus.Infeasible;

        search.LeastPivot = 0;
        double target = DualRule<AnySolver<TLanes>, TLanes>.ViolatedBound(work.Tableau, row);
        nint column = DualRule<AnySolver<TLanes>, TLanes>.EnteringColumn(work, search, row, target);
        if (column < 0)
            return answer.TryEase(row, target) ? null : SolveStatus.NotSolved;
        return PivotWithCare(row, column, target, tableau.RefineColumn(column));
    }

    /// <summary>A column that is free is a ray, or has a true entry that was too small to trust.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? Follow(int column, double noise)
    {
        if (!tableau.RefineColumn(column))
            return SolveStatus.NotSolved;
        if (answer.IsUnbounded(column, noise))
            return SolveStatus.Unbounded;

        search.LeastPivot = 0;
        nint row = PrimalRule<AnySolver<TLanes>, TLanes>.LeavingRow(work, search, column, out double target);
        return row < 0 ? SolveStatus.NotSolved : PivotWithCare(row, column, target, tableau.RefineRow(row));
    }

    /// <summary>A tiny pivot magnifies the errors of its row and its column, so both must have been refined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SolveStatus? PivotWithCare(nint row, nint column, double target, bool isRefined)
    {
        if (!isRefined || work.Tableau.Row(row).At(column) == 0)
            return SolveStatus.NotSolved;
        if (!search.TryPivot(ref work.Cells, isDual: true, row))
            return search.Interruption;
        Exchange<AnySolver<TLanes>, TLanes>.Pivot(work, row, column, target);
        return null;
    }
}
