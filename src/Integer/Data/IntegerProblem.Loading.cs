using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

// Writes the rows, with the terms of each column merged into one.
internal sealed partial class IntegerProblem
{
    /// <summary>Where each column's last term stands in the matrix.</summary>
    private int[] places = [];

    /// <summary>The size of the terms that have nearly cancelled in the row that is being written.</summary>
    private double cancelled;

    /// <summary>The last structure that was found to repeat no column within a row.</summary>
    private (LoadedProblem? Problem, int Structure) unrepeated;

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
