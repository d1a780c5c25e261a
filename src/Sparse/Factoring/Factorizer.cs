using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Works out a basis's triangular factors afresh. Most of a basis is triangular as it stands, and counting alone finds that part.</summary>
internal sealed class Factorizer(SparseProblem problem, Triangle lower, Triangle upper)
{
    private const int None = -1;

    private readonly SparseMatrix matrix = problem.ByColumn;
    private readonly PackedLists columnsOfRow = new(problem.Rows);
    private readonly int[] columnOfRow = new int[problem.Rows];
    private readonly int[] columnCounts = new int[problem.Rows];
    private readonly int[] rowCounts = new int[problem.Rows];
    private readonly bool[] isColumnFinished = new bool[problem.Rows];
    private readonly Stack<int> singletons = new();

    public Markowitz Kernel { get; } = new(problem.Rows);

    /// <summary>Gives each row the variable whose pivot lies in it. A variable that depends on the others gives way to a row's activity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(int[] basic, CancellationToken cancellation)
    {
        Load(basic);
        TakeColumnSingletons(basic);
        TakeRowSingletons(basic);
        Kernel.Clear();
        if (upper.Steps < basic.Length)
        {
            for (int column = 0; column < basic.Length; column++)
            {
                for (int entry = matrix.Starts[basic[column]]; !isColumnFinished[column] && entry < matrix.Starts[basic[column] + 1]; entry++)
                    Kernel.Add(matrix.Indexes[entry], column, matrix.Values[entry], columnOfRow[matrix.Indexes[entry]] != None);
            }

            Kernel.Eliminate(lower, upper, columnOfRow, cancellation);
        }

        for (int row = 0; row < basic.Length; row++)
        {
            if (columnOfRow[row] == None)
            {
                lower.Append(row, 1);
                upper.Append(row, -1);
            }

            columnOfRow[row] = columnOfRow[row] == None ? problem.Columns + row : basic[columnOfRow[row]];
        }

        columnOfRow.CopyTo(basic, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int[] basic)
    {
        lower.Clear();
        upper.Clear();
        columnsOfRow.Clear();
        Array.Fill(columnOfRow, None);
        Array.Clear(isColumnFinished);
        Array.Clear(columnCounts);
        Array.Clear(rowCounts);
        for (int column = 0; column < basic.Length; column++)
        {
            if (basic[column] >= problem.Columns)
                TryPivot(basic[column] - problem.Columns, column, basic[column]);
        }

        for (int column = 0; column < basic.Length; column++)
        {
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
    private void TakeColumnSingletons(int[] basic)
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
    private void TakeRowSingletons(int[] basic)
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

        lower.Append(row, 1);
        upper.Append(row, pivot);
        (columnOfRow[row], isColumnFinished[column]) = (column, true);
        return true;
    }
}
