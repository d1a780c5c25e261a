using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The progress of one solve: its pivots, its limits, and the tolerances that steer it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Search
{
    private readonly CancellationToken token;
    private readonly TimeSpan timeLimit;
    private int nextInspection;
    private int firstPivot, lastPivot;
    private int stalls;

    /// <summary>It starts at the first inspection, so that a short solve never reads the clock.</summary>
    private Countdown countdown;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Search(in SolveOptions options) => (MaxPivots, timeLimit, token) = (options.MaxPivots, options.TimeLimit, options.CancellationToken);

    /// <summary>Whether this attempt has taken so many pivots that it pays to choose them with more care.</summary>
    public bool IsLong { readonly get; private set; }

    /// <summary>For a solver that parks columns: those from here on are fixed, and never enter. It lasts for one attempt.</summary>
    public nint MovableColumns { readonly get; set; }

    internal int MaxPivots { get; }

    internal readonly TimedCancellation Cancellation => Countdown.Or(token);

    /// <summary>How far a basic variable may lie outside its bounds.</summary>
    internal double Feasibility { readonly get; set; }

    /// <summary>How far a reduced cost may have the wrong sign.</summary>
    internal double Optimality { readonly get; set; }

    /// <summary>The smallest entry that may be pivoted on.</summary>
    internal double LeastPivot { readonly get; set; }

    internal int Pivots { readonly get; set; }

    /// <summary>The sum of the steps since the last inspection: in values for primal pivots, and in reduced costs for dual ones.</summary>
    internal double Progress { readonly get; set; }

    /// <summary>Whether the tableau's values or reduced costs have been moved, and must be worked out again before they are read.</summary>
    internal bool IsPerturbed { readonly get; set; }

    /// <summary>The row that proves infeasibility, or the column that proves unboundedness.</summary>
    internal int Witness { readonly get; set; }

    /// <summary>Why the search was stopped: a limit, or <see cref="SolveStatus.NotSolved"/> if it was given up.</summary>
    internal SolveStatus Interruption { readonly get; private set; }

    private readonly Countdown Countdown => countdown.IsRunning ? countdown : new Countdown(timeLimit);

    /// <summary>Starts an attempt, which is given up after so many pivots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Begin(nint rows, nint columns, int budget)
    {
        (Feasibility, Optimality, LeastPivot, MovableColumns) = (Tolerances.Feasibility, Tolerances.Optimality, Tolerances.Pivot, columns);
        (Progress, IsPerturbed, IsLong, stalls, firstPivot, lastPivot) = (0, false, false, 0, Pivots, Pivots + budget);
        nextInspection = Math.Min(Pivots + Math.Min(Stalling.InspectionInterval(rows, columns), budget), MaxPivots);
    }

    /// <summary>Whether a basis with so many infeasible rows and improving columns is unlikely to be mended in the pivots that are left.</summary>
    internal readonly bool IsOutOfReach(int violations) => Stalling.PivotsToMend(violations) > lastPivot - Pivots;

    /// <summary>Counts a pivot, unless the search must stop.</summary>
    /// <param name="cells">The solver's cells.</param>
    /// <param name="isDual">Whether it is one of the dual simplex method.</param>
    /// <param name="row">The row that has been chosen to leave.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryPivot(ref double cells, bool isDual, nint row)
    {
        if (Pivots >= nextInspection && !Inspect(new Workspace<AnyShape>(ref cells), isDual, row))
            return false;
        Pivots++;
        return true;
    }

    /// <summary>A run of steps that go nowhere is degeneracy, in which even Bland's rule can wander for millions of pivots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool Inspect(Workspace<AnyShape> work, bool isDual, nint row)
    {
        countdown = Countdown;
        Interruption = token.IsCancellationRequested ? SolveStatus.Cancelled
            : Pivots >= MaxPivots ? SolveStatus.PivotLimit
            : countdown.HasEnded ? SolveStatus.TimeLimit
            : SolveStatus.NotSolved;
        if (Interruption != SolveStatus.NotSolved || Pivots >= lastPivot || !double.IsFinite(Progress))
            return false;

        int interval = Stalling.InspectionInterval(work.Rows, work.Columns);
        if (Progress <= Stalling.LongestStillStep * interval && Perturbation.RelieveStall(work, this, isDual, row, interval, stalls))
            (IsPerturbed, stalls) = (true, stalls + 1);

        (Progress, IsLong) = (0, Pivots - firstPivot >= Stalling.LongRun(work.Rows, work.Columns));
        nextInspection = Math.Min(Math.Min(Pivots + interval, lastPivot), MaxPivots);
        return true;
    }
}
