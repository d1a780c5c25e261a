using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The terms of a matrix that is mostly zeros, listed a second time for the answer check and the repair. They lie in the last of
/// the cells: the end of each row, and then the terms.
/// </summary>
internal readonly ref struct ListedTerms(Workspace<AnyShape> work)
{
    private readonly Workspace<AnyShape> work = work;

    /// <summary>Where they begin among the cells, or 0 if there are none.</summary>
    public ref long First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref work.Cells.At((nint)Header.ListedTerms));
    }

    public bool Exist => First != 0;

    private ref long Ends
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref work.Cells.At((nint)First));
    }

    private ref LoadedTerm Terms
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<long, LoadedTerm>(ref Ends.At(work.Rows));
    }

    /// <summary>All of them, row after row.</summary>
    public Span<LoadedTerm> All
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Terms.Take(work.Rows == 0 ? 0 : (nint)Ends.At(work.Rows - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<LoadedTerm> Row(nint row)
    {
        nint start = row == 0 ? 0 : (nint)Ends.At(row - 1);
        return Terms.At(start).Take((nint)Ends.At(row) - start);
    }

    /// <summary>Lists the given cells of the matrix, which must rise.</summary>
    public void List(int first, ReadOnlySpan<int> places)
    {
        First = first;
        for (int row = 0, count = 0; row < work.Rows; row++)
        {
            for (; count < places.Length && places[count] / work.Width == row; count++)
                Terms.At(count) = new LoadedTerm { Column = places[count] % work.Width, Coefficient = work.Problem.Matrix.At(places[count]) };
            Ends.At(row) = count;
        }
    }

    /// <summary>The rows must be set in their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetRow(int row, ReadOnlySpan<LoadedTerm> terms)
    {
        long start = row == 0 ? 0 : Ends.At(row - 1);
        terms.CopyTo(Terms.At((nint)start).Take(terms.Length));
        Ends.At(row) = start + terms.Length;
    }

    /// <summary>Makes the tableau the matrix without reading that, which would push as much again out of the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SpreadOverTableau(Workspace<AnyShape> work)
    {
        var listed = new ListedTerms(work);
        work.Tableau.Entries.Take(work.Rows * work.Width).Clear();
        for (nint row = 0, rows = work.Rows; row < rows; row++)
        {
            ref double entries = ref work.Tableau.Row(row);
            foreach (LoadedTerm term in listed.Row(row))
                entries.At((nint)term.Column) = term.Coefficient;
        }
    }

    /// <summary>Leaves in the scratch each row's activity at these values, with the size of its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumRows(Workspace<AnyShape> work, ref double values)
    {
        var listed = new ListedTerms(work);
        ref double sums = ref work.Scratch.RowSums, sizes = ref work.Scratch.RowSizes;
        ref long ends = ref listed.Ends;
        ref LoadedTerm terms = ref listed.Terms;
        nint row = 0;
        for (nint rows = work.Rows, place = 0; row < rows; row++)
        {
            (double activity, double size) = (0, 0);
            for (nint end = (nint)ends.At(row); place < end; place++)
            {
                double term = terms.At(place).Coefficient * values.At((nint)terms.At(place).Column);
                (activity, size) = (activity + term, size + Math.Abs(term));
            }

            (sums.At(row), sizes.At(row)) = (activity, size);
        }

        for (; row < work.Length - work.Width; row++)
            (sums.At(row), sizes.At(row)) = (0, 0);
    }

    /// <summary>Leaves in the scratch each column's worth at the solution's prices, with the size of its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumColumns<TLanes>(Workspace<AnyShape> work)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref double prices = ref work.Solution.Prices, sums = ref work.Scratch.Sums, sizes = ref work.Scratch.Sizes;
        for (nint column = 0, width = work.Width; column < width; column += TLanes.Count)
        {
            TLanes.Store(TLanes.Zero, ref sums, column);
            TLanes.Store(TLanes.Zero, ref sizes, column);
        }

        var listed = new ListedTerms(work);
        ref long ends = ref listed.Ends;
        ref LoadedTerm terms = ref listed.Terms;
        for (nint row = 0, rows = work.Rows, place = 0; row < rows; row++)
        {
            (double price, nint end) = (prices.At(row), (nint)ends.At(row));
            for (place = BitConverter.DoubleToInt64Bits(price) == 0 ? end : place; place < end; place++)
            {
                (nint column, double worth) = ((nint)terms.At(place).Column, terms.At(place).Coefficient * price);
                sums.At(column) += worth;
                sizes.At(column) += Math.Abs(worth);
            }
        }
    }
}
