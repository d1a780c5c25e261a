using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Picks the entering variable of a dual pivot. It passes over variables that can go to their other bound while the leaving
/// one is still short of its own, and among near ties it takes the largest pivot, as Harris does.
/// </summary>
internal sealed class BoundFlippingRatioTest(Basis basis, PivotLines lines)
{
    private readonly Candidate[] candidates = new Candidate[basis.Problem.Size + 1];
    private readonly List<int> groupEnds = [];
    private int flips;

    /// <summary>The variables that go to their other bound.</summary>
    public ReadOnlySpan<Candidate> Flips => candidates.AsSpan(0, flips);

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
            largest = Math.Max(largest, candidate.Rate);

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
            double entry = sign * entries[place], move = moves[variable] == 0 ? Math.CopySign(1, entry) : moves[variable];
            found[count] = new(variable, place, move * entry, move * reduced[variable]);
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

    private void Group(int count, double excess, double tolerance)
    {
        groupEnds.Clear();
        for (int taken = 0; taken < count && excess > 0;)
            groupEnds.Add(taken = Take(taken, count, LongestStep(taken, count, tolerance), ref excess));
    }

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
        for (int index = start; index < end; index++)
        {
            Candidate candidate = candidates[index];
            if (candidate.Gap > step * candidate.Rate)
                continue;

            excess -= candidate.Rate * (basis.Upper[candidate.Variable] - basis.Lower[candidate.Variable]);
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
