using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Writes the answer of a tabled basis, and checks it against the problem as loaded. It passes only with no value or dual near a
/// tie, so no other basis is optimal, and nothing in it is mere noise. A residual is first set beside its limit or its cost, which is
/// no more than the size of its terms, and so mostly spares adding those up.
/// </summary>
internal static class StrictAnswer<TShape, TLanes>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Rows = LearnedTable.MostRows;

    /// <summary>Writes the duals. Whether their signs suit the values is left to <see cref="TryValues"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDuals(Workspace<TShape> work, TabledBasis<TShape, TLanes> basis)
    {
        TLanes isModerate = TLanes.OfBits(-1), isExact = isModerate, price = TLanes.Zero;
        for (int row = 0; row < Rows; row += TLanes.Count)
        {
            price = Combination<TLanes>.Of(ref work.Problem.Costs, work.Width, ref basis.Transpose.At(row), Rows);
            TLanes.Store(price, ref work.Solution.Prices, row);
            isModerate &= AnswerCheck.IsModerate(price);
        }

        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
        {
            TLanes cost = TLanes.Load(ref work.Problem.Costs, column), isBasic = Masks.Of<TLanes>(basis.Notes.Bits.BasicColumns, column);
            TLanes reduced = cost - Combination<TLanes>.OfStored(price, ref work.Solution.Prices, Rows, ref work.Problem.Matrix.At(column), work.Width);
            TLanes.Store(TLanes.Unless(isBasic, reduced), ref work.Solution.Duals, column);
            isExact &= AnswerCheck.IsAllButExact(reduced & isBasic, TLanes.Abs(cost));
        }

        return Masks.All(isModerate & isExact) || (Masks.All(isModerate) && ColumnsHold(work));
    }

    /// <summary>Whether no nonbasic variable's dual is near zero. A warm solve need not ask, since it may end at any optimal basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool DualsAreClear(Workspace<TShape> work, ref BasisNotes notes)
    {
        TLanes margin = TLanes.MultiplyAdd(Combination<TLanes>.SizeOf(ref work.Problem.Costs, work.Width), TLanes.Of(notes.Margin), TLanes.Of(BasisNotes.LeastMargin));
        int clear = 0;
        for (int row = 0; row < Rows; row += TLanes.Count)
            clear += Masks.Count(TLanes.Less(margin, TLanes.Abs(TLanes.Load(ref work.Solution.Prices, row))));
        margin *= TLanes.Of(notes.LargestEntry);
        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
            clear += Masks.Count(TLanes.Less(margin, TLanes.Abs(TLanes.Load(ref work.Solution.Duals, column))));
        return clear == work.Columns;
    }

    /// <summary>Writes the values, after the duals. It gives their cost, or NaN if they fail.</summary>
    /// <param name="work">The problem.</param>
    /// <param name="columns">Its matrix, column by column.</param>
    /// <param name="basis">The basis.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe double TryValues(Workspace<TShape> work, ref double columns, TabledBasis<TShape, TLanes> basis)
    {
        ref double values = ref work.Solution.Values, lowers = ref work.Problem.Lower, uppers = ref work.Problem.Upper, duals = ref work.Solution.Duals;
        ref BasisNotes notes = ref basis.Notes;
        var limits = new FourFactors<TLanes>(ref work.Cells, ref notes.LimitPlaces[0]);
        TLanes margin = TLanes.MultiplyAdd(limits.Size, TLanes.Of(notes.Margin), TLanes.Of(notes.RestingMargin)), objective = TLanes.Zero;
        TLanes holds = TLanes.OfBits(-1), isExact = holds, lastValues = TLanes.Zero;
        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref basis.Offsets, column) + limits.Combine(ref basis.Map(0).At(column), work.Width);
            TLanes ownMargin = margin & Masks.Of<TLanes>(notes.Bits.BasicColumns, column);
            TLanes.Store(lastValues = value, ref values, column);
            TLanes.AddProduct(ref objective, value, ref work.Problem.Costs, column);
            holds &= AnswerCheck.IsComplementary(value, TLanes.Load(ref duals, column), TLanes.Load(ref lowers, column), TLanes.Load(ref uppers, column), ownMargin)
                & TLanes.AtMost(ownMargin, TLanes.Abs(value));
        }

        margin *= TLanes.Of(notes.LargestEntry);
        for (int row = 0; row < Rows; row += TLanes.Count)
        {
            TLanes sum = Combination<TLanes>.OfStored(lastValues, ref values, work.Width, ref columns.At(row), Rows), price = TLanes.Load(ref duals, work.Width + row);
            TLanes lower = TLanes.Load(ref lowers, work.Width + row), upper = TLanes.Load(ref uppers, work.Width + row), binds = Masks.Of<TLanes>(notes.Bits.BindingRows, row);
            TLanes value = TLanes.Select(binds, TLanes.Select(TLanes.Less(price, TLanes.Zero), upper, lower), sum);
            TLanes.Store(value, ref values, work.Width + row);
            holds &= AnswerCheck.IsWithin(value, lower, upper, TLanes.Unless(binds, margin));
            isExact &= AnswerCheck.IsAllButExact(sum - value, TLanes.Abs(value));
        }

        double cost = TLanes.Sum(objective);
        return Masks.All(holds & isExact) ? cost : Masks.All(holds) ? IfRowsHold(work, ref columns, cost) : double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool ColumnsHold(Workspace<TShape> work)
    {
        TLanes holds = TLanes.OfBits(-1);
        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
        {
            TLanes worth = TLanes.Load(ref work.Problem.Costs, column) - TLanes.Load(ref work.Solution.Duals, column), cost = TLanes.Abs(TLanes.Load(ref work.Problem.Costs, column));
            holds &= Combination<TLanes>.ComesTo(worth, cost, ref work.Solution.Prices, Rows, ref work.Problem.Matrix.At(column), work.Width);
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double IfRowsHold(Workspace<TShape> work, ref double columns, double cost)
    {
        TLanes holds = TLanes.OfBits(-1);
        for (int row = 0; row < Rows; row += TLanes.Count)
            holds &= Combination<TLanes>.ComesTo(TLanes.Load(ref work.Solution.Values, work.Width + row), TLanes.Zero, ref work.Solution.Values, work.Width, ref columns.At(row), Rows);
        return Masks.All(holds) ? cost : double.NaN;
    }
}
