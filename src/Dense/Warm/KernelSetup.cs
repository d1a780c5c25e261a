using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the kernel of an optimal basis off its tableau, and keeps it in step with the columns' bounds.</summary>
internal static class KernelSetup<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Read(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        Tableau<TSolver> tableau = work.Tableau;
        ref long rows = ref Unsafe.As<double, long>(ref work.Scratch.Column);
        nint rank = MarkSides(work, ref rows);

        // With no branch, one more is written than is kept. The mask that follows has room for it.
        for (nint column = 0, count = 0; column < work.Columns; column++)
        {
            kernel.Positions.At(count) = column;
            count += tableau.Variables.At(column) >= work.Width ? 1 : 0;
        }

        for (nint index = 0; index < kernel.Width; index += TLanes.Count)
            TLanes.Store(TLanes.Below(rank - index), ref kernel.InUse, index);
        for (nint index = 0; index < rank; index++)
        {
            nint activity = (nint)tableau.Variables.At((nint)kernel.Positions.At(index));
            Slot side = Unsafe.As<double, long>(ref kernel.AtLower).At(activity) != 0 ? Slot.Lower : Slot.Upper;
            kernel.BasicColumns.At(index) = tableau.BasicVariables.At((nint)rows.At(index));
            kernel.BindingRows.At(index) = activity;
            kernel.LimitPlaces.At(index) = (nint)Header.Count + ((nint)side * work.Length) + activity;
        }

        kernel.Rank = rank;
        for (nint index = 0; index < rank; index++)
            Gather(kernel, ref tableau.Row((nint)rows.At(index)), ref kernel.Positions, ref kernel.Row(index));
        if (KernelAnswer<TSolver, TLanes>.ValuesMayChange)
            ReadColumnBounds(work);
    }

    /// <summary>Keeps the bounds of the basic columns, and what the others add to the binding rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void ReadColumnBounds(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        Gather(kernel, ref work.Problem.Lower, ref kernel.BasicColumns, ref kernel.Lower);
        Gather(kernel, ref work.Problem.Upper, ref kernel.BasicColumns, ref kernel.Upper);
        ref double resting = ref work.Scratch.Sums;
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < work.Width; column += TLanes.Count)
        {
            TLanes bound = RestingValue(work, kernel, column);
            TLanes.Store(bound, ref resting, column);
            largest = TLanes.Max(largest, TLanes.Abs(bound));
        }

        if ((kernel.LargestBound = TLanes.Largest(largest)) == 0)
            return;

        OptimumCheck<TSolver, TLanes>.SumRows(work, ref resting);
        Gather(kernel, ref work.Scratch.Sums, ref kernel.BindingRows, ref kernel.RestingSums);
    }

    /// <summary>Puts the nonbasic columns on bounds that are data. False if those need screening, or a column no longer lies as it did within them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool FollowColumnBounds(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        TLanes holds = TLanes.OfBits(-1), tiny = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref work.Problem.Lower, column), upper = TLanes.Load(ref work.Problem.Upper, column), bound = RestingValue(work, kernel, column);
            TLanes.Store(bound + TLanes.Zero, ref work.Solution.Values, column);

            // A column that was free rests at zero, which its new bounds may leave out. The gap is NaN where both are the same infinity.
            TLanes isWithin = TLanes.AtMost(lower, bound) & TLanes.AtMost(bound, upper) & TLanes.AtMost(TLanes.Zero, upper - lower);
            holds &= TLanes.Unless(TLanes.Less(bound, upper) & TLanes.Load(ref kernel.AtUpper, column), isWithin);
            tiny |= AnswerCheck.IfTiny(lower) | AnswerCheck.IfTiny(upper);
        }

        return Masks.All(holds & TLanes.Equal(tiny, TLanes.Zero));
    }

    /// <summary>Fills a vector of the kernel from the listed places, and with zeros past the rank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(Kernel<TSolver> kernel, ref double source, ref long places, ref double destination)
    {
        nint index = 0;
        for (nint rank = (nint)kernel.Rank; index < rank; index += TLanes.Count)
            TLanes.Store(TLanes.Gather(ref source, ref places.At(index)) & TLanes.Load(ref kernel.InUse, index), ref destination, index);
        for (; index < kernel.Width; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref destination, index);
    }

    /// <summary>The bound that each of a vector of variables rests on, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes RestingValue(Workspace<TSolver> work, Kernel<TSolver> kernel, nint variable) => TLanes.Select(
        TLanes.Load(ref kernel.AtLower, variable),
        TLanes.Load(ref work.Problem.Lower, variable),
        TLanes.Load(ref work.Problem.Upper, variable) & TLanes.Load(ref kernel.AtUpper, variable));

    /// <summary>Also lists the tableau's rows that state a column, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint MarkSides(Workspace<TSolver> work, ref long rows)
    {
        var kernel = new Kernel<TSolver>(work);
        for (nint variable = 0; variable < work.Width + work.Rows; variable += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref work.Solution.Values, variable);
            TLanes.Store(TLanes.Equal(value, TLanes.Load(ref work.Problem.Lower, variable)), ref kernel.AtLower, variable);
            TLanes.Store(TLanes.Equal(value, TLanes.Load(ref work.Problem.Upper, variable)), ref kernel.AtUpper, variable);
        }

        nint rank = 0;
        for (nint row = 0; row < work.Rows; row++)
        {
            nint basic = (nint)work.Tableau.BasicVariables.At(row);
            kernel.AtLower.At(basic) = 0;
            kernel.AtUpper.At(basic) = 0;
            rows.At(rank) = row;
            rank += basic < work.Width ? 1 : 0;
        }

        return rank;
    }
}
