using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The one row and one column of the tableau that a pivot needs. A basic variable falls by its entry per unit of a nonbasic one.</summary>
internal sealed class PivotLines(Basis basis)
{
    private readonly WorkVector sums = new(basis.Problem.Size);
    private readonly int[] variables = new int[basis.Problem.Size + 1];
    private readonly double[] entries = new double[basis.Problem.Size + 1];
    private int count;

    public WorkVector Column { get; } = new(basis.Problem.Rows);

    /// <summary>The row of the basis's inverse.</summary>
    public WorkVector InverseRow { get; } = new(basis.Problem.Rows);

    /// <summary>The variables that can enter and have an entry in the row.</summary>
    public ReadOnlySpan<int> RowVariables => variables.AsSpan(0, count);

    public ReadOnlySpan<double> RowEntries => entries.AsSpan(0, count);

    /// <summary>Whether the pivot is the same in its row as in its column. If not, the factors have lost their accuracy.</summary>
    public static bool Agree(double inRow, double inColumn) => Math.Abs(inRow - inColumn) <= Tolerances.PivotAgreement * Math.Abs(inColumn) && inColumn != 0;

    public void FindColumn(int variable)
    {
        Column.Clear();
        Column.Add(basis.Problem.ByColumn, variable, 1);
        basis.Factors.Solve(Column, isEntering: true);
    }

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
        (SparseMatrix matrix, double[] dense, bool[] canEnter, long touched, int found) = (basis.Problem.ByRow, sums.Values, basis.CanEnter, 0, 0);
        foreach (int row in InverseRow.Listed)
            touched += matrix.LengthOf(row);

        bool isDense = touched > dense.Length / 2;
        foreach (int row in InverseRow.Listed)
        {
            double weight = InverseRow.Values[row];
            if (!isDense)
            {
                sums.Add(matrix, row, weight);
                continue;
            }

            ReadOnlySpan<int> indexes = matrix.IndexesOf(row);
            ReadOnlySpan<double> values = matrix.ValuesOf(row);
            for (int entry = 0; entry < indexes.Length; entry++)
                dense[indexes[entry]] += weight * values[entry];
        }

        (int[] listed, int[] keptVariables, double[] keptEntries) = (sums.Indexes, variables, entries);
        for (int place = 0, end = isDense ? dense.Length : sums.Count; place < end; place++)
        {
            int variable = isDense ? place : listed[place];
            double entry = dense[variable];
            (keptVariables[found], keptEntries[found], dense[variable]) = (variable, entry, 0);
            found += canEnter[variable] & (Math.Abs(entry) > Tolerances.Negligible) ? 1 : 0;
        }

        (count, sums.Count) = (found, 0);
    }

    /// <summary>Takes a multiple of the row from the reduced costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MovePrices(int row, double step)
    {
        double[] reduced = basis.Reduced;
        ReadOnlySpan<int> inRow = RowVariables;
        ReadOnlySpan<double> rates = RowEntries;
        for (int place = 0; step != 0 && place < inRow.Length; place++)
            reduced[inRow[place]] -= step * rates[place];
        reduced[basis.Basic[row]] = -step;
    }
}
