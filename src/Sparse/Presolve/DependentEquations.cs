using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Removes equations that follow from the others: those that are left with no pivot when all are factored.</summary>
internal sealed class DependentEquations(WorkingProblem work)
{
    /// <summary>Each that is found saves little, so the search is made only among this few entries, and given up past this work for each.</summary>
    private const int MostEntries = 20_000, WorkForEachEntry = 30;

    private const int None = -1;

    private readonly Markowitz kernel = new();
    private readonly Triangle lower = new(), upper = new();
    private readonly Stack<int> singletons = new();
    private int[] counts = [], equations = [], pivots = [];
    private bool[] isSuspect = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(CancellationToken cancellation)
    {
        (int count, int entries) = FindSuspects();
        if (count < 2 || entries > MostEntries)
            return;

        // From here on, a column's count is its place among those of the suspects.
        int columns = 0;
        foreach (ref int place in counts.AsSpan(0, work.Columns))
            place = place > 0 ? columns++ : None;
        int size = Math.Max(count, columns);
        kernel.Reset(size);
        lower.Reset(size, 0);
        upper.Reset(size, 0);
        Room.For(ref pivots, size).Fill(None);
        for (int row = 0; row < count; row++)
        {
            foreach ((int column, double value) in work.LineOf(equations[row]))
                kernel.Add(row, counts[column], value, isRowFinished: false);
        }

        bool isComplete = kernel.Eliminate(lower, upper, pivots, (long)WorkForEachEntry * entries, cancellation);
        for (int row = 0; row < count && isComplete; row++)
        {
            if (pivots[row] == None)
                work.Remove(equations[row]);
        }
    }

    /// <summary>An equation with a column that no other has is independent, and so is the next that this leaves with one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Count, int Entries) FindSuspects()
    {
        Room.Cleared(ref counts, work.Columns);
        Room.Cleared(ref isSuspect, work.Size);
        for (int activity = work.Columns; activity < work.Size; activity++)
        {
            if (work.Counts[activity] > 0 && work.IsEquation(activity))
                Tally(activity, 1);
        }

        for (int column = 0; column < work.Columns; column++)
        {
            if (counts[column] == 1)
                Clear(column);
        }

        (int count, int entries) = (0, 0);
        for (int activity = work.Columns; activity < work.Size; activity++)
        {
            if (isSuspect[activity])
                (Room.Next(ref equations, count++), entries) = (activity, entries + work.Counts[activity]);
        }

        return (count, entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clear(int first)
    {
        for (singletons.Push(first); singletons.TryPop(out int column);)
        {
            foreach (Crossing entry in work.LineOf(column))
            {
                if (isSuspect[entry.Other])
                    Tally(entry.Other, -1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(int activity, int change)
    {
        isSuspect[activity] = change > 0;
        foreach (Crossing entry in work.LineOf(activity))
        {
            if ((counts[entry.Other] += change) == 1 && change < 0)
                singletons.Push(entry.Other);
        }
    }
}
