using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// A minimisation in doubles. Its variables are the columns and then each row's activity, which ends that row with the
/// coefficient -1. So every row adds up to zero, and every limit is a bound. The arrays may be longer than it is.
/// </summary>
internal sealed class SparseProblem
{
    public double[] Cost = [], Lower = [], Upper = [];

    /// <summary>While a row is loaded, where each column was last put.</summary>
    private int[] places = [];

    public SparseMatrix ByRow { get; } = new();

    public SparseMatrix ByColumn { get; } = new();

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    public int Size { get; private set; }

    public void Resize(int rows, int columns)
    {
        (Rows, Columns, Size) = (rows, columns, checked(rows + columns));
        Room.For(ref Cost, Size);
        Room.For(ref Lower, Size);
        Room.For(ref Upper, Size);
    }

    /// <summary>Adds up the terms that repeat a column, and leaves out zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LoadRows(LoadedProblem loaded)
    {
        Resize(loaded.RowCount, loaded.Columns);
        SparseMatrix matrix = ByRow;
        matrix.Begin(Rows, checked(loaded.TermCount + Rows));
        Span<int> placeOf = Room.Cleared(ref places, Columns);
        for (int row = 0; row < Rows; row++)
        {
            (int start, bool hasZero) = (matrix.Count, false);
            foreach (LoadedTerm term in loaded.TermsOf(row))
            {
                ref int place = ref placeOf[(int)term.Column];
                if (place >= start && place < matrix.Count && matrix.Indexes[place] == term.Column)
                {
                    matrix.Values[place] = Limits.Sum(matrix.Values[place], term.Coefficient);
                }
                else
                {
                    place = matrix.Count;
                    matrix.Add((int)term.Column, term.Coefficient);
                }

                hasZero |= matrix.Values[place] == 0;
            }

            if (hasZero)
                matrix.DropZeros();
            matrix.Add(Columns + row, -1);
            matrix.EndLine();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LoadCostsAndBounds(LoadedProblem loaded)
    {
        Cost.AsSpan(0, Size).Clear();
        loaded.AddCostsTo(ref MemoryMarshal.GetArrayDataReference(Cost));
        loaded.Lower.AsSpan(0, Columns).CopyTo(Lower);
        loaded.Upper.AsSpan(0, Columns).CopyTo(Upper);
        for (int row = 0; row < Rows; row++)
            (Lower[Columns + row], Upper[Columns + row]) = (loaded.RowItems[row].Lower, loaded.RowItems[row].Upper);
    }

    public void IndexColumns() => ByColumn.Transpose(ByRow, Size);
}
