using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Works out a basis's triangular factors afresh. Most of a basis is triangular as it stands, and counting alone finds that part.</summary>
internal sealed class Factorizer(Triangle lower, Triangle upper)
{
    private const int None = -1;

    private readonly PackedLists columnsOfRow = new();
    private readonly Stack<int> singletons = new();
    private SparseMatrix matrix = null!;
    private int[] columnOfRow = [], columnCounts = [], rowCounts = [];
    private bool[] isColumnFinished = [];

    public Markowitz Kernel { get; } = new();

    /// <summary>What the part that isn't triangular took.</summary>
    public long KernelWork { get; private set; }

    /// <summary>Gives each row the variable whose pivot lies in it. A variable that depends on the others gives way to a row's activity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(SparseProblem problem, Span<int> basic, CancellationToken cancellation)
    {
        Load(problem, basic);
        TakeColumnSingletons(basic);
        TakeRowSingletons(basic);
        KernelWork = upper.Steps < basic.Length ? EliminateKernel(basic, cancellation) : 0;
        for (int row = 0; row < basic.Length; row++)
        {
            if (columnOfRow[row] == None)
            {
                lower.Append(row, 1);
                upper.Append(row, -1);
            }

            columnOfRow[row] = columnOfRow[row] == None ? problem.Columns + row : basic[columnOfRow[row]];
        }

        columnOfRow.AsSpan(0, basic.Length).CopyTo(basic);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long EliminateKernel(Span<int> basic, CancellationToken cancellation)
    {
        Kernel.Reset(basic.Length);
        for (int column = 0; column < basic.Length; column++)
        {
            for (int entry = matrix.Starts[basic[column]]; !isColumnFinished[column] && entry < matrix.Starts[basic[column] + 1]; entry++)
                Kernel.Add(matrix.Indexes[entry], column, matrix.Values[entry], columnOfRow[matrix.Indexes[entry]] != None);
        }

        Kernel.Eliminate(lower, upper, columnOfRow, long.MaxValue, cancellation);
        return Kernel.Work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(SparseProblem problem, Span<int> basic)
    {
        matrix = problem.ByColumn;
        columnsOfRow.Reset(basic.Length);
        Room.For(ref columnOfRow, basic.Length).Fill(None);
        Room.Cleared(ref isColumnFinished, basic.Length);
        Room.Cleared(ref columnCounts, basic.Length);
        Room.Cleared(ref rowCounts, basic.Length);
        for (int column = 0; column < basic.Length; column++)
        {
            if (basic[column] - problem.Columns is >= 0 and int row)
                Finish(row, column, -1);
        }

        for (int column = 0; column < basic.Length; column++)
        {
            if (isColumnFinished[column])
                continue;
            foreach (int row in matrix.IndexesOf(basic[column]))
            {
                if (columnOfRow[row] != None)
                    continue;
                columnsOfRow.Add(row, column, 0);
                columnCounts[column]++;
                rowCounts[row]++;
            }

            if (columnCounts[column] == 1)
                singletons.Push(column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeColumnSingletons(Span<int> basic)
    {
        while (singletons.TryPop(out int column))
        {
            foreach (int row in matrix.IndexesOf(basic[column]))
            {
                if (columnOfRow[row] != None || !TryPivot(row, column, basic[column]))
                    continue;

                foreach (int other in columnsOfRow.IndexesOf(row))
                {
                    if (--columnCounts[other] == 1)
                        singletons.Push(other);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeRowSingletons(Span<int> basic)
    {
        for (int row = 0; row < basic.Length; row++)
        {
            if (columnOfRow[row] == None && rowCounts[row] == 1)
                singletons.Push(row);
        }

        while (singletons.TryPop(out int row))
        {
            foreach (int column in columnsOfRow.IndexesOf(row))
            {
                if (isColumnFinished[column] || !TryPivot(row, column, basic[column]))
                    continue;

                foreach (int other in lower.Columns.IndexesOf(row))
                {
                    if (--rowCounts[other] == 1)
                        singletons.Push(other);
                }
            }
        }
    }

    /// <summary>A pivot that changes no other entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPivot(int row, int column, int variable)
    {
        ReadOnlySpan<int> indexes = matrix.IndexesOf(variable);
        ReadOnlySpan<double> values = matrix.ValuesOf(variable);
        double pivot = values[indexes.IndexOf(row)];
        if (!(Math.Abs(pivot) > Tolerances.Singular))
            return false;

        upper.Columns.Reserve(row, indexes.Length - 1);
        for (int entry = 0; entry < indexes.Length; entry++)
        {
            if (columnOfRow[indexes[entry]] != None)
                upper.Columns.Add(row, indexes[entry], values[entry]);
            else if (indexes[entry] != row)
                lower.Columns.Add(row, indexes[entry], values[entry] / pivot);
        }

        Finish(row, column, pivot);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish(int row, int column, double pivot)
    {
        lower.Append(row, 1);
        upper.Append(row, pivot);
        (columnOfRow[row], isColumnFinished[column]) = (column, true);
    }
}
