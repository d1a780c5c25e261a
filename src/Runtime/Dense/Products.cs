using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Products of the matrix or the tableau with a vector.</summary>
internal static class Products<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Sets each result to its row times the vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ref double matrix, ref double vector, ref double results)
    {
        // Four rows at once share each load of the vector and hide the latency of the sums. The padding rows are zero.
        for (nint row = 0; row < TSolver.Rows; row += 4)
        {
            ref double block = ref Unsafe.Add(ref matrix, row * TSolver.Width);
            TLanes first = TLanes.Zero, second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
            for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            {
                TLanes values = TLanes.Load(ref vector, column);
                first = TLanes.MultiplyAdd(values, TLanes.Load(ref block, column), first);
                second = TLanes.MultiplyAdd(values, TLanes.Load(ref block, column + TSolver.Width), second);
                third = TLanes.MultiplyAdd(values, TLanes.Load(ref block, column + (2 * TSolver.Width)), third);
                fourth = TLanes.MultiplyAdd(values, TLanes.Load(ref block, column + (3 * TSolver.Width)), fourth);
            }

            TLanes.StoreSums(first, second, third, fourth, ref Unsafe.Add(ref results, row));
        }
    }

    /// <summary>Adds each row, times its factor, to the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddRows(ref double matrix, ref double factors, ref double totals)
    {
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes even = TLanes.Load(ref totals, column), odd = TLanes.Zero;
            ref double block = ref Unsafe.Add(ref matrix, column);
            for (nint row = 0; row < TSolver.Rows; row += 2)
            {
                even = TLanes.MultiplyAdd(TLanes.Of(Unsafe.Add(ref factors, row)), TLanes.Load(ref block, row * TSolver.Width), even);
                odd = TLanes.MultiplyAdd(TLanes.Of(Unsafe.Add(ref factors, row + 1)), TLanes.Load(ref block, (row + 1) * TSolver.Width), odd);
            }

            TLanes.Store(even + odd, ref totals, column);
        }
    }
}
