using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Takes out the rows and columns that need no search. All that comes back from the smaller problem is a basis to start the whole
/// one from, so a slip here costs pivots and never the answer. A conflict is left for the search to prove.
/// </summary>
internal sealed partial class Presolver
{
    /// <summary>A sweep may cost as much as this many passes over the whole problem, however many small ones that allows.</summary>
    private const int MostPasses = 20;

    /// <summary>The costlier reductions are tried again only while a round removes one in so many variables.</summary>
    private const int LeastYield = 50;

    private readonly WorkingProblem work = new();
    private readonly Postsolver history;
    private readonly DuplicateLines duplicates;
    private readonly DependentEquations dependents;
    private long mostWork;

    public Presolver() => (history, duplicates, dependents) = (new Postsolver(work), new DuplicateLines(work), new DependentEquations(work));

    public SparseProblem Reduced { get; } = new();

    /// <summary>False if nothing could be taken out, and so there is no <see cref="Reduced"/> problem.</summary>
    public bool TryReduce(SparseProblem problem, CancellationToken cancellation)
    {
        work.Load(problem);
        history.Clear();
        mostWork = MostPasses * ((2L * problem.ByRow.Count) + problem.Size);
        Sweep(cancellation);
        for (int before = int.MinValue / 2; work.Removed - before > (work.Size - work.Removed) / LeastYield;)
        {
            before = work.Removed;
            FixDominatedColumns();
            MergeDuplicates();
            Sweep(cancellation);
        }

        dependents.Remove(cancellation);
        MakeSlacks();
        if (work.Removed > 0)
            work.CopyTo(Reduced);
        return work.Removed > 0;
    }

    /// <summary>The basis of the whole problem for one of the reduced problem, which is spoilt by it.</summary>
    public ReadOnlySpan<BasisStatus> Expand(Basis reduced) => history.Expand(reduced);

    private static double Slack(double limit) => Tolerances.Feasibility * (double.IsFinite(limit) ? 1 + Math.Abs(limit) : 1);

    /// <summary>Looks at each line that has changed, until none has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(CancellationToken cancellation)
    {
        for (long spent = 0, before = -1; spent < mostWork && work.Removed > before;)
        {
            cancellation.ThrowIfCancellationRequested();
            before = work.Removed;
            spent += Reduce(work.ChangedRows) + Reduce(work.ChangedColumns);
        }
    }

    /// <summary>Takes the lines that are waiting now, and gives their lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Reduce(ChangedLines lines)
    {
        long spent = 0;
        for (int left = lines.Count; left > 0; left--)
        {
            int variable = lines.Take();
            spent += 1 + work.Counts[variable];
            if (work.IsGone[variable])
                continue;
            if (variable < work.Columns)
                ReduceColumn(variable);
            else
                ReduceRow(variable);
        }

        return spent;
    }

    private void MergeDuplicates()
    {
        foreach ((int variable, int multiple, double factor) in duplicates.Find())
        {
            if (work.IsGone[variable] || work.IsGone[multiple])
                continue;
            if (variable < work.Columns)
                MergeColumns(variable, multiple, factor);
            else if (TryHandOnBounds(multiple, variable, factor))
                work.Remove(multiple);
        }
    }

    /// <summary>Makes the bounds of <c>multiple = factor × variable + shift</c> bounds of the variable. False if they contradict its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryHandOnBounds(int multiple, int variable, double factor, double shift = 0, Crossing? equation = null)
    {
        (double lower, double upper) = (work.Lower[variable], work.Upper[variable]);
        (double least, double most) = ((work.Lower[multiple] - shift) / factor, (work.Upper[multiple] - shift) / factor);
        (least, most) = factor > 0 ? (least, most) : (most, least);
        if (!(least <= upper + Slack(least) && most >= lower - Slack(most) && least < double.PositiveInfinity && most > double.NegativeInfinity))
            return false;

        history.Bounded(variable, multiple, factor, gaveLower: least > lower, gaveUpper: most < upper, equation);
        least = Math.Min(Math.Max(least, lower), upper);
        work.SetBounds(variable, least, Math.Min(Math.Max(most, least), upper));
        return true;
    }
}
