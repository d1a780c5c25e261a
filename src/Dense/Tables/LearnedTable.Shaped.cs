using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Its cells are the matrix column by column, the costs that it last saw, the blocks of scores, and the bases.</summary>
internal sealed class LearnedTable<TShape, TLanes, TWide> : LearnedTable
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
    where TWide : unmanaged, ILanes<TWide>
{
    private const int Line = DenseLayout.Alignment;

    private nint columns, lastCosts, blocks, blockCells, bases, last;
    private int capacity;
    private double largestEntry;
    private bool isSteady;

    public override int LayOut(DenseLayout layout, int first)
    {
        int subsets = 1;
        for (int chosen = 1; chosen <= layout.Rows; chosen++)
            subsets = subsets * (layout.Columns + chosen) / chosen;

        (capacity, blockCells) = (Math.Min(subsets, MostBases), Scores<TShape, TLanes, TWide>.BlockCells(layout.Rows, layout.Columns));
        (columns, lastCosts) = (first, first + (MostRows * (layout.Width + MostRows)));
        blocks = lastCosts + Line;
        bases = blocks + (blockCells * (DenseLayout.Aligned(capacity) / Line));
        return (int)(bases + ((capacity + 1) * TabledBasis<TShape, TLanes>.Cells));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public override BriefResult RecallBest(ref double cells, int mostPivots)
    {
        var work = new Workspace<TShape>(ref cells);
        _ = KeepsCosts(work);
        if (Count == 0 || (Scores<TShape, TLanes, TWide>.Best(work, ref cells.At(blocks), blockCells, Count) is var best && best >= Count))
            return default;

        TabledBasis<TShape, TLanes> basis = BasisAt(work, last = best);
        if (!TryClearDuals(work, basis))
            return default;
        double objective = TryValues(work, basis);
        return Conclude(basis, double.IsNaN(objective) ? TryValuesPlacedAnew(work, basis) : objective, mostPivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override BriefResult RecallLast(ref double cells, int mostPivots)
    {
        var work = new Workspace<TShape>(ref cells);
        TabledBasis<TShape, TLanes> basis = BasisAt(work, last);
        double objective = KeepsCosts(work) || StrictAnswer<TShape, TLanes>.TryDuals(work, basis) ? StrictAnswer<TShape, TLanes>.TryValues(work, ref cells.At(columns), basis) : double.NaN;
        return double.IsNaN(objective) ? RecallBest(ref cells, mostPivots) : new BriefResult(SolveStatus.Optimal, objective);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override BriefResult Learn(ref double cells, int mostPivots)
    {
        var work = new Workspace<TShape>(ref cells);
        _ = KeepsCosts(work);
        if (!IsMatrixRead)
            ReadMatrix(work);

        TabledBasis<TShape, TLanes> found = BasisAt(work, capacity);
        bool hasDuals = found.TryInvert(ref cells.At(columns), BitsOfSearch(work), largestEntry) && TryClearDuals(work, found);
        BriefResult result = hasDuals ? Conclude(found, TryValuesPlacedAnew(work, found), mostPivots) : default;

        // Data that changes at every solve would have each basis ranked for nothing.
        (last, isSteady) = (result.IsOptimal && isSteady ? Keep(work, found) : capacity, true);
        return result;
    }

    public override void ListNonbasic(ref double cells)
    {
        var work = new Workspace<TShape>(ref cells);
        BasisBits bits = BasisAt(work, last).Notes.Bits;
        uint nonbasic = (uint)((~bits.BasicColumns & ((1 << (int)work.Columns) - 1)) | (bits.BindingRows << (int)work.Width));
        for (nint position = 0; nonbasic != 0; nonbasic &= nonbasic - 1)
            work.Tableau.Variables.At(position++) = BitOperations.TrailingZeroCount(nonbasic);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BasisBits BitsOfSearch(Workspace<TShape> work)
    {
        uint nonbasic = 0;
        foreach (long variable in work.Tableau.Variables.Take(work.Columns))
            nonbasic |= 1u << (int)variable;
        return new((byte)(~nonbasic & ((1u << (int)work.Columns) - 1)), (byte)(nonbasic >> (int)work.Width));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool TryClearDuals(Workspace<TShape> work, TabledBasis<TShape, TLanes> basis) =>
        StrictAnswer<TShape, TLanes>.TryDuals(work, basis) && StrictAnswer<TShape, TLanes>.DualsAreClear(work, ref basis.Notes);

    /// <summary>A basis counts for the fewest pivots that lead to it from the slack basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BriefResult Conclude(TabledBasis<TShape, TLanes> basis, double objective, int mostPivots) =>
        BitOperations.PopCount(basis.Notes.Bits.BasicColumns) is var pivots && pivots <= mostPivots && !double.IsNaN(objective) ? new(SolveStatus.Optimal, objective, pivots) : default;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void ReadMatrix(Workspace<TShape> work)
    {
        ref double matrix = ref work.Cells.At(columns);
        largestEntry = Transposition<TLanes>.Write(ref work.Problem.Matrix, MostRows, work.Width, ref matrix);
        for (nint row = 0; row < MostRows; row++)
            matrix.At(((work.Width + row) * MostRows) + row) = 1;
        (IsMatrixRead, isSteady) = (true, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double TryValuesPlacedAnew(Workspace<TShape> work, TabledBasis<TShape, TLanes> basis)
    {
        basis.Place(work, ref work.Cells.At(columns));
        return TryValues(work, basis);
    }

    /// <summary>Out of line for all but <see cref="RecallLast"/>, which does little else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double TryValues(Workspace<TShape> work, TabledBasis<TShape, TLanes> basis) => StrictAnswer<TShape, TLanes>.TryValues(work, ref work.Cells.At(columns), basis);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TabledBasis<TShape, TLanes> BasisAt(Workspace<TShape> work, nint index) => new(ref work.Cells.At(bases + (index * TabledBasis<TShape, TLanes>.Cells)));

    /// <summary>Whether scores that don't follow the costs still hold. If not, no basis is ranked, though the last one stays where it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KeepsCosts(Workspace<TShape> work)
    {
        if (Scores<TShape, TLanes, TWide>.FollowsCosts)
            return false;
        TLanes difference = TLanes.Zero;
        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
            difference |= TLanes.Load(ref work.Problem.Costs, column) ^ TLanes.Load(ref work.Cells, lastCosts + column);
        if (TLanes.IsClear(difference))
            return true;
        Runs.Copy(ref work.Problem.Costs, ref work.Cells.At(lastCosts), work.Width);
        (Count, isSteady) = (0, false);
        return false;
    }

    /// <summary>Gives the basis its place. A full table starts again, since the data has moved on from its first bases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Keep(Workspace<TShape> work, TabledBasis<TShape, TLanes> found)
    {
        int index = 0;
        while (index < Count && BasisAt(work, index).Notes.Bits != found.Notes.Bits)
            index++;

        bool isNew = index == Count;
        if (isNew)
            (index, Count) = Count == capacity ? (0, 1) : (Count, Count + 1);
        Runs.Copy(ref found.Map(0), ref BasisAt(work, index).Map(0), TabledBasis<TShape, TLanes>.Cells);
        Scores<TShape, TLanes, TWide>.Set(work, ref work.Cells.At(blocks + (index / Line * blockCells)), index % Line, isNew, found);
        return index;
    }
}
