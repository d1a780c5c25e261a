using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Products of the tableau with a vector that is mostly zeros, as the values of the nonbasic variables and the costs of the basic ones
/// are. A large tableau lies outside the nearest cache, so only the part of it that counts is read.
/// </summary>
internal static class TableauProducts<TShape, TLanes>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>With fewer rows, listing what counts takes longer than it saves.</summary>
    private const int FewestRows = 20;

    /// <summary>Sets each result to its row times the vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(Workspace<TShape> work, ref double vector, ref double results)
    {
        if (work.Rows < FewestRows)
            Products<TShape, TLanes>.Multiply(work, ref work.Tableau.Entries, ref vector, ref results);
        else
            MultiplyListed(work, ref vector, ref results);
    }

    /// <summary>Adds each row, times its factor, to the totals. The factors are lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddRows(Workspace<TShape> work, ref double factors, ref double totals)
    {
        if (work.Rows < FewestRows)
            Products<TShape, TLanes>.AddRows(work, ref work.Tableau.Entries, ref factors, ref totals);
        else
            AddListedRows(work, ref factors, ref totals);
    }

    /// <summary>Like <see cref="Multiply"/>, with the most that each result moves if the vector moves by <paramref name="moves"/>, which are zero only where it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyWithReach(Workspace<TShape> work, ref double vector, ref double moves, ref double results, ref double reach)
    {
        ref long listed = ref ListVectors(work, ref moves, out nint count);
        for (nint row = 0, rows = work.Rows, width = work.Width; row < rows; row += 4)
        {
            ref double block = ref work.Tableau.Row(row);
            TLanes sum0 = TLanes.Zero, sum1 = TLanes.Zero, sum2 = TLanes.Zero, sum3 = TLanes.Zero;
            TLanes reach0 = TLanes.Zero, reach1 = TLanes.Zero, reach2 = TLanes.Zero, reach3 = TLanes.Zero;
            for (nint index = 0; index < count; index++)
            {
                nint column = (nint)listed.At(index);
                TLanes values = TLanes.Load(ref vector, column), move = TLanes.Load(ref moves, column);
                ref double entries = ref block.At(column);
                Accumulate(TLanes.Load(ref entries, 0), values, move, ref sum0, ref reach0);
                Accumulate(TLanes.Load(ref entries, width), values, move, ref sum1, ref reach1);
                Accumulate(TLanes.Load(ref entries, 2 * width), values, move, ref sum2, ref reach2);
                Accumulate(TLanes.Load(ref entries, 3 * width), values, move, ref sum3, ref reach3);
            }

            TLanes.StoreSums(sum0, sum1, sum2, sum3, ref results.At(row));
            TLanes.StoreSums(reach0, reach1, reach2, reach3, ref reach.At(row));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyListed(Workspace<TShape> work, ref double vector, ref double results)
    {
        ref long listed = ref ListVectors(work, ref vector, out nint count);
        for (nint row = 0, rows = work.Rows, width = work.Width; row < rows; row += 4)
        {
            ref double block = ref work.Tableau.Row(row);
            TLanes first = TLanes.Zero, second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
            for (nint index = 0; index < count; index++)
            {
                TLanes values = TLanes.Load(ref vector, (nint)listed.At(index));
                ref double entries = ref block.At((nint)listed.At(index));
                TLanes.AddProduct(ref first, values, ref entries, 0);
                TLanes.AddProduct(ref second, values, ref entries, width);
                TLanes.AddProduct(ref third, values, ref entries, 2 * width);
                TLanes.AddProduct(ref fourth, values, ref entries, 3 * width);
            }

            TLanes.StoreSums(first, second, third, fourth, ref results.At(row));
        }
    }

    /// <summary>Takes four rows at a time, each from its start to its end, which is the order that the processor fetches ahead in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddListedRows(Workspace<TShape> work, ref double factors, ref double totals)
    {
        ref long starts = ref Unsafe.As<double, long>(ref work.Scratch.RowSizes);
        nint count = 0, width = work.Width, columns = work.Columns;
        for (nint row = 0, rows = work.Rows; row < rows; row++)
        {
            double factor = factors.At(row);
            (factors.At(count), starts.At(count)) = (factor, row * width);
            count += BitConverter.DoubleToInt64Bits(factor) << 1 != 0 ? 1 : 0;
        }

        for (; count % 4 != 0; count++)
            (factors.At(count), starts.At(count)) = (0, starts);

        ref double entries = ref work.Tableau.Entries;
        for (nint index = 0; index < count; index += 4)
        {
            ref double row0 = ref entries.At((nint)starts.At(index)), row1 = ref entries.At((nint)starts.At(index + 1));
            ref double row2 = ref entries.At((nint)starts.At(index + 2)), row3 = ref entries.At((nint)starts.At(index + 3));
            TLanes factor0 = TLanes.Of(factors.At(index)), factor1 = TLanes.Of(factors.At(index + 1)), factor2 = TLanes.Of(factors.At(index + 2)), factor3 = TLanes.Of(factors.At(index + 3));
            for (nint column = 0; column < columns; column += TLanes.Count)
            {
                TLanes total = TLanes.Load(ref totals, column);
                TLanes.AddProduct(ref total, factor0, ref row0, column);
                TLanes.AddProduct(ref total, factor1, ref row1, column);
                TLanes.AddProduct(ref total, factor2, ref row2, column);
                TLanes.AddProduct(ref total, factor3, ref row3, column);
                TLanes.Store(total, ref totals, column);
            }
        }
    }

    /// <summary>The first column of each vector that isn't all zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref long ListVectors(Workspace<TShape> work, ref double numbers, out nint count)
    {
        ref long listed = ref Unsafe.As<double, long>(ref work.Scratch.Keys);
        count = 0;
        for (nint column = 0, columns = work.Columns; column < columns; column += TLanes.Count)
        {
            listed.At(count) = column;
            count += Masks.All(TLanes.Equal(TLanes.Load(ref numbers, column), TLanes.Zero)) ? 0 : 1;
        }

        return ref listed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(TLanes entries, TLanes values, TLanes moves, ref TLanes sum, ref TLanes reach)
    {
        sum = TLanes.MultiplyAdd(entries, values, sum);
        reach = TLanes.MultiplyAdd(TLanes.Abs(entries), moves, reach);
    }
}
