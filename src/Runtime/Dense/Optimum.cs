using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the answer off the tableau, and checks it against the problem as loaded.</summary>
internal static class Optimum<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>
    /// Writes each variable's value and dual. What lies within <paramref name="noise"/> of a bound or of zero, as a
    /// share of the largest of its kind, is put there: a residual is judged beside its terms, and noise alone would fail.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(ref double cells, double noise)
    {
        ref double values = ref Cells<TSolver>.Wide(ref cells, Part.Value);
        ref double reduced = ref Cells<TSolver>.Wide(ref cells, Part.Reduced);
        ref double clean = ref Cells<TSolver>.Wide(ref cells, Part.Scratch);
        TLanes largestValue = TLanes.Zero, largestDual = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref values, column)));
            largestDual = TLanes.Max(largestDual, TLanes.Max(TLanes.Abs(TLanes.Load(ref reduced, column)), TLanes.Abs(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column))));
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref values, row)));

        TLanes valueNoise = TLanes.Of(noise * TLanes.Largest(largestValue));
        TLanes dualNoise = TLanes.Of(noise * TLanes.Largest(largestDual));
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes dual = TLanes.Load(ref reduced, column);
            TLanes rate = TLanes.Min(dual * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Rise), column), dual * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Fall), column));
            TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(dual), dualNoise) | TLanes.Less(rate, TLanes.Zero), dual), ref clean, column);
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values, row);
            TLanes low = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Low), row);
            TLanes high = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.High), row);
            value = TLanes.Unless(TLanes.AtMost(TLanes.Abs(value), valueNoise), value);
            value = TLanes.Select(TLanes.AtMost(high - value, valueNoise), high, value);
            TLanes.Store(TLanes.Select(TLanes.AtMost(value - low, valueNoise), low, value), ref clean, row);
        }

        // Adding zero turns -0, which prints as such, into 0.
        for (nint column = 0; column < TSolver.Columns; column++)
        {
            nint variable = (nint)Cells<TSolver>.VariableAt(ref cells, column);
            Cells<TSolver>.Wide(ref cells, Part.Primal, variable) = Unsafe.Add(ref values, column) + 0.0;
            Cells<TSolver>.Wide(ref cells, Part.Dual, variable) = Unsafe.Add(ref clean, column);
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row++)
        {
            nint variable = (nint)Cells<TSolver>.VariableAt(ref cells, row);
            Cells<TSolver>.Wide(ref cells, Part.Primal, variable) = Unsafe.Add(ref clean, row) + 0.0;
            Cells<TSolver>.Wide(ref cells, Part.Dual, variable) = 0;
        }
    }

    /// <summary>Checks the answer. <paramref name="leeway"/> is added to the size of the data: 0, or <see cref="double.MaxValue"/> to ignore it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(ref double cells, double leeway) => RowsHold(ref cells, leeway) && ColumnsHold(ref cells, leeway) && IsComplementary(ref cells);

    /// <summary>The objective as declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Objective(ref double cells)
    {
        TLanes total = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            total = TLanes.MultiplyAdd(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column), TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Primal), column), total);
        double constant = Cells<TSolver>.ObjectiveConstant(ref cells);
        return TSolver.IsMaximum ? constant - TLanes.Sum(total) : constant + TLanes.Sum(total);
    }

    /// <summary>Whether each row of the matrix, times the variables, gives the activity that the answer claims.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool RowsHold(ref double cells, double leeway)
    {
        TLanes limits = TLanes.Of(leeway);
        for (nint index = 0; index < TSolver.Width + TSolver.Rows; index += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Primal), index);
            TLanes isOnLimit = TLanes.Equal(value, TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Lower), index)) | TLanes.Equal(value, TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Upper), index));
            limits = TLanes.Max(limits, TLanes.Abs(value) & isOnLimit);
        }

        limits = TLanes.Of(TLanes.Largest(limits));
        ref double sums = ref Cells<TSolver>.Tall(ref cells, Part.Scratch);
        ref double sizes = ref Cells<TSolver>.Tall(ref cells, Part.Rise);
        for (nint row = 0; row < TSolver.Rows; row += 4)
        {
            ref double block = ref Unsafe.Add(ref Cells<TSolver>.Matrix(ref cells), row * TSolver.Width);
            TLanes sum0 = TLanes.Zero, sum1 = TLanes.Zero, sum2 = TLanes.Zero, sum3 = TLanes.Zero;
            TLanes size0 = TLanes.Zero, size1 = TLanes.Zero, size2 = TLanes.Zero, size3 = TLanes.Zero;
            for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            {
                TLanes values = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Primal), column);
                Accumulate(values * TLanes.Load(ref block, column), ref sum0, ref size0);
                Accumulate(values * TLanes.Load(ref block, column + TSolver.Width), ref sum1, ref size1);
                Accumulate(values * TLanes.Load(ref block, column + (2 * TSolver.Width)), ref sum2, ref size2);
                Accumulate(values * TLanes.Load(ref block, column + (3 * TSolver.Width)), ref sum3, ref size3);
            }

            TLanes.StoreSums(sum0, sum1, sum2, sum3, ref Unsafe.Add(ref sums, row));
            TLanes.StoreSums(size0, size1, size2, size3, ref Unsafe.Add(ref sizes, row));
        }

        TLanes holds = TLanes.OfBits(-1);
        for (nint row = 0; row < TSolver.Rows; row += TLanes.Count)
        {
            TLanes claimed = TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.Primal), row);
            holds &= AnswerCheck.IsSmall(TLanes.Load(ref sums, row) - claimed, TLanes.Load(ref sizes, row) + TLanes.Abs(claimed), limits + TLanes.Abs(claimed));
        }

        return Masks.All(holds);
    }

    /// <summary>Whether each cost is its reduced cost plus its column times the row prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ColumnsHold(ref double cells, double leeway)
    {
        TLanes costs = TLanes.Of(leeway);
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            costs = TLanes.Max(costs, TLanes.Abs(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column)));

        costs = TLanes.Of(TLanes.Largest(costs));
        TLanes holds = TLanes.OfBits(-1);
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes cost = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column);
            TLanes sum = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Dual), column) - cost;
            TLanes size = TLanes.Abs(cost);
            for (nint row = 0; row < TSolver.Rows; row++)
                Accumulate(TLanes.Of(Cells<TSolver>.Tall(ref cells, Part.Dual, row)) * TLanes.Load(ref Cells<TSolver>.Matrix(ref cells), (row * TSolver.Width) + column), ref sum, ref size);
            holds &= AnswerCheck.IsSmall(sum, size, costs + TLanes.Abs(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Dual), column)));
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsComplementary(ref double cells)
    {
        TLanes holds = TLanes.OfBits(-1);
        for (nint index = 0; index < TSolver.Width + TSolver.Rows; index += TLanes.Count)
        {
            holds &= AnswerCheck.IsComplementary(
                TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Primal), index), TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Dual), index),
                TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Lower), index), TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Upper), index));
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(TLanes term, ref TLanes sum, ref TLanes size)
    {
        sum += term;
        size += TLanes.Abs(term);
    }
}
