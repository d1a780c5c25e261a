using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The LU factors of a basis, kept up through pivots by Forrest and Tomlin's method.</summary>
internal sealed class BasisFactors
{
    private const int MostUpdates = 400;
    private const int SpareInRow = 3;

    private readonly SparseProblem problem;
    private readonly Triangle lower;
    private readonly Triangle upper;
    private readonly Factorizer factorizer;

    // Each update subtracts a combination of other rows from one row, between the two triangles.
    private readonly PackedLists eliminations = new(MostUpdates);
    private readonly int[] eliminatedRows = new int[MostUpdates];

    // The entering column before the upper triangle, and the leaving row after it.
    private readonly List<(int Row, double Value)> spike = [];
    private readonly List<(int Row, double Value)> halfSolvedRow = [];

    private long freshWork;
    private long addedEntries;
    private long addedWork;

    public BasisFactors(SparseProblem problem)
    {
        this.problem = problem;
        (lower, upper) = (new Triangle(problem.Rows, 0), new Triangle(problem.Rows, MostUpdates));
        factorizer = new Factorizer(problem, lower, upper);
    }

    public int Updates { get; private set; }

    /// <summary>Whether the entries that updates added have by now cost as much as starting afresh would.</summary>
    public bool IsWorn => Updates == MostUpdates || addedWork > freshWork;

    /// <summary>The rows in the order of their pivots, when there are no updates.</summary>
    public ReadOnlySpan<int> PivotOrder => lower.Order;

    /// <inheritdoc cref="Factorizer.Factor"/>
    public void Factor(int[] basic, CancellationToken cancellation)
    {
        factorizer.Factor(basic, cancellation);
        int entries = lower.Rows.Transpose(lower.Columns, 0) + upper.Rows.Transpose(upper.Columns, SpareInRow);
        eliminations.Clear();
        (Updates, addedEntries, addedWork) = (0, 0, 0);
        freshWork = factorizer.Kernel.Work + (15L * entries) + (40L * problem.Rows) + problem.ByRow.Starts[^1] + (2L * problem.Size);
    }

    /// <summary>Trades fill for accuracy from the next factoring on.</summary>
    public void PivotMoreStrictly() => factorizer.Kernel.Threshold = Math.Min(2 * factorizer.Kernel.Threshold, 0.9);

    /// <summary>Replaces a column by the basic variables' weights that make it up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(WorkVector vector, bool isEntering = false)
    {
        lower.Solve(vector, lower.Columns, isForward: true);
        double[] values = vector.Values;
        for (int update = 0; update < Updates; update++)
        {
            Span<int> indexes = eliminations.IndexesOf(update);
            Span<double> entries = eliminations.ValuesOf(update);
            double sum = 0;
            for (int entry = 0; entry < indexes.Length; entry++)
                sum += entries[entry] * values[indexes[entry]];
            if (sum != 0)
                vector.Add(eliminatedRows[update], -sum);
        }

        if (isEntering)
            Keep(vector, spike);
        upper.Solve(vector, upper.Columns, isForward: false);
        vector.UsualCount += 0.1 * (vector.Count - vector.UsualCount);
    }

    /// <summary>Replaces a value for each basic variable by the rows' weights that give them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(WorkVector vector, bool isLeaving = false)
    {
        upper.Solve(vector, upper.Rows, isForward: true);
        if (isLeaving)
            Keep(vector, halfSolvedRow);
        for (int update = Updates - 1; update >= 0; update--)
        {
            double factor = -vector.Values[eliminatedRows[update]];
            if (Math.Abs(factor) <= Tolerances.Negligible)
                continue;

            Span<int> indexes = eliminations.IndexesOf(update);
            Span<double> entries = eliminations.ValuesOf(update);
            for (int entry = 0; entry < indexes.Length; entry++)
                vector.Add(indexes[entry], factor * entries[entry]);
        }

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
        foreach ((int row, double value) in spike)
        {
            if (row == pivotRow)
                continue;
            upper.Columns.Add(pivotRow, row, value);
            upper.Rows.Add(row, pivotRow, value);
        }

        eliminations.Reserve(Updates, halfSolvedRow.Count);
        foreach ((int row, double value) in halfSolvedRow)
        {
            if (row != pivotRow)
                eliminations.Add(Updates, row, -value * diagonal);
        }

        eliminatedRows[Updates++] = pivotRow;
        addedEntries += (spike.Count / 2) + halfSolvedRow.Count + 3;
        addedWork += addedEntries;
    }

    private static void Keep(WorkVector vector, List<(int Row, double Value)> kept)
    {
        kept.Clear();
        foreach (int row in vector.Listed)
        {
            if (Math.Abs(vector.Values[row]) > Tolerances.Negligible)
                kept.Add((row, vector.Values[row]));
        }
    }
}
