using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The progress of one solve: its pivots, its limits, and whether it has stalled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Search
{
    private int nextInspection;
    private int inspections;
    private int stalls;
    private double lastObjective;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Search(SolveOptions options, int rows, int columns)
    {
        Options = options;
        nextInspection = Math.Min(Stalling.InspectionInterval(rows, columns), options.MaxPivots);
    }

    /// <summary>Whether the objective has stopped moving, so that Bland's rule must choose.</summary>
    public readonly bool IsStalling => stalls > 0;

    internal SolveOptions Options { get; }

    internal int Pivots { readonly get; set; }

    /// <summary>The row that proves infeasibility, or the column that proves unboundedness.</summary>
    internal int Witness { readonly get; set; }

    /// <summary>Why the search was stopped: a limit, or <see cref="SolveStatus.NotSolved"/> if it was given up.</summary>
    internal SolveStatus Interruption { readonly get; private set; }

    public Outcome ProvedInfeasibleBy(nint row)
    {
        Witness = (int)row;
        return Outcome.Infeasible;
    }

    public Outcome ProvedUnboundedBy(nint column)
    {
        Witness = (int)column;
        return Outcome.Unbounded;
    }

    /// <summary>Counts a pivot, unless the search must stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPivot<TSolver>(ref double cells)
        where TSolver : struct, IDenseSolver
    {
        if (Pivots >= nextInspection && !Inspect(ref cells, TSolver.Rows, TSolver.Columns))
            return false;
        Pivots++;
        return true;
    }

    /// <summary>Forgets any stall, before another attempt.</summary>
    internal void Restart() => stalls = inspections = 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Inspect(ref double cells, int rows, int columns)
    {
        Interruption = Options.CancellationToken.IsCancellationRequested ? SolveStatus.Cancelled
            : Pivots >= Options.MaxPivots ? SolveStatus.PivotLimit
            : SolveStatus.NotSolved;
        if (Interruption != SolveStatus.NotSolved)
            return false;

        var view = new DenseView(ref cells, new DenseLayout(rows, columns, 0));
        double objective = 0;
        for (int column = 0; column < columns; column++)
            objective += view[Part.Reduced][column] * view[Part.Value][column];

        stalls = Stalling.HasMoved(lastObjective, objective) ? 0 : stalls + 1;
        lastObjective = objective;
        nextInspection = (int)Math.Min((long)Pivots + Stalling.InspectionInterval(rows, columns), Options.MaxPivots);
        return double.IsFinite(objective) && stalls <= Stalling.Patience && ++inspections <= Stalling.MostInspections;
    }
}
