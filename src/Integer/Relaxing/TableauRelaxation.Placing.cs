using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

// Brings the tableau within the bounds of the domain.
internal sealed partial class TableauRelaxation<TSolver, TLanes>
{
    /// <summary>Up to this many cells, working out all values again is quicker than finding the bounds that have changed.</summary>
    private const int MostCellsPlacedAfresh = 4000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlacedAfresh(Workspace<TSolver> work) => work.Rows * work.Width <= MostCellsPlacedAfresh;

    /// <summary>Gives the objective, or NaN if the basis is then not dual feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Place(Workspace<TSolver> work)
    {
        double objective = IsPlacedAfresh(work) ? PlaceOnFavouredBounds(work) : isPlaced && TryFollowBounds(work) ? ObjectiveOf(work) : double.NaN;
        return double.IsFinite(objective) ? objective : PlaceAfresh(work) ? ObjectiveOf(work) : double.NaN;
    }

    /// <summary>The objective is not finite if a variable lacks that bound. Most branches move no nonbasic variable, and so no basic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double PlaceOnFavouredBounds(Workspace<TSolver> work)
    {
        CopyBounds(work);
        Tableau<TSolver> tableau = work.Tableau;
        ref double statedLower = ref work.Problem.Lower, statedUpper = ref work.Problem.Upper, lowers = ref tableau.Lower, uppers = ref tableau.Upper;
        ref double values = ref tableau.Values, costs = ref tableau.ReducedCosts, canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        ref long variables = ref tableau.Variables;
        TLanes moves = TLanes.Zero, objective = TLanes.Zero, worthwhile = TLanes.Of(-Tolerances.Optimality);
        for (nint column = 0, columns = work.Columns; column < columns; column += TLanes.Count)
        {
            TLanes lower = TLanes.Gather(ref statedLower, ref variables.At(column)), upper = TLanes.Gather(ref statedUpper, ref variables.At(column));
            TLanes reduced = TLanes.Load(ref costs, column), before = TLanes.Load(ref values, column);

            // With no cost either way, a variable stays at the upper bound it was at.
            TLanes value = TLanes.Select(TLanes.Less(reduced, worthwhile ^ (TLanes.Equal(before, upper) & TLanes.Of(-0.0))), upper, lower);
            TLanes.Store(lower, ref lowers, column);
            TLanes.Store(upper, ref uppers, column);
            TLanes.Store(value, ref values, column);
            TLanes.Store(TLanes.Less(value, upper) & TLanes.Of(1), ref canRise, column);
            TLanes.Store(TLanes.Less(lower, value) & TLanes.Of(-1), ref canFall, column);
            (moves, objective) = (moves | (value ^ before), objective + (reduced * value));
        }

        for (nint position = work.Width, end = position + work.Rows; position < end; position += TLanes.Count)
        {
            TLanes lower = TLanes.Gather(ref statedLower, ref variables.At(position)), upper = TLanes.Gather(ref statedUpper, ref variables.At(position));
            TLanes.Store(lower, ref lowers, position);
            TLanes.Store(upper, ref uppers, position);
        }

        double total = TLanes.Sum(objective);
        if (!isPlaced || !TLanes.IsClear(moves))
            Start<TSolver, TLanes>.Revalue(work);
        return total;
    }

    /// <summary>True if the basis is then dual feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool PlaceAfresh(Workspace<TSolver> work)
    {
        CopyBounds(work);
        Start<TSolver, TLanes>.ReboundInline(work);
        return !Start<TSolver, TLanes>.Place(work, search.Optimality, followsCosts: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyBounds(Workspace<TSolver> work)
    {
        ref double lower = ref Domain.Lower[0], upper = ref Domain.Upper[0], ownLower = ref work.Problem.Lower, ownUpper = ref work.Problem.Upper;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes.Store(TLanes.Load(ref lower, column), ref ownLower, column);
            TLanes.Store(TLanes.Load(ref upper, column), ref ownUpper, column);
        }
    }

    /// <summary>Moves only the nonbasic variables whose bounds have changed. False if one has lost the bound that it needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool TryFollowBounds(Workspace<TSolver> work)
    {
        CopyBounds(work);
        Tableau<TSolver> tableau = work.Tableau;
        ref double lowers = ref work.Problem.Lower, uppers = ref work.Problem.Upper;
        for (nint row = 0, rows = work.Rows; row < rows; row++)
        {
            nint variable = (nint)tableau.BasicVariables.At(row);
            tableau.BasicLower.At(row) = lowers.At(variable);
            tableau.BasicUpper.At(row) = uppers.At(variable);
        }

        for (nint column = 0, columns = work.Columns; column < columns; column++)
        {
            nint variable = (nint)tableau.Variables.At(column);
            (double lower, double upper) = (lowers.At(variable), uppers.At(variable));
            if (lower == tableau.Lower.At(column) & upper == tableau.Upper.At(column))
                continue;

            double value = tableau.ReducedCosts.At(column) < 0 ? upper : lower;
            if (!double.IsFinite(value))
                return false;
            (tableau.Lower.At(column), tableau.Upper.At(column)) = (lower, upper);
            (tableau.CanRise.At(column), tableau.CanFall.At(column)) = (Branchless.IfLess(value, upper, 1, 0), Branchless.IfLess(lower, value, -1, 0));
            if (value != tableau.Values.At(column))
                Exchange<TSolver, TLanes>.Move(work, column, value);
        }

        return true;
    }
}
