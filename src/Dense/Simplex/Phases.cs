using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Joins the dual and the primal simplex method, each of which needs the other's condition to start from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Phases<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>How many times more improving columns than infeasible rows there must be for the primal method to go first.</summary>
    private const int PrimalMajority = 4;

    /// <summary>Reaches a feasible basis by the dual simplex method, which needs no artificial variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome PhaseOne(Workspace<TSolver> work, ref Search search, ReadOnlySpan<byte> openingRows = default)
    {
        if (Start<TSolver, TLanes>.Place(work, search.Optimality, followsCosts: true))
            return PhaseOneWithImprovingColumns(work, ref search, openingRows);

        if (!openingRows.IsEmpty)
            Opening<TSolver, TLanes>.Play(work, ref search, openingRows);
        return TSolver.RestoreFeasibility(work, ref search);
    }

    /// <summary>Both phases, from whatever basis the tableau is at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Outcome Both(Workspace<TSolver> work, ref Search search, ReadOnlySpan<byte> openingRows = default)
    {
        Outcome outcome = PhaseOne(work, ref search, openingRows);
        return outcome == Outcome.Done ? TSolver.PhaseTwo(work, ref search) : outcome;
    }

    /// <summary>Turns each reduced cost the way that its variable can move. Unlike zeroing, that leaves the ratio tests with few ties. Only a free variable's cost must be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void MirrorImprovingCosts(Workspace<TSolver> work)
    {
        Tableau<TSolver> tableau = work.Tableau;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes direction = TLanes.Load(ref tableau.CanRise, column) + TLanes.Load(ref tableau.CanFall, column);
            TLanes.Store(TLanes.Abs(TLanes.Load(ref tableau.ReducedCosts, column)) * direction, ref tableau.ReducedCosts, column);
        }
    }

    /// <summary>Whether the basis is so far from the optimum that this attempt had better be given up at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static bool IsOutOfReach(Workspace<TSolver> work, in Search search) =>
        search.IsOutOfReach(CountInfeasibleRows(work, search.Feasibility) + CountImprovingColumns(work, search.Optimality));

    /// <summary>
    /// The dual method runs on mirrored costs, which lead it away from the optimum. So primal pivots go first, as if all rows
    /// held: for the free variables, and for all of them if only a few rows are infeasible, such as a target for the objective.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal static Outcome PhaseOneWithImprovingColumns(Workspace<TSolver> work, ref Search search, ReadOnlySpan<byte> openingRows)
    {
        int infeasible = CountInfeasibleRows(work, search.Feasibility);
        if (infeasible == 0)
            return Outcome.Done;

        int improving = CountImprovingColumns(work, search.Optimality);
        if (search.IsOutOfReach(infeasible + improving))
            return Outcome.Stopped;

        if (!TSolver.HasOwnRule && FreeColumns<TSolver, TLanes>.Costliest(work, search) >= 0)
        {
            MoveWithinBounds(work);
            if (!FreeColumns<TSolver, TLanes>.Enter(work, ref search))
                return Outcome.Stopped;

            openingRows = default;
            if (!Start<TSolver, TLanes>.Place(work, search.Optimality, followsCosts: true))
                return TSolver.RestoreFeasibility(work, ref search);
            (infeasible, improving) = (CountInfeasibleRows(work, search.Feasibility), CountImprovingColumns(work, search.Optimality));
            if (infeasible == 0)
                return Outcome.Done;
        }

        if (!TSolver.HasOwnRule && PrimalMajority * infeasible <= improving)
        {
            MoveWithinBounds(work);
            if (TSolver.PhaseTwo(work, ref search) == Outcome.Stopped)
                return Outcome.Stopped;

            search.IsPerturbed = false;
            openingRows = default;
            if (!Start<TSolver, TLanes>.Place(work, search.Optimality, followsCosts: true))
                return TSolver.RestoreFeasibility(work, ref search);
        }

        MirrorImprovingCosts(work);
        if (!openingRows.IsEmpty)
            Opening<TSolver, TLanes>.Play(work, ref search, openingRows);
        Outcome outcome = TSolver.RestoreFeasibility(work, ref search);
        Start<TSolver, TLanes>.Reprice(work);
        search.IsPerturbed = false;
        return outcome;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountInfeasibleRows(Workspace<TSolver> work, double tolerance)
    {
        int count = 0;
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
            count += Masks.Count(TLanes.Less(TLanes.Of(tolerance), DualRule<TSolver, TLanes>.Excess(work.Tableau, row)));
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountImprovingColumns(Workspace<TSolver> work, double tolerance)
    {
        Tableau<TSolver> tableau = work.Tableau;
        int count = 0;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            count += Masks.Count(TLanes.Less(PrimalRule<TSolver, TLanes>.Rate(tableau, TLanes.Load(ref tableau.ReducedCosts, column), column), TLanes.Of(-tolerance)));
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void MoveWithinBounds(Workspace<TSolver> work)
    {
        Tableau<TSolver> tableau = work.Tableau;
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
        {
            TLanes raised = TLanes.Max(TLanes.Load(ref tableau.BasicValues, row), TLanes.Load(ref tableau.BasicLower, row));
            TLanes.Store(TLanes.Min(raised, TLanes.Load(ref tableau.BasicUpper, row)), ref tableau.BasicValues, row);
        }
    }
}
