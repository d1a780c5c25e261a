using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>A relaxation on the SIMD tableau, where the first pivot of a branch can be foreseen for next to nothing.</summary>
internal abstract class TableauRelaxation(IntegerProblem problem, Domain domain) : Relaxation(problem, domain)
{
    /// <summary>The tableau scales only its rows, so their entries must lie within this factor of each other.</summary>
    private const double WidestRow = 1e7;

    /// <summary>Whether a problem gains from the widest vectors.</summary>
    public static bool IsWide(IntegerProblem problem) => problem.Columns > DenseLayout.MostNarrowNodeColumns;

    public static TableauRelaxation Of(IntegerProblem problem, Domain domain, Effort effort, PinnedWidth? width)
    {
        int widest = PinnedWidth.LanesOf(width), lanes = width is null && IsWide(problem) ? widest : Math.Min(widest, 4);
        return lanes == 1 ? new TableauRelaxation<AnySolver<Lanes64>, Lanes64>(problem, domain, effort)
            : lanes == 2 ? new TableauRelaxation<AnySolver<Lanes128>, Lanes128>(problem, domain, effort)
            : lanes == 8 && Vector512.IsHardwareAccelerated ? new TableauRelaxation<AnySolver<Lanes512>, Lanes512>(problem, domain, effort)
            : new TableauRelaxation<AnySolver<Lanes256>, Lanes256>(problem, domain, effort);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Suits(IntegerProblem problem, long mostCells)
    {
        if (!Crossover.FitsTableau(problem.Rows, problem.Columns) || (long)problem.Rows * problem.Columns > mostCells)
            return false;

        // As a rule all entries together lie close enough, and the rows need no look of their own.
        if (AreClose(problem.ByRow.Values.AsSpan(0, problem.ByRow.Count)))
            return true;
        for (int row = 0; row < problem.Rows; row++)
        {
            if (!AreClose(problem.ByRow.ValuesOf(row)))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreClose(ReadOnlySpan<double> entries)
    {
        (double least, double most) = (double.PositiveInfinity, 0);
        foreach (double entry in entries)
            (least, most) = (Branchless.Min(Math.Abs(entry), least), Branchless.Max(Math.Abs(entry), most));
        return most <= WidestRow * least && most < Tolerances.WidestDatum && least > 1 / Tolerances.WidestDatum;
    }
}

internal sealed partial class TableauRelaxation<TSolver, TLanes>(IntegerProblem problem, Domain domain, Effort effort) : TableauRelaxation(problem, domain)
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private CompilerServices.Search search = new(default);
    private int age;

    /// <summary>The pivot that was not made, since it would pass the cutoff: its row or -1, and the dual that it would give the leaving variable.</summary>
    private (int Row, double Dual) foreseen;

    /// <summary>Whether the basic variables follow from the nonbasic ones. Unless those are placed afresh, each is also at the bound that its reduced cost favours.</summary>
    private bool isPlaced;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Ending Solve(double cutoff, int mostPivots)
    {
        Workspace<TSolver> work = Work;
        if (age > Stalling.OldestTableau)
            Rebuild(work);
        int allowed = Math.Min(Math.Min(mostPivots, Stalling.MostPivots(work.Rows, work.Columns)), effort.Options.MaxPivots - effort.Pivots);
        search.Pivots = 0;
        search.Begin(work.Rows, work.Columns, allowed);

        (foreseen.Row, double objective) = (-1, Place(work));
        bool isDualFeasible = !double.IsNaN(objective);
        Ending ending = isDualFeasible ? Descend(work, (cutoff - Problem.Offset) * Sparse.Scaling.InverseOf(costUnit), ref objective) : Translate(Phases<TSolver, TLanes>.Both(work, ref search));
        if (search.IsPerturbed)
            (ending, objective) = (Unperturb(work, ending), double.NaN);

        (age, isPlaced) = (age + search.Pivots, ending == Ending.Optimal || (ending == Ending.CutOff && IsPlacedAfresh(work)));
        Objective = Problem.Offset + (costUnit * (double.IsNaN(objective) ? ObjectiveOf(work) : objective));
        effort.Count(search.Pivots);
        return ending == Ending.Stuck && effort.IsSpent ? Ending.PivotLimit : ending;
    }

    public override Ending SolveAfresh()
    {
        Rebuild(Work);
        return Solve(double.PositiveInfinity, int.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Foresee(Span<Candidate> candidates)
    {
        Workspace<TSolver> work = Work;
        Tableau<TSolver> tableau = work.Tableau;
        ref double rising = ref work.Scratch.Keys, falling = ref work.Scratch.Sums;
        ref double reduced = ref tableau.ReducedCosts, canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        nint columns = work.Columns;
        for (nint column = 0; column < columns; column += TLanes.Count)
        {
            TLanes cheapness = TLanes.Of(1) / (TLanes.Abs(TLanes.Load(ref reduced, column)) + TLanes.Of(Tolerances.TieBreak));
            TLanes.Store(cheapness * TLanes.Load(ref canRise, column), ref rising, column);
            TLanes.Store(cheapness * TLanes.Load(ref canFall, column), ref falling, column);
        }

        foreach (ref Candidate candidate in candidates)
        {
            int row = candidate.Row >= 0 ? candidate.Row : tableau.BasicVariables.Take(work.Rows).IndexOf(candidate.Column);
            ref double entries = ref tableau.Row(Math.Max(row, 0));
            TLanes falls = TLanes.Zero, rises = TLanes.Zero;
            for (nint column = 0, end = row < 0 ? 0 : columns; column < end; column += TLanes.Count)
            {
                TLanes entry = TLanes.Load(ref entries, column);
                entry &= TLanes.Less(TLanes.Of(Tolerances.Pivot), TLanes.Abs(entry));
                TLanes byRise = entry * TLanes.Load(ref rising, column), byFall = entry * TLanes.Load(ref falling, column);
                (rises, falls) = (TLanes.Max(rises, TLanes.Max(byRise, byFall)), TLanes.Min(falls, TLanes.Min(byRise, byFall)));
            }

            (candidate.Down, candidate.Up) = (costUnit / TLanes.Largest(TLanes.Abs(falls)), costUnit / TLanes.Largest(TLanes.Abs(rises)));
        }
    }

    public override bool TryLean(in Candidate candidate, double rate)
    {
        foreseen = (candidate.Row, rate * Sparse.Scaling.InverseOf(costUnit));
        return candidate.Row >= 0;
    }

    private static Ending Translate(Outcome outcome) => outcome switch
    {
        Outcome.Done => Ending.Optimal,
        Outcome.Infeasible => Ending.Infeasible,
        Outcome.Unbounded => Ending.Unbounded,
        _ => Ending.Stuck,
    };

    /// <summary>The tableau has no right-hand side, so the objective is a plain combination of the nonbasic variables too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ObjectiveOf(Workspace<TSolver> work)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double reduced = ref tableau.ReducedCosts, values = ref tableau.Values;
        TLanes total = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            TLanes.AddProduct(ref total, TLanes.Load(ref reduced, column), ref values, column);
        return TLanes.Sum(total);
    }

    /// <summary>
    /// The dual simplex method, whose objective only rises. A pivot that would take it past the cutoff is not made, since its prices
    /// are proof enough, and the next node would only have to undo it. The objective is NaN if it was not followed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Ending Descend(Workspace<TSolver> work, double cutoff, ref double objective)
    {
        Tableau<TSolver> tableau = work.Tableau;
        (double reached, objective) = (objective, double.NaN);
        for (nint row; (row = DualRule<TSolver, TLanes>.MostInfeasibleRow(work, search)) >= 0;)
        {
            if (search.IsLong)
                return Translate(LongSearch<TSolver, TLanes>.RestoreFeasibility(work, ref search));
            if (!search.TryPivot(ref work.Cells, isDual: true, row))
                return Ending.Stuck;

            (double target, double before) = (DualRule<TSolver, TLanes>.ViolatedBound(tableau, row), tableau.BasicValues.At(row));
            nint column = DualRule<TSolver, TLanes>.EnteringColumn(work, search, row, target);
            if (column < 0 && DualRule<TSolver, TLanes>.EndWithoutColumn(work, ref search, row, target) == Outcome.Infeasible)
                return Ending.Infeasible;

            // The value has moved if columns have crossed to their other bounds.
            double value = tableau.BasicValues.At(row);
            reached = value == before ? reached : ObjectiveOf(work);
            if (column < 0)
                continue;

            double cost = tableau.ReducedCosts.At(column), dual = cost / tableau.Row(row).At(column);
            if ((reached += dual * (target - value)) > cutoff)
            {
                (foreseen, objective, search.Pivots) = (((int)row, dual), reached, search.Pivots - 1);
                return Ending.CutOff;
            }

            search.Progress += Math.Abs(cost);
            Exchange<TSolver, TLanes>.Pivot(work, row, column, target);
        }

        objective = reached;
        return Ending.Optimal;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Ending Unperturb(Workspace<TSolver> work, Ending ending)
    {
        Start<TSolver, TLanes>.Reprice(work);
        search.IsPerturbed = false;
        if (ending == Ending.Optimal)
            ending = Translate(Phases<TSolver, TLanes>.Both(work, ref search));
        if (search.IsPerturbed)
            Start<TSolver, TLanes>.Reprice(work);
        return search.IsPerturbed ? Ending.Stuck : ending;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Rebuild(Workspace<TSolver> work)
    {
        Refactoring<TSolver, TLanes>.Rebuild(work);
        (age, isPlaced) = (0, false);
    }
}
