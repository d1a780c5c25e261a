using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The one row and one column of the tableau that a pivot needs. A basic variable falls by its entry per unit of a nonbasic one.</summary>
internal sealed class PivotLines(Basis basis)
{
    private readonly WorkVector sums = new();
    private int[] variables = [];
    private double[] entries = [];
    private int count;

    public WorkVector Column { get; } = new();

    /// <summary>The row of the basis's inverse.</summary>
    public WorkVector InverseRow { get; } = new();

    /// <summary>The variables that can enter and have an entry in the row.</summary>
    public ReadOnlySpan<int> RowVariables => variables.AsSpan(0, count);

    public ReadOnlySpan<double> RowEntries => entries.AsSpan(0, count);

    /// <summary>Whether the pivot is the same in its row as in its column. If not, the factors have lost their accuracy.</summary>
    public static bool Agree(double inRow, double inColumn) => Math.Abs(inRow - inColumn) <= Tolerances.PivotAgreement * Math.Abs(inColumn) && inColumn != 0;

    public void Reset()
    {
        sums.Reset(basis.Size);
        Column.Reset(basis.Rows);
        InverseRow.Reset(basis.Rows);
        Room.For(ref variables, basis.Problem.Columns + 1);
        Room.For(ref entries, basis.Problem.Columns + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindColumn(int variable)
    {
        Column.Clear();
        Column.Add(basis.Problem.ByColumn, variable, 1);
        basis.Factors.Solve(Column, isEntering: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindInverseRow(int row)
    {
        InverseRow.Clear();
        InverseRow.Add(row, 1);
        basis.Factors.SolveTransposed(InverseRow, isLeaving: true);
    }

    /// <summary>Combines the matrix's rows by the inverse row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindRow()
    {
        (SparseMatrix matrix, long touched) = (basis.Problem.ByRow, 0);
        foreach (int row in InverseRow.Listed)
            touched += matrix.LengthOf(row);

        if (touched > matrix.Count * 0.8)
            FindRowByColumns(basis.Problem.ByColumn);
        else if (touched > basis.Size / 2)
            FindDenseRow(matrix);
        else
            FindSparseRow(matrix);
    }

    /// <summary>Takes a multiple of the row from the reduced costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MovePrices(int row, double step)
    {
        double[] reduced = basis.Reduced;
        ReadOnlySpan<int> inRow = RowVariables;
        ReadOnlySpan<double> rates = RowEntries;
        for (int place = 0; step != 0 && place < inRow.Length; place++)
            reduced.At(inRow[place]) -= step * rates[place];
        reduced[basis.Basic[row]] = -step;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRowByColumns(SparseMatrix matrix)
    {
        (bool[] canEnter, double[] weights, int[] keptVariables, double[] keptEntries, int found) = (basis.CanEnter, InverseRow.Values, variables, entries, 0);
        (int[] starts, int[] indexes, double[] values) = (matrix.Starts, matrix.Indexes, matrix.Values);
        for (int variable = 0, size = basis.Size; variable < size; variable++)
        {
            if (!canEnter.At(variable))
                continue;
            double entry = Unchecked.Dot(indexes, values, starts.At(variable), starts.At(variable + 1), weights);
            keptVariables.At(found) = variable;
            keptEntries.At(found) = entry;
            found += Math.Abs(entry) > Tolerances.Negligible ? 1 : 0;
        }

        count = found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindDenseRow(SparseMatrix matrix)
    {
        (double[] dense, int[] indexes, double[] values) = (sums.Values, matrix.Indexes, matrix.Values);
        foreach (int row in InverseRow.Listed)
            Unchecked.AddMultiple(indexes, values, matrix.Starts[row], matrix.Starts[row + 1], InverseRow.Values.At(row), dense);

        (bool[] canEnter, int[] keptVariables, double[] keptEntries, int found) = (basis.CanEnter, variables, entries, 0);
        for (int variable = 0, size = basis.Size; variable < size; variable++)
        {
            double entry = dense.At(variable);
            dense.At(variable) = 0;
            keptVariables.At(found) = variable;
            keptEntries.At(found) = entry;
            found += canEnter.At(variable) & (Math.Abs(entry) > Tolerances.Negligible) ? 1 : 0;
        }

        count = found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSparseRow(SparseMatrix matrix)
    {
        foreach (int row in InverseRow.Listed)
            sums.Add(matrix, row, InverseRow.Values.At(row));

        (double[] dense, bool[] canEnter, int[] keptVariables, double[] keptEntries, int found) = (sums.Values, basis.CanEnter, variables, entries, 0);
        foreach (int variable in sums.Listed)
        {
            double entry = dense.At(variable);
            dense.At(variable) = 0;
            keptVariables.At(found) = variable;
            keptEntries.At(found) = entry;
            found += canEnter.At(variable) & (Math.Abs(entry) > Tolerances.Negligible) ? 1 : 0;
        }

        (count, sums.Count) = (found, 0);
    }
}
