using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Gaussian elimination on the part of a basis that isn't triangular, with pivots chosen for little fill among those that are large enough.</summary>
internal sealed class Markowitz
{
    private const int LinesToSearch = 4;

    private readonly PackedLists columns = new(), rows = new(), finished = new();
    private readonly CountBuckets columnsByCount = new(), rowsByCount = new();
    private double[] largest = [], multipliers = [];
    private int[] lastSeenIn = [];
    private int size, visit;

    /// <summary>The least share of its column's largest entry that a pivot may be.</summary>
    public double Threshold { get; set; } = Tolerances.FactorThreshold;

    public long Work { get; private set; }

    /// <summary>The matrix may have fewer rows or columns than this.</summary>
    public void Reset(int lines)
    {
        columns.Reset(lines);
        rows.Reset(lines);
        finished.Reset(lines);
        columnsByCount.Reset(lines);
        rowsByCount.Reset(lines);
        Room.Cleared(ref largest, lines);
        Room.Cleared(ref multipliers, lines);
        Room.Cleared(ref lastSeenIn, lines);
        (size, Work, visit) = (lines, 0, 0);
    }

    /// <summary>Adds an entry, whose row may have had its pivot already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, int column, double value, bool isRowFinished)
    {
        (isRowFinished ? finished : columns).Add(column, row, value);
        if (isRowFinished)
            return;
        rows.Add(row, column, 0);
        largest[column] = Math.Max(largest[column], Math.Abs(value));
    }

    /// <summary>Appends its pivots to both factors. What is singular is left without one. False if it has given up, past so much work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Eliminate(Triangle lower, Triangle upper, int[] columnOfRow, long mostWork, CancellationToken cancellation)
    {
        for (int line = 0; line < size; line++)
        {
            if (columns.CountOf(line) > 0)
                columnsByCount.Add(line, columns.CountOf(line));
            if (rows.CountOf(line) > 0)
                rowsByCount.Add(line, rows.CountOf(line));
        }

        while (upper.Steps < size && Work <= mostWork && Choose(size - upper.Steps) is ( >= 0 and int row, int column))
        {
            cancellation.ThrowIfCancellationRequested();
            columnOfRow[row] = column;
            Pivot(row, column, lower, upper);
        }

        return Work <= mostWork;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Row, int Column) Choose(int remaining)
    {
        (int Row, int Column) best = (-1, -1);
        (long leastFill, int searched) = (long.MaxValue, 0);
        for (int count = 1; count <= remaining; count++)
        {
            for (int column = columnsByCount.First(count); column != CountBuckets.None; column = columnsByCount.After(column))
            {
                Span<int> indexes = columns.IndexesOf(column);
                Span<double> values = columns.ValuesOf(column);
                for (int entry = 0; entry < indexes.Length; entry++)
                {
                    long fill = (long)(count - 1) * (rows.CountOf(indexes[entry]) - 1);
                    if (fill < leastFill && IsLargeEnough(values[entry], column))
                        (best, leastFill) = ((indexes[entry], column), fill);
                }

                if (best.Row >= 0 && (++searched >= LinesToSearch || leastFill <= (long)(count - 1) * (count - 1)))
                    return best;
            }

            for (int row = rowsByCount.First(count); row != CountBuckets.None; row = rowsByCount.After(row))
            {
                foreach (int column in rows.IndexesOf(row))
                {
                    long fill = (long)(count - 1) * (columns.CountOf(column) - 1);
                    if (fill < leastFill && IsLargeEnough(columns.Values[columns.Find(column, row)], column))
                        (best, leastFill) = ((row, column), fill);
                }

                if (best.Row >= 0 && (++searched >= LinesToSearch || leastFill <= (long)(count - 1) * count))
                    return best;
            }
        }

        return best;
    }

    private bool IsLargeEnough(double value, int column) => Math.Abs(value) >= Threshold * largest[column] && Math.Abs(value) > Tolerances.Singular;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int row, int column, Triangle lower, Triangle upper)
    {
        double pivot = columns.Remove(column, row);
        rows.Remove(row, column);
        columnsByCount.Remove(column);
        rowsByCount.Remove(row);
        lower.Append(row, 1);
        upper.Append(row, pivot);
        upper.Columns.Reserve(row, finished.CountOf(column));
        for (int entry = 0; entry < finished.CountOf(column); entry++)
            upper.Columns.Add(row, finished.IndexesOf(column)[entry], finished.ValuesOf(column)[entry]);

        lower.Columns.Reserve(row, columns.CountOf(column));
        for (int entry = 0; entry < columns.CountOf(column); entry++)
        {
            int below = columns.IndexesOf(column)[entry];
            lower.Columns.Add(row, below, multipliers[below] = columns.ValuesOf(column)[entry] / pivot);
            rows.Remove(below, column);
        }

        Span<int> changed = lower.Columns.IndexesOf(row);
        for (int entry = 0; entry < rows.CountOf(row); entry++)
            UpdateColumn(rows.IndexesOf(row)[entry], row, changed);
        foreach (int below in changed)
        {
            multipliers[below] = 0;
            rowsByCount.Remove(below);
            rowsByCount.Add(below, rows.CountOf(below));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateColumn(int column, int pivotRow, Span<int> changed)
    {
        double factor = columns.Remove(column, pivotRow), most = 0;
        if (Math.Abs(factor) > Tolerances.Negligible)
            finished.Add(column, pivotRow, factor);
        else
            factor = 0;

        Span<int> indexes = columns.IndexesOf(column);
        Span<double> values = columns.ValuesOf(column);
        (double[] weights, int[] seen, int stamp) = (multipliers, lastSeenIn, ++visit);
        for (int entry = 0; entry < indexes.Length; entry++)
        {
            double magnitude = Math.Abs(values[entry] -= factor * weights.At(indexes[entry]));
            seen.At(indexes[entry]) = stamp;
            most = Branchless.Max(magnitude, most);
        }

        foreach (int below in factor == 0 ? [] : changed)
        {
            if (seen.At(below) == stamp)
                continue;

            columns.Add(column, below, -factor * weights[below]);
            rows.Add(below, column, 0);
            most = Math.Max(most, Math.Abs(factor * weights[below]));
        }

        largest[column] = most;
        Work += indexes.Length + changed.Length + 20;
        columnsByCount.Remove(column);
        columnsByCount.Add(column, columns.CountOf(column));
    }
}
