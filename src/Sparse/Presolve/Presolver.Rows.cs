using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

// Rows that are redundant, forcing, bounds, or ties between two columns.
internal sealed partial class Presolver
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceRow(int activity)
    {
        work.Measure(activity);
        (double least, double most) = (work.RangeOf(activity).Least.Value, work.RangeOf(activity).Most.Value);
        (double lower, double upper) = (work.Lower[activity], work.Upper[activity]);
        if (least >= lower - Slack(least) && most <= upper + Slack(most))
        {
            work.Remove(activity);
        }
        else if (work.Counts[activity] == 1)
        {
            if (work.FirstOf(activity) is var (column, value) && TryHandOnBounds(activity, column, value))
                work.Remove(activity);
        }
        else if (Math.Abs(least - upper) <= Slack(least) || Math.Abs(most - lower) <= Slack(most))
        {
            Force(activity, atUpper: Math.Abs(least - upper) <= Slack(least));
        }
        else if (work.Counts[activity] == 2 && lower == upper)
        {
            ReduceDoubleton(activity);
        }
        else
        {
            // Its range may now imply the bounds of a column.
            foreach (Crossing entry in work.LineOf(activity))
                work.ChangedColumns.Add(entry.Other);
        }
    }

    /// <summary>The row can only just be met, with each of its variables on a bound.</summary>
    private void Force(int activity, bool atUpper)
    {
        foreach (Crossing entry in work.LineOf(activity))
        {
            if (work.Lower[entry.Other] == work.Upper[entry.Other])
                Fix(entry.Other, atUpper: false);
        }

        history.Forced(activity, atUpper);
        foreach ((int column, double value) in work.LineOf(activity))
            Fix(column, atUpper: value > 0 != atUpper);
        work.Remove(activity);
    }

    /// <summary>The shorter column goes, unless its coefficient is too small to divide by.</summary>
    private void ReduceDoubleton(int activity)
    {
        WorkingProblem.Line line = work.LineOf(activity);
        Crossing going = line.MoveNext() ? line.Current : default, staying = line.MoveNext() ? line.Current : default;
        if (work.Counts[going.Other] > work.Counts[staying.Other])
            (going, staying) = (staying, going);
        if (Math.Abs(going.Value) < Tolerances.LeastSubstitution * Math.Abs(staying.Value))
            (going, staying) = (staying, going);
        if (TryHandOnBounds(going.Other, staying.Other, -staying.Value / going.Value, work.Lower[activity] / going.Value, new Crossing(activity, going.Value)))
            Substitute(going.Other, activity, going.Value, atUpper: false);
    }
}
