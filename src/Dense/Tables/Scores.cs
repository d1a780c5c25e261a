using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Ranks the bases of a table, one a lane, by their dual objectives. The optimal one has the highest, and one whose duals call
/// for a bound that isn't there falls far behind. A block holds the numbers of eight bases, a cache line for each.
/// </summary>
internal static class Scores<TShape, TLanes, TWide>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
    where TWide : unmanaged, ILanes<TWide>
{
    private const int Line = DenseLayout.Alignment, Rows = LearnedTable.MostRows, Narrow = DenseLayout.NarrowSide;

    /// <summary>The score of a lane that has no basis.</summary>
    private const double Vacant = -1e300;

    /// <summary>A narrow table keeps each dual as a function of the costs. A wider one keeps the prices, and holds for one set of costs.</summary>
    public static bool FollowsCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TShape) == typeof(PaddedShape<NarrowPadding>);
    }

    public static int BlockCells(int rows, int columns) => Line * (1 + (FollowsCosts ? Narrow * (rows + columns) : 2 * Rows));

    /// <summary>For a basis whose answer the solution holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Set(Workspace<TShape> work, ref double block, int lane, bool isNew, TabledBasis<TShape, TLanes> basis)
    {
        if (isNew && lane == 0)
            block.Take(Line).Fill(Vacant);
        if (FollowsCosts)
            SetDualMaps(work, ref block.At(lane), basis);
        else
            SetPrices(work, ref block.At(lane));
    }

    /// <summary>The result may be out of range, if the data is not finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Best(Workspace<TShape> work, ref double blocks, nint blockCells, nint count)
    {
        nint rows = work.Width;
        FourFactors<TWide> first = FollowsCosts ? new(ref work.Problem.Costs) : new(Lower(work, rows), Lower(work, rows + 1), Lower(work, rows + 2), Lower(work, rows + 3));
        FourFactors<TWide> second = FollowsCosts ? default : new(Upper(work, rows), Upper(work, rows + 1), Upper(work, rows + 2), Upper(work, rows + 3));
        TWide best = TWide.Of(Vacant), tags = TableSteps<TWide>.FirstTags();
        for (nint basis = 0; basis < count; basis += TWide.Count)
        {
            ref double lanes = ref blocks.At(((basis >> 3) * blockCells) + (basis & (Line - 1)));
            TWide score = FollowsCosts
                ? WorthOfBounds(work, ref lanes, first)
                : TWide.Load(ref lanes, 0) + first.Combine(ref lanes.At(Line), Line) + second.Combine(ref lanes.At((1 + Rows) * Line), Line);
            TableSteps<TWide>.Rank(score, ref best, ref tags);
        }

        return TableSteps<TWide>.Winner(best);
    }

    /// <summary>A huge bound stands for none, so that a dual of zero makes no NaN of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide Lower(Workspace<TShape> work, nint variable) => TWide.Max(TWide.Of(work.Problem.Lower.At(variable)), TWide.Of(-Tolerances.WidestDatum));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide Upper(Workspace<TShape> work, nint variable) => TWide.Min(TWide.Of(work.Problem.Upper.At(variable)), TWide.Of(Tolerances.WidestDatum));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide WorthOfBounds(Workspace<TShape> work, ref double lanes, FourFactors<TWide> costs)
    {
        (TWide ofColumns, TWide ofRows) = (TWide.Load(ref lanes, 0), TWide.Zero);
        ref double maps = ref lanes.At(Line);
        nint columns = work.Columns;
        for (nint column = 0; column < columns; column++, maps = ref maps.At(Narrow * Line))
            ofColumns += WorthOfBound(work, column, costs.Combine(ref maps, Line, columns));
        for (nint row = work.Width, end = row + work.Rows; row < end; row++, maps = ref maps.At(Narrow * Line))
            ofRows += WorthOfBound(work, row, costs.Combine(ref maps, Line, columns));
        return ofColumns + ofRows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TWide WorthOfBound(Workspace<TShape> work, nint variable, TWide dual) => TWide.Min(dual * Lower(work, variable), dual * Upper(work, variable));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetDualMaps(Workspace<TShape> work, ref double lane, TabledBasis<TShape, TLanes> basis)
    {
        lane = 0;
        ref double maps = ref lane.At(Line);
        for (nint column = 0; column < work.Columns; column++, maps = ref maps.At(Narrow * Line))
        {
            bool isBasic = ((basis.Notes.Bits.BasicColumns >> (int)column) & 1) != 0;
            for (nint cost = 0; cost < Narrow; cost++)
            {
                double worth = 0;
                for (nint row = 0; row < Rows; row++)
                    worth += basis.Map(row).At(cost) * work.Problem.Row(row).At(column);
                maps.At(cost * Line) = isBasic ? 0 : (cost == column ? 1 : 0) - worth;
            }
        }

        for (nint row = 0; row < work.Rows; row++, maps = ref maps.At(Narrow * Line))
        {
            for (nint cost = 0; cost < Narrow; cost++)
                maps.At(cost * Line) = basis.Map(row).At(cost);
        }
    }

    /// <summary>The columns' part of the score, then the prices of the lower limits, then those of the upper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetPrices(Workspace<TShape> work, ref double lane)
    {
        double worth = 0;
        for (nint column = 0; column < work.Columns; column++)
            worth += work.Solution.Duals.At(column) * work.Solution.Values.At(column);
        lane = worth;
        for (nint row = 0; row < Rows; row++)
        {
            double price = work.Solution.Prices.At(row);
            (lane.At((1 + row) * Line), lane.At((1 + Rows + row) * Line)) = (Branchless.Max(price, 0), Branchless.Min(price, 0));
        }
    }
}
