using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The LU factors of a basis, kept up through pivots by Forrest and Tomlin's method.</summary>
internal sealed class BasisFactors
{
    private const int SpareInRow = 3;

    private readonly Triangle lower = new(), upper = new();
    private readonly Factorizer factorizer;

    // An update may subtract a combination of other rows from one row, between the two triangles.
    private readonly PackedLists eliminations = new();
    private int[] eliminatedRows = [];
    private int eliminationCount, mostUpdates;

    // The entering column before the upper triangle, and the leaving row after it.
    private KeptLine spike = new(), halfSolvedRow = new();

    private SparseProblem problem = null!;
    private long freshWork, addedEntries, addedWork;
    private bool isLowerEmpty;

    public BasisFactors() => factorizer = new Factorizer(lower, upper);

    public int Updates { get; private set; }

    /// <summary>Whether the entries that updates added have by now cost as much as starting afresh would.</summary>
    public bool IsWorn => Updates == mostUpdates || addedWork > freshWork;

    /// <summary>The rows in the order of their pivots, when there are no updates.</summary>
    public ReadOnlySpan<int> PivotOrder => lower.Order;

    public void Reset(SparseProblem factored)
    {
        (problem, factorizer.Kernel.Threshold) = (factored, Tolerances.FactorThreshold);
        Room.For(ref eliminatedRows, mostUpdates = Math.Clamp(problem.Rows / 8, Math.Min(400, 20 + (4 * problem.Rows)), 4000));
        Room.For(ref spike.Items, problem.Rows);
        Room.For(ref halfSolvedRow.Items, problem.Rows);
    }

    /// <inheritdoc cref="Factorizer.Factor"/>
    public void Factor(int[] basic, CancellationToken cancellation)
    {
        lower.Reset(problem.Rows, 0);
        upper.Reset(problem.Rows, mostUpdates);
        factorizer.Factor(problem, basic.AsSpan(0, problem.Rows), cancellation);
        int below = lower.Rows.Transpose(lower.Columns, 0), entries = below + upper.Rows.Transpose(upper.Columns, SpareInRow);
        eliminations.Reset(mostUpdates);
        (Updates, eliminationCount, addedEntries, addedWork, isLowerEmpty) = (0, 0, 0, 0, below == 0);
        freshWork = factorizer.KernelWork + (15L * entries) + (40L * problem.Rows) + problem.ByRow.Count + (2L * problem.Size);
    }

    /// <summary>Trades fill for accuracy from the next factoring on.</summary>
    public void PivotMoreStrictly() => factorizer.Kernel.Threshold = Math.Min(2 * factorizer.Kernel.Threshold, 0.9);

    /// <summary>Replaces a column by the basic variables' weights that make it up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(WorkVector vector, bool isEntering = false)
    {
        if (!isLowerEmpty)
            lower.Solve(vector, lower.Columns, isForward: true);
        (double[] values, int[] indexes, double[] entries) = (vector.Values, eliminations.Indexes, eliminations.Values);
        ReadOnlySpan<PackedLists.Place> lines = eliminations.Places.AsSpan(0, eliminationCount);
        for (int update = 0; update < lines.Length; update++)
        {
            double sum = Unchecked.Dot(indexes, entries, lines[update].Start, lines[update].Start + lines[update].Count, values);
            if (sum != 0)
                vector.Add(eliminatedRows[update], -sum);
        }

        if (isEntering)
            spike.Keep(vector);
        upper.Solve(vector, upper.Columns, isForward: false);
        vector.UsualCount += 0.1 * (vector.Count - vector.UsualCount);
    }

    /// <summary>Replaces a value for each basic variable by the rows' weights that give them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(WorkVector vector, bool isLeaving = false)
    {
        upper.Solve(vector, upper.Rows, isForward: true);
        if (isLeaving)
            halfSolvedRow.Keep(vector);
        (double[] values, int[] rows) = (vector.Values, eliminatedRows);
        for (int update = eliminationCount - 1; update >= 0; update--)
        {
            double factor = -values.At(rows.At(update));
            if (Math.Abs(factor) > Tolerances.Negligible && eliminations.Places[update] is var line)
                vector.Add(eliminations.Indexes, eliminations.Values, line.Start, line.Start + line.Count, factor);
        }

        if (!isLowerEmpty)
            lower.Solve(vector, lower.Rows, isForward: false);
        vector.UsualCount += 0.1 * (vector.Count - vector.UsualCount);
    }

    /// <summary>Puts the column last solved as entering in the row last solved as leaving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Replace(int pivotRow, double pivot)
    {
        double diagonal = upper.DiagonalOf(pivotRow);
        upper.Remove(pivotRow);
        upper.Append(pivotRow, diagonal * pivot);
        upper.Columns.Reserve(pivotRow, spike.Count);
        foreach ((int row, double value) in spike.Entries)
        {
            if (row == pivotRow)
                continue;
            upper.Columns.Add(pivotRow, row, value);
            upper.Rows.Add(row, pivotRow, value);
        }

        eliminations.Reserve(eliminationCount, halfSolvedRow.Count);
        foreach ((int row, double value) in halfSolvedRow.Entries)
        {
            if (row != pivotRow)
                eliminations.Add(eliminationCount, row, -value * diagonal);
        }

        if (eliminations.CountOf(eliminationCount) is > 0 and int length)
            (eliminatedRows[eliminationCount++], addedEntries) = (pivotRow, addedEntries + length + 4);
        addedEntries += spike.Count / 2;
        addedWork += addedEntries;
        Updates++;
    }

    private struct KeptLine()
    {
        public (int Row, double Value)[] Items = [];
        public int Count;

        public readonly ReadOnlySpan<(int Row, double Value)> Entries => Items.AsSpan(0, Count);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Keep(WorkVector vector)
        {
            ((int Row, double Value)[] items, double[] values, int count) = (Items, vector.Values, 0);
            foreach (int row in vector.Listed)
            {
                items[count] = (row, values.At(row));
                count += Math.Abs(values.At(row)) > Tolerances.Negligible ? 1 : 0;
            }

            Count = count;
        }
    }
}
