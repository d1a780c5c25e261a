using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Which problem a check is run on.</summary>
internal enum Judged
{
    AsLoaded,

    /// <summary>The fallback's scaled copy, whose matrix is not the one compiled in.</summary>
    Scaled,

    /// <summary>The problem as loaded, once the scaled copy has shown that the answer's terms don't dwarf the data.</summary>
    Unscaled,
}

/// <summary>Checks the values and duals of an answer against the problem as loaded.</summary>
internal static class OptimumCheck<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The whole check. With <paramref name="pointOnly"/>, the duals hold a ray, and only feasibility is checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Holds(ref double cells, Judged judged, bool pointOnly = false)
    {
        SumRows(ref cells, judged == Judged.Scaled);
        SumColumns(ref cells, judged == Judged.Scaled);
        double leeway = judged == Judged.Unscaled ? double.MaxValue : 0;
        TLanes point = TLanes.OfBits(-1), prices = TLanes.OfBits(-1), limits = TLanes.Of(leeway), costs = limits;
        for (nint index = 0; index < TSolver.Width + TSolver.Rows; index += TLanes.Count)
        {
            ref double here = ref Unsafe.Add(ref cells, index);
            TLanes value = At(ref here, Part.Primal), lower = At(ref here, Part.Lower), upper = At(ref here, Part.Upper);
            prices &= AnswerCheck.IsComplementary(value, At(ref here, Part.Dual), lower, upper);
            limits = TLanes.Max(limits, TLanes.Abs(value) & (TLanes.Equal(value, lower) | TLanes.Equal(value, upper)));
            costs = TLanes.Max(costs, TLanes.Abs(At(ref here, Part.Cost)));
        }

        limits = TLanes.Of(TLanes.Largest(limits));
        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
        {
            ref double here = ref Unsafe.Add(ref cells, row);
            TLanes claimed = At(ref here, Part.Primal);
            point &= AnswerCheck.IsSmall(At(ref here, Part.Scratch) - claimed, At(ref here, Part.Sizes) + TLanes.Abs(claimed), limits + TLanes.Abs(claimed));
        }

        costs = TLanes.Of(TLanes.Largest(costs));
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            ref double here = ref Unsafe.Add(ref cells, column);
            TLanes cost = At(ref here, Part.Cost), dual = At(ref here, Part.Dual);
            prices &= AnswerCheck.IsSmall(At(ref here, Part.Scratch) + (dual - cost), At(ref here, Part.Sizes) + TLanes.Abs(cost), costs + TLanes.Abs(dual));
        }

        return Masks.All(pointOnly ? point : point & prices);
    }

    /// <summary>The residuals alone, for an answer that no pivot in floating point has touched. Values and prices that are tiny fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes ResidualsAreSmall(ref double cells)
    {
        SumRows(ref cells, isScaled: false);
        SumColumns(ref cells, isScaled: false);
        TLanes holds = TLanes.OfBits(-1), tiny = TLanes.Zero;
        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
        {
            ref double here = ref Unsafe.Add(ref cells, row);
            holds &= AnswerCheck.IsSmall(At(ref here, Part.Scratch) - At(ref here, Part.Primal), At(ref here, Part.Sizes));
            tiny |= AnswerCheck.IfTiny(At(ref here, Part.Dual));
        }

        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            ref double here = ref Unsafe.Add(ref cells, column);
            TLanes cost = At(ref here, Part.Cost);
            holds &= AnswerCheck.IsSmall(At(ref here, Part.Scratch) + (At(ref here, Part.Dual) - cost), At(ref here, Part.Sizes) + TLanes.Abs(cost));
            tiny |= AnswerCheck.IfTiny(At(ref here, Part.Primal));
        }

        return holds & TLanes.Equal(tiny, TLanes.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes At(ref double here, Part part) => TLanes.Load(ref here, (int)part * (TSolver.Width + TSolver.Height));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumRows(ref double cells, bool isScaled)
    {
        ref double values = ref Cells<TSolver>.Wide(ref cells, Part.Primal);
        ref double sums = ref Cells<TSolver>.Tall(ref cells, Part.Scratch), sizes = ref Cells<TSolver>.Tall(ref cells, Part.Sizes);
        if (TSolver.UnrollsSums && !isScaled)
            TSolver.RowSums(ref values, ref sums, ref sizes);
        else
            Products<TSolver, TLanes>.RowSums(ref Cells<TSolver>.Matrix(ref cells), ref values, ref sums, ref sizes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumColumns(ref double cells, bool isScaled)
    {
        ref double prices = ref Cells<TSolver>.Tall(ref cells, Part.Dual);
        ref double sums = ref Cells<TSolver>.Wide(ref cells, Part.Scratch), sizes = ref Cells<TSolver>.Wide(ref cells, Part.Sizes);
        if (TSolver.UnrollsSums && !isScaled)
            TSolver.ColumnSums(ref prices, ref sums, ref sizes);
        else
            Products<TSolver, TLanes>.ColumnSums(ref Cells<TSolver>.Matrix(ref cells), ref prices, ref sums, ref sizes);
    }
}
