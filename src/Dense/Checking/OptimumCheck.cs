using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Checks the values and duals of an answer against the problem as loaded.</summary>
internal static class OptimumCheck<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The whole check. With <paramref name="pointOnly"/>, the duals hold a ray, and only feasibility is checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool Holds(Workspace<TSolver> work, bool pointOnly = false) => Check(work, ref work.Problem.Lower, ref work.Problem.Upper, pointOnly, besideData: true);

    /// <summary>The check for the fallback, which has bounds of its own, and other means than <paramref name="besideData"/> to rule out a pivot on noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool HoldsWithin(Workspace<TSolver> work, ref double lower, ref double upper, bool pointOnly, bool besideData) => Check(work, ref lower, ref upper, pointOnly, besideData);

    /// <summary>The residuals of the rows alone, for an answer that no pivot in floating point has touched. Values that are tiny fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool RowResidualsAreSmall(Workspace<TSolver> work)
    {
        SumRows(work, ref work.Solution.Values);
        Solution<TSolver> solution = work.Solution;
        Scratch<TSolver> scratch = work.Scratch;
        TLanes holds = TLanes.OfBits(-1), tiny = TLanes.Zero;
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
            holds &= AnswerCheck.IsSmall(TLanes.Load(ref scratch.Sums, row) - TLanes.Load(ref solution.Values, row), TLanes.Load(ref scratch.Sizes, row));
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            tiny |= AnswerCheck.IfTiny(TLanes.Load(ref solution.Values, column));
        return Masks.All(holds & TLanes.Equal(tiny, TLanes.Zero));
    }

    /// <summary>The same for the columns and the prices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ColumnResidualsAreSmall(Workspace<TSolver> work)
    {
        SumColumns(work);
        Solution<TSolver> solution = work.Solution;
        Scratch<TSolver> scratch = work.Scratch;
        TLanes holds = TLanes.OfBits(-1), tiny = TLanes.Zero;
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
            tiny |= AnswerCheck.IfTiny(TLanes.Load(ref solution.Duals, row));
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes cost = TLanes.Load(ref work.Problem.Costs, column);
            holds &= AnswerCheck.IsSmall(TLanes.Load(ref scratch.Sums, column) + (TLanes.Load(ref solution.Duals, column) - cost), TLanes.Load(ref scratch.Sizes, column) + TLanes.Abs(cost));
        }

        return Masks.All(holds & TLanes.Equal(tiny, TLanes.Zero));
    }

    /// <summary>Leaves each row's activity at these values in the scratch, with the size of its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SumRows(Workspace<TSolver> work, ref double values)
    {
        Scratch<TSolver> scratch = work.Scratch;
        if (TSolver.UnrollsSums)
            TSolver.RowSums(ref values, ref scratch.RowSums, ref scratch.RowSizes);
        else if (TSolver.MayListTerms && new ListedTerms(work.Any).Exist)
            ListedTerms.SumRows(work.Any, ref values);
        else
            Products<TSolver, TLanes>.RowSums(work, ref work.Problem.Matrix, ref values, ref scratch.RowSums, ref scratch.RowSizes);
    }

    /// <summary>Leaves each column's worth at the solution's prices in the scratch, with the size of its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SumColumns(Workspace<TSolver> work)
    {
        Scratch<TSolver> scratch = work.Scratch;
        if (TSolver.UnrollsSums)
            TSolver.ColumnSums(ref work.Solution.Prices, ref scratch.Sums, ref scratch.Sizes);
        else if (TSolver.MayListTerms && new ListedTerms(work.Any).Exist)
            ListedTerms.SumColumns<TLanes>(work.Any);
        else
            Products<TSolver, TLanes>.ColumnSums(work, ref work.Problem.Matrix, ref work.Solution.Prices, ref scratch.Sums, ref scratch.Sizes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Check(Workspace<TSolver> work, ref double lowers, ref double uppers, bool pointOnly, bool besideData)
    {
        SumRows(work, ref work.Solution.Values);
        Problem<TSolver> problem = work.Problem;
        Solution<TSolver> solution = work.Solution;
        Scratch<TSolver> scratch = work.Scratch;
        TLanes point = TLanes.OfBits(-1), prices = TLanes.OfBits(-1), limits = TLanes.Of(besideData ? 0 : double.PositiveInfinity);
        ref double values = ref solution.Values, duals = ref solution.Duals, sums = ref scratch.Sums, sizes = ref scratch.Sizes;
        ref double statedCosts = ref problem.Costs;
        for (nint index = 0; index < work.Width + work.Rows; index += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values, index), lower = TLanes.Load(ref lowers, index), upper = TLanes.Load(ref uppers, index);
            prices &= AnswerCheck.IsComplementary(value, TLanes.Load(ref duals, index), lower, upper);
            limits = TLanes.Max(limits, AnswerCheck.LimitInForce(value, lower, upper));
        }

        limits = TLanes.Of(TLanes.Largest(limits));
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
        {
            TLanes claimed = TLanes.Load(ref values, row), size = TLanes.Load(ref sizes, row) + TLanes.Abs(claimed), data = limits + TLanes.Abs(claimed);
            point &= AnswerCheck.IsSmall(TLanes.Load(ref sums, row) - claimed, size, data) & TLanes.AtMost(size, data * TLanes.Of(Tolerances.MostCancellation));
        }

        if (pointOnly || !Masks.All(point & prices))
            return pointOnly && Masks.All(point);

        SumColumns(work);
        TLanes holds = TLanes.OfBits(-1), costs = TLanes.Of(besideData ? 0 : double.PositiveInfinity);
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            costs = TLanes.Max(costs, TLanes.Abs(TLanes.Load(ref statedCosts, column)));
        costs = TLanes.Of(TLanes.Largest(costs));
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes cost = TLanes.Load(ref statedCosts, column), dual = TLanes.Load(ref duals, column);
            holds &= AnswerCheck.IsSmall(TLanes.Load(ref sums, column) + (dual - cost), TLanes.Load(ref sizes, column) + TLanes.Abs(cost), costs + TLanes.Abs(dual));
        }

        return Masks.All(holds);
    }
}
