using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// The minimisation that a search works on, which presolve shrinks and cuts extend. An integer's bounds are whole.
/// The arrays are kept from solve to solve, and may be longer than it is. The rows' limits can be read in whole vectors.
/// </summary>
internal sealed partial class IntegerProblem
{
    public double[] Cost = [], Lower = [], Upper = [], RowLower = [], RowUpper = [];
    public bool[] IsInteger = [];

    /// <summary>All bits set for each integer, and padded with zeros to the width.</summary>
    public double[] IntegerMask = [];

    /// <summary>For each row, the size of all that presolve has taken over to its limits, which hold the rounding of that.</summary>
    public double[] ShiftedSize = [];

    /// <summary>For each column, how many rows a step down, or up, may break.</summary>
    public int[] DownLocks = [], UpLocks = [];

    public int Columns;

    private int[] integers = [];
    private int integerCount;

    /// <summary>The objective's constant.</summary>
    public double Offset { get; private set; }

    /// <summary>The size of the terms of that, which holds their rounding.</summary>
    public double OffsetSize { get; private set; }

    public SparseMatrix ByRow { get; } = new();

    /// <summary>Of the rows as they were at the last <see cref="IndexColumns"/>, and so with none of the cuts since.</summary>
    public SparseMatrix ByColumn { get; } = new();

    public int Rows => ByRow.Lines;

    /// <summary>The rows before the first cut.</summary>
    public int ModelRows { get; private set; }

    /// <summary>Whether any row has two integers in it, without which a branch implies nothing for another.</summary>
    public bool TiesIntegers { get; private set; }

    public ReadOnlySpan<int> Integers => integers.AsSpan(0, integerCount);

    /// <summary>The columns, padded to whole cache lines.</summary>
    public int Width => (Columns + DenseLayout.Alignment - 1) & -DenseLayout.Alignment;

    public void AddToOffset(double term) => (Offset, OffsetSize) = (Offset + term, OffsetSize + Math.Abs(term));

    public void AddCut(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double upper)
    {
        Room.Next(ref RowLower, Rows + DenseLayout.Alignment);
        Room.Next(ref RowUpper, Rows + DenseLayout.Alignment);
        (RowLower[Rows], RowUpper[Rows]) = (double.NegativeInfinity, upper);
        Room.Next(ref ShiftedSize, Rows) = 0;
        ByRow.Extend(columns.Length);
        for (int entry = 0; entry < columns.Length; entry++)
            ByRow.Add(columns[entry], coefficients[entry]);
        ByRow.EndLine();
    }

    /// <summary>Removes the cuts that aren't marked.</summary>
    public void KeepCuts(ReadOnlySpan<bool> isKept)
    {
        (int rows, int start) = (Rows, ByRow.Starts[ModelRows]);
        ByRow.Truncate(ModelRows);
        for (int row = ModelRows; row < rows; row++)
        {
            int end = ByRow.Starts[row + 1];
            if (isKept[row])
                AddCut(ByRow.Indexes.AsSpan(start..end), ByRow.Values.AsSpan(start..end), RowUpper[row]);
            start = end;
        }
    }

    /// <summary>Brings up to date all that follows from the rows, which from here on count as the model's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Index(bool withColumns = true)
    {
        if (withColumns)
            IndexColumns();
        ModelRows = Rows;
        ListIntegers();
        ref int down = ref MemoryMarshal.GetReference(Room.Cleared(ref DownLocks, Columns)), up = ref MemoryMarshal.GetReference(Room.Cleared(ref UpLocks, Columns));
        (int[] starts, int[] indexes, double[] values) = (ByRow.Starts, ByRow.Indexes, ByRow.Values);
        (bool[] isInteger, int mostIntegers) = (IsInteger, 0);
        for (int row = 0, entry = 0; row < ModelRows; row++)
        {
            (int hasLower, int hasUpper) = (double.IsFinite(RowLower[row]) ? 1 : 0, double.IsFinite(RowUpper[row]) ? 1 : 0);
            int count = 0;
            for (int end = starts[row + 1]; entry < end; entry++)
            {
                int swap = (int)(BitConverter.DoubleToInt64Bits(values.At(entry)) >> 63) & (hasLower ^ hasUpper);
                down.At(indexes.At(entry)) += hasLower ^ swap;
                up.At(indexes.At(entry)) += hasUpper ^ swap;
                count += isInteger.At(indexes.At(entry)) ? 1 : 0;
            }

            mostIntegers = Math.Max(mostIntegers, count);
        }

        TiesIntegers = mostIntegers > 1;
    }

    public void IndexColumns() => ByColumn.Transpose(ByRow, Columns);

    /// <summary>States its first rows, within other bounds, as the floating-point engines take a problem.</summary>
    public void CopyTo(LoadedProblem loaded, int rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        (loaded.Columns, loaded.RowCount) = (Columns, rows);
        (loaded.StructureVersion, loaded.MatrixVersion) = (loaded.StructureVersion + 1, loaded.MatrixVersion + 1);
        lower[..Columns].CopyTo(Room.For(ref loaded.Lower, Columns));
        upper[..Columns].CopyTo(Room.For(ref loaded.Upper, Columns));
        IsInteger.AsSpan(0, Columns).CopyTo(Room.For(ref loaded.IsInteger, Columns));
        Span<LoadedTerm> terms = Room.For(ref loaded.Terms, ByRow.Starts[rows]), costs = Room.For(ref loaded.Objective.Items, Columns);
        for (int entry = 0; entry < terms.Length; entry++)
            terms[entry] = new LoadedTerm { Column = ByRow.Indexes[entry], Coefficient = ByRow.Values[entry] };
        for (int column = 0; column < costs.Length; column++)
            costs[column] = new LoadedTerm { Column = column, Coefficient = Cost[column] };
        (loaded.Objective.Count, loaded.Objective.Constant) = (Columns, Offset);

        Span<LoadedRow> limits = Room.For(ref loaded.RowItems, rows);
        for (int row = 0; row < rows; row++)
            limits[row] = new LoadedRow { Lower = RowLower[row], Upper = RowUpper[row], End = ByRow.Starts[row + 1] };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListIntegers()
    {
        Span<int> listed = Room.For(ref integers, Columns);
        Span<long> mask = MemoryMarshal.Cast<double, long>(Room.Cleared(ref IntegerMask, Width));
        int count = 0;
        for (int column = 0; column < listed.Length; column++)
        {
            int isInteger = IsInteger.At(column) ? 1 : 0;
            (listed[count], mask[column]) = (column, -isInteger);
            count += isInteger;
        }

        integerCount = count;
    }
}
