using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Picks the entering variable of a dual pivot. It passes over variables that can go to their other bound while the leaving
/// one is still short of its own, and among near ties it takes the largest pivot, as Harris does.
/// </summary>
internal sealed class BoundFlippingRatioTest(Basis basis, PivotLines lines)
{
    /// <summary>Each group costs a scan of all that are left, so past this many one sort is cheaper.</summary>
    private const int MostScans = 32;

    private readonly List<int> groupEnds = [];
    private Candidate[] candidates = [];
    private double[] steps = [];
    private int flips;

    /// <summary>How many candidates it has looked at while it grouped them.</summary>
    public long Work { get; private set; }

    /// <summary>The variables that go to their other bound.</summary>
    public ReadOnlySpan<Candidate> Flips => candidates.AsSpan(0, flips);

    public void Reset() => Room.For(ref candidates, basis.Problem.Columns + 1);

    /// <summary>The place in the row of the entering variable, or -1 if none can mend the excess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose(double excess, double leastPivot, double tolerance)
    {
        int count = Narrow(Gather(Math.CopySign(1, excess), leastPivot), Math.Abs(excess), tolerance);
        if (count == 0)
            return -1;

        Group(count, Math.Abs(excess), tolerance);
        double largest = 0;
        foreach (ref Candidate candidate in candidates.AsSpan(0, groupEnds[^1]))
            largest = Branchless.Max(largest, candidate.Rate);

        // A shorter step is worth a sound pivot.
        for (int group = groupEnds.Count - 1; ; group--)
        {
            int best = flips = group == 0 ? 0 : groupEnds[group - 1];
            for (int index = best + 1; index < groupEnds[group]; index++)
                best = candidates[index].Rate > candidates[best].Rate ? index : best;
            if (group == 0 || candidates[best].Rate > Math.Min(0.1 * largest, 1))
                return candidates[best].Place;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(double sign, double leastPivot)
    {
        ReadOnlySpan<int> variables = lines.RowVariables;
        ReadOnlySpan<double> entries = lines.RowEntries;
        (double[] moves, double[] reduced, Candidate[] found, int count) = (basis.Moves, basis.Reduced, candidates, 0);
        for (int place = 0; place < variables.Length; place++)
        {
            int variable = variables[place];
            double entry = sign * entries[place], move = moves.At(variable) == 0 ? Math.CopySign(1, entry) : moves.At(variable);
            found[count] = new(variable, place, move * entry, move * reduced.At(variable));
            count += move * entry > leastPivot ? 1 : 0;
        }

        return count;
    }

    /// <summary>Keeps those within a step that is long enough, found by tenfold guesses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Narrow(int count, double excess, double tolerance)
    {
        int kept = 0;
        while (kept < count && excess > 0)
            kept = Take(kept, count, (10 * Math.Max(LongestStep(kept, count, tolerance), 0)) + tolerance, ref excess);
        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Group(int count, double excess, double tolerance)
    {
        groupEnds.Clear();
        int taken = 0;
        while (taken < count && excess > 0 && groupEnds.Count < MostScans)
            groupEnds.Add(taken = Take(taken, count, LongestStep(taken, count, tolerance), ref excess));
        if (taken < count && excess > 0)
            GroupSorted(taken, count, excess, tolerance);
    }

    /// <summary>In the order of the steps that reach them, each group is a run of neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GroupSorted(int start, int end, double excess, double tolerance)
    {
        Room.For(ref steps, candidates.Length);
        for (int index = start; index < end; index++)
            steps[index] = candidates[index].Gap / candidates[index].Rate;
        steps.AsSpan(start..end).Sort(candidates.AsSpan(start..end));

        for (int index = start; index < end && excess > 0;)
        {
            double longest = double.PositiveInfinity;
            do
            {
                Candidate candidate = candidates[index++];
                longest = Math.Min(longest, (candidate.Gap + tolerance) / candidate.Rate);
                excess -= MendedBy(candidate);
                Work++;
            }
            while (index < end && steps[index] <= longest);
            groupEnds.Add(index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MendedBy(Candidate flipped) => flipped.Rate * (basis.Upper[flipped.Variable] - basis.Lower[flipped.Variable]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LongestStep(int start, int end, double tolerance)
    {
        double step = double.PositiveInfinity;
        foreach (ref Candidate candidate in candidates.AsSpan(start..end))
        {
            if (candidate.Gap + tolerance < step * candidate.Rate)
                step = (candidate.Gap + tolerance) / candidate.Rate;
        }

        return step;
    }

    /// <summary>Moves those that a step reaches to the front, and takes what their flips mend from the excess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Take(int start, int end, double step, ref double excess)
    {
        int taken = start;
        Work += end - start;
        for (int index = start; index < end; index++)
        {
            Candidate candidate = candidates[index];
            if (candidate.Gap > step * candidate.Rate)
                continue;

            excess -= MendedBy(candidate);
            (candidates[index], candidates[taken++]) = (candidates[taken], candidate);
        }

        // Rounding can hide the very one that set the step.
        if (taken == start)
            (taken, excess) = (end, 0);
        return taken;
    }

    /// <summary>A variable whose reduced cost is a gap from zero, and closes it at a rate.</summary>
    public readonly record struct Candidate(int Variable, int Place, double Rate, double Gap);
}
