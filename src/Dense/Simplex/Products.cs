using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Products of the matrix or the tableau with a vector. Each keeps four sums going, to share loads and hide latency.</summary>
internal static class Products<TShape, TLanes>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Sets each result to its row times the vector. The padding rows are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Workspace<TShape> work, ref double matrix, ref double vector, ref double results) => MultiplyInline(work, ref matrix, ref vector, ref results);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MultiplyInline(Workspace<TShape> work, ref double matrix, ref double vector, ref double results)
    {
        nint width = work.Width, rows = work.Rows, columns = work.Columns;
        for (nint row = 0; row < rows; row += 4)
        {
            ref double block = ref matrix.At(row * width);
            TLanes first = TLanes.Zero, second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
            for (nint column = 0; column < columns; column += TLanes.Count)
            {
                TLanes values = TLanes.Load(ref vector, column);
                ref double entries = ref block.At(column);
                TLanes.AddProduct(ref first, values, ref entries, 0);
                TLanes.AddProduct(ref second, values, ref entries, width);
                TLanes.AddProduct(ref third, values, ref entries, 2 * width);
                TLanes.AddProduct(ref fourth, values, ref entries, 3 * width);
            }

            TLanes.StoreSums(first, second, third, fourth, ref results.At(row));
        }
    }

    /// <summary>Like <see cref="Multiply"/>, with the sum of the sizes of each row's terms too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void RowSums(Workspace<TShape> work, ref double matrix, ref double vector, ref double sums, ref double sizes)
    {
        nint width = work.Width;
        for (nint row = 0; row < work.Rows; row += 4)
        {
            ref double block = ref matrix.At(row * width);
            TLanes sum0 = TLanes.Zero, sum1 = TLanes.Zero, sum2 = TLanes.Zero, sum3 = TLanes.Zero;
            TLanes size0 = TLanes.Zero, size1 = TLanes.Zero, size2 = TLanes.Zero, size3 = TLanes.Zero;
            for (nint column = 0; column < work.Columns; column += TLanes.Count)
            {
                TLanes values = TLanes.Load(ref vector, column);
                ref double entries = ref block.At(column);
                Accumulate(values * TLanes.Load(ref entries, 0), ref sum0, ref size0);
                Accumulate(values * TLanes.Load(ref entries, width), ref sum1, ref size1);
                Accumulate(values * TLanes.Load(ref entries, 2 * width), ref sum2, ref size2);
                Accumulate(values * TLanes.Load(ref entries, 3 * width), ref sum3, ref size3);
            }

            TLanes.StoreSums(sum0, sum1, sum2, sum3, ref sums.At(row));
            TLanes.StoreSums(size0, size1, size2, size3, ref sizes.At(row));
        }
    }

    /// <summary>Adds each row, times its factor, to the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddRows(Workspace<TShape> work, ref double matrix, ref double factors, ref double totals) => AddRowsInline(work, ref matrix, ref factors, ref totals);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddRowsInline(Workspace<TShape> work, ref double matrix, ref double factors, ref double totals)
    {
        nint whole = work.Columns / (4 * TLanes.Count) * (4 * TLanes.Count);
        for (nint column = 0; column < whole; column += 4 * TLanes.Count)
            AddRows(work, ref matrix.At(column), ref factors, ref totals.At(column), 4 * TLanes.Count);
        if (whole < work.Columns)
            AddRows(work, ref matrix.At(whole), ref factors, ref totals.At(whole), work.Columns - whole);
    }

    /// <summary>Sets each sum to its column times the factors, and each size to the sum of the sizes of those terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ColumnSums(Workspace<TShape> work, ref double matrix, ref double factors, ref double sums, ref double sizes)
    {
        nint width = work.Width;
        bool takesTwo = width % (2 * TLanes.Count) == 0;
        for (nint column = 0; column < work.Columns; column += (takesTwo ? 2 : 1) * TLanes.Count)
        {
            TLanes sum0 = TLanes.Zero, sum1 = TLanes.Zero, size0 = TLanes.Zero, size1 = TLanes.Zero;
            ref double entries = ref matrix.At(column);
            for (nint row = 0; row < work.Rows; row++, entries = ref entries.At(width))
            {
                TLanes factor = TLanes.Of(factors.At(row));
                Accumulate(factor * TLanes.Load(ref entries, 0), ref sum0, ref size0);
                if (takesTwo)
                    Accumulate(factor * TLanes.Load(ref entries, TLanes.Count), ref sum1, ref size1);
            }

            TLanes.Store(sum0, ref sums, column);
            TLanes.Store(size0, ref sizes, column);
            if (takesTwo)
            {
                TLanes.Store(sum1, ref sums, column + TLanes.Count);
                TLanes.Store(size1, ref sizes, column + TLanes.Count);
            }
        }
    }

    /// <summary>Up to four vectors of columns. The count is a constant where this is inlined, so the tests on it vanish.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRows(Workspace<TShape> work, ref double entries, ref double factors, ref double totals, nint count)
    {
        nint width = work.Width;
        TLanes first = TLanes.Load(ref totals, 0), second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
        for (nint row = 0, rows = work.Rows; row < rows; row++, entries = ref entries.At(width))
        {
            TLanes factor = TLanes.Of(factors.At(row));
            TLanes.AddProduct(ref first, factor, ref entries, 0);
            if (count > TLanes.Count)
                TLanes.AddProduct(ref second, factor, ref entries, TLanes.Count);
            if (count > 2 * TLanes.Count)
                TLanes.AddProduct(ref third, factor, ref entries, 2 * TLanes.Count);
            if (count > 3 * TLanes.Count)
                TLanes.AddProduct(ref fourth, factor, ref entries, 3 * TLanes.Count);
        }

        TLanes.Store(first, ref totals, 0);
        if (count > TLanes.Count)
            TLanes.Store(second + TLanes.Load(ref totals, TLanes.Count), ref totals, TLanes.Count);
        if (count > 2 * TLanes.Count)
            TLanes.Store(third + TLanes.Load(ref totals, 2 * TLanes.Count), ref totals, 2 * TLanes.Count);
        if (count > 3 * TLanes.Count)
            TLanes.Store(fourth + TLanes.Load(ref totals, 3 * TLanes.Count), ref totals, 3 * TLanes.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(TLanes term, ref TLanes sum, ref TLanes size)
    {
        sum += term;
        size += TLanes.Abs(term);
    }
}
