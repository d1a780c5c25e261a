using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// The minimisation that a search works on, which presolve shrinks and cuts extend. An integer's bounds are whole.
/// The arrays are kept from solve to solve, and may be longer than it is. The rows' limits can be read in whole vectors.
/// </summary>
internal sealed class IntegerProblem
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

    private int[] integers = [], places = [];
    private int integerCount;

    /// <summary>The size of the terms that have nearly cancelled in the row that is being written.</summary>
    private double cancelled;

    /// <summary>The last structure that was found to repeat no column within a row.</summary>
    private (LoadedProblem? Problem, int Structure) unrepeated;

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

    /// <summary>False if a coefficient or a cost is not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryLoad(LoadedProblem loaded)
    {
        (Columns, Offset) = (loaded.Columns, loaded.Objective.IsMaximum ? -loaded.Objective.Constant : loaded.Objective.Constant);
        OffsetSize = Math.Abs(Offset);
        Span<double> costs = Room.Cleared(ref Cost, Width), lower = Room.For(ref Lower, Columns), upper = Room.For(ref Upper, Columns);
        loaded.AddCostsTo(ref MemoryMarshal.GetReference(costs));
        loaded.IsInteger.AsSpan(0, Columns).CopyTo(Room.For(ref IsInteger, Columns));
        double zero = Offset * 0;
        for (int column = 0; column < lower.Length; column++)
        {
            (double least, double most) = (loaded.Lower[column], loaded.Upper[column]);
            (lower[column], upper[column]) = IsInteger[column] ? (Math.Ceiling(least), Math.Floor(most)) : (least, most);
            zero += costs[column] * 0;
        }

        return LoadRows(loaded) && zero == 0;
    }

    public void AddToOffset(double term) => (Offset, OffsetSize) = (Offset + term, OffsetSize + Math.Abs(term));

    /// <summary>Adds a term to the row that is being written, or to the one that its column already has there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Merge(int column, double coefficient)
    {
        SparseMatrix matrix = ByRow;
        ref int place = ref places[column];
        if (place >= matrix.Starts[matrix.Lines] && place < matrix.Count && matrix.Indexes[place] == column)
        {
            ref double sum = ref matrix.Values[place];
            (double size, bool isExact, sum) = (Math.Abs(sum) + Math.Abs(coefficient), WholeNumbers.IsWhole(sum) && WholeNumbers.IsWhole(coefficient), Limits.Sum(sum, coefficient));
            if (!isExact && sum != 0 && size > WholeNumbers.MostCancellation * Math.Abs(sum))
                cancelled += size * ReachOf(column);
            return;
        }

        place = matrix.Count;
        matrix.Add(column, coefficient);
    }

    /// <summary>Drops the zeros of the row that is being written. What is left of terms that nearly cancelled holds their rounding, so its limits move out by that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndMerging(ref double lower, ref double upper, ref double shiftedSize)
    {
        if (cancelled != 0)
            Loosen(ref lower, ref upper, ref shiftedSize);
        ByRow.DropZeros();
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LoadRows(LoadedProblem loaded)
    {
        Room.For(ref places, Columns);
        Room.Cleared(ref ShiftedSize, loaded.RowCount);
        ByRow.Begin(loaded.RowCount, loaded.TermCount);
        Span<double> lower = Room.For(ref RowLower, loaded.RowCount + DenseLayout.Alignment)[..loaded.RowCount], upper = Room.For(ref RowUpper, loaded.RowCount + DenseLayout.Alignment);
        for (int row = 0; row < lower.Length; row++)
            (lower[row], upper[row]) = (loaded.RowItems[row].Lower, loaded.RowItems[row].Upper);
        return (unrepeated == (loaded, loaded.StructureVersion) && TryCopyTerms(loaded)) || MergeTerms(loaded);
    }

    /// <summary>For rows that repeat no column. False if a coefficient is zero or not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCopyTerms(LoadedProblem loaded)
    {
        (int[] indexes, double[] values, ulong greatest) = (ByRow.Indexes, ByRow.Values, 0);
        ReadOnlySpan<LoadedTerm> terms = loaded.Terms.AsSpan(0, loaded.TermCount);
        for (int entry = 0; entry < terms.Length; entry++)
        {
            (indexes.At(entry), values.At(entry)) = ((int)terms[entry].Column, terms[entry].Coefficient);
            greatest = Math.Max(greatest, Magnitude.RankWithZeroLast(terms[entry].Coefficient));
        }

        if (greatest > Magnitude.RankWithZeroLast(double.MaxValue))
            return false;
        for (int row = 0; row < loaded.RowCount; row++)
            ByRow.Starts[row + 1] = loaded.RowItems[row].End;
        ByRow.Truncate(loaded.RowCount);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MergeTerms(LoadedProblem loaded)
    {
        bool isFinite = true;
        for (int row = 0; row < loaded.RowCount; row++)
        {
            foreach (ref readonly LoadedTerm term in loaded.TermsOf(row))
                Merge((int)term.Column, term.Coefficient);

            bool hasZero = false;
            foreach (double value in ByRow.Values.AsSpan(ByRow.Starts[row]..ByRow.Count))
                (hasZero, isFinite) = (hasZero | value == 0, isFinite & double.IsFinite(value));
            if (hasZero || cancelled != 0)
                EndMerging(ref RowLower[row], ref RowUpper[row], ref ShiftedSize[row]);
            ByRow.EndLine();
        }

        unrepeated = ByRow.Count == loaded.TermCount ? (loaded, loaded.StructureVersion) : default;
        return isFinite;
    }

    /// <summary>How large a column gets, as far as its bounds tell.</summary>
    private double ReachOf(int column) => Math.Max(Math.Max(double.IsFinite(Lower[column]) ? Math.Abs(Lower[column]) : 0, double.IsFinite(Upper[column]) ? Math.Abs(Upper[column]) : 0), 1);

    /// <summary>A term that is no more than that rounding goes too.</summary>
    private void Loosen(ref double lower, ref double upper, ref double shiftedSize)
    {
        (double rounding, double dropped) = (Tolerances.LastBits * (cancelled + shiftedSize), 0);
        for (int entry = ByRow.Starts[Rows]; entry < ByRow.Count; entry++)
        {
            int column = ByRow.Indexes[entry];
            if (double.IsFinite(Upper[column] - Lower[column]) && Math.Abs(ByRow.Values[entry]) * ReachOf(column) is var term && term <= rounding)
                (ByRow.Values[entry], dropped) = (0, dropped + term);
        }

        (lower, upper) = (Math.BitDecrement(lower - rounding - dropped), Math.BitIncrement(upper + rounding + dropped));
        (shiftedSize, cancelled) = (shiftedSize + cancelled, 0);
    }
}
