using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Which halves of a problem's data differ from those that its answer was checked for.</summary>
internal readonly record struct Changes(bool Limits, bool Costs);

/// <summary>Finds out what has changed since the last answer of a kernel.</summary>
internal static class KernelData<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Keeps the costs and the rows' limits, where one may change without the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Changes Note(Workspace<TSolver> work)
    {
        if (TSolver.MatrixIsData || !TSolver.CostsAreData || !TSolver.BoundsAreData)
            return new(true, true);

        var kernel = new Kernel<TSolver>(work);
        TLanes limits = TLanes.Zero, costs = TLanes.Zero;
        ref double last = ref kernel.LastData, lastUpper = ref kernel.LastUpper, stated = ref work.Problem.Costs, lower = ref work.Problem.Lower, upper = ref work.Problem.Upper;
        nint width = work.Width, columns = work.Columns, end = width + work.Rows;
        for (nint column = 0; column < columns; column += TLanes.Count)
            costs |= Replace(ref last, ref stated, column);
        for (nint row = width; row < end; row += TLanes.Count)
            limits |= Replace(ref last, ref lower, row) | Replace(ref lastUpper, ref upper, row);
        return new(!TLanes.IsClear(limits), !TLanes.IsClear(costs));
    }

    /// <summary>Gives the bits that differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Replace(ref double kept, ref double source, nint place)
    {
        TLanes now = TLanes.Load(ref source, place), difference = now ^ TLanes.Load(ref kept, place);
        TLanes.Store(now, ref kept, place);
        return difference;
    }
}
