using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Which halves of a problem's data differ from those that its answer was checked for.</summary>
internal readonly record struct Changes(bool Limits, bool Costs);

/// <summary>Reads the kernel of an optimal basis off its tableau, and keeps it in step with the columns' bounds.</summary>
internal static class KernelSetup<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Read(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        ref long rows = ref Unsafe.As<double, long>(ref work.Scratch.Column), positions = ref kernel.Positions, variables = ref work.Tableau.Variables;
        nint rank = MarkSides(work, ref rows), width = work.Width, length = work.Length;
        kernel.Rank = rank;

        // With no branch, one more is written than is kept. The mask that follows has room for it.
        for (nint column = 0, count = 0, columns = work.Columns; column < columns; column++)
        {
            positions.At(count) = column;
            count += variables.At(column) >= width ? 1 : 0;
        }

        ref double inUse = ref kernel.InUse, entries = ref work.Tableau.Entries, inverse = ref kernel.Inverse;
        for (nint index = 0; index < kernel.Width; index += TLanes.Count)
            TLanes.Store(TLanes.Below(rank - index), ref inUse, index);

        ref long basicColumns = ref kernel.BasicColumns, bindingRows = ref kernel.BindingRows, places = ref kernel.LimitPlaces, atLower = ref Unsafe.As<double, long>(ref kernel.AtLower);
        for (nint index = 0, upper = (nint)Header.Count + ((nint)Slot.Upper * length); index < rank; index++)
        {
            nint activity = (nint)variables.At((nint)positions.At(index));
            basicColumns.At(index) = variables.At(width + (nint)rows.At(index));
            bindingRows.At(index) = activity;
            places.At(index) = upper + activity + (atLower.At(activity) & ((Slot.Lower - Slot.Upper) * length));
        }

        for (nint index = 0; index < rank; index++, inverse = ref inverse.At(kernel.Width))
            Gather(ref entries.At((nint)rows.At(index) * width), ref positions, ref inUse, ref inverse, rank, kernel.Width);
        if (KernelValues<TSolver, TLanes>.MayChange)
            ReadColumnBounds(work);
        NoteData(work);
    }

    /// <summary>Keeps the costs and the rows' limits, where one may change without the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Changes NoteData(Workspace<TSolver> work)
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

    /// <summary>For a matrix that has stayed the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Transpose(ref DenseState state, Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank, height = work.Length - work.Width;
        for (nint column = 0; column < rank && kernel.IsNarrow; column += TLanes.Count)
        {
            ref double source = ref kernel.Row(column), destination = ref kernel.Transpose.At(column);
            for (nint row = 0; row < rank; row++)
                TLanes.Store(TLanes.Gather(ref source.At(row), kernel.Width), ref destination, row * kernel.Width);
        }

        for (nint column = 0; TSolver.KeepsColumns && !state.HasColumns && column < work.Columns; column++)
        {
            for (nint row = 0; row < work.Rows; row += TLanes.Count)
                TLanes.Store(TLanes.Gather(ref work.Problem.Row(row).At(column), work.Width), ref kernel.ColumnCells, ((2 + column) * height) + row);
        }

        state.HasColumns = true;
    }

    /// <summary>Keeps the bounds of the basic columns, and what the others add to the binding rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void ReadColumnBounds(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        Gather(kernel, ref work.Problem.Lower, ref kernel.BasicColumns, ref kernel.Lower);
        Gather(kernel, ref work.Problem.Upper, ref kernel.BasicColumns, ref kernel.Upper);

        ref double resting = ref work.Scratch.Sums;
        TLanes largest = TSolver.KeepsColumns ? CopyAllButBasic(work, ref resting) : CopyThoseOnBounds(work, ref resting);
        bool anyRests = (kernel.LargestBound = TLanes.Largest(largest)) != 0;
        if (anyRests)
        {
            OptimumCheck<TSolver, TLanes>.SumRows(work, ref resting);
            Gather(kernel, ref work.Scratch.Sums, ref kernel.BindingRows, ref kernel.RestingSums);
        }

        for (nint index = 0; !anyRests && index < kernel.Width; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref kernel.RestingSums, index);
        for (nint row = 0, height = work.Length - work.Width; TSolver.KeepsColumns && row < work.Rows; row += TLanes.Count)
        {
            TLanes.Store(anyRests ? TLanes.Load(ref work.Scratch.RowSums, row) : TLanes.Zero, ref kernel.ColumnCells, row);
            TLanes.Store(anyRests ? TLanes.Load(ref work.Scratch.RowSizes, row) : TLanes.Zero, ref kernel.ColumnCells, height + row);
        }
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
    public static void Gather(Kernel<TSolver> kernel, ref double source, ref long places, ref double destination) =>
        Gather(ref source, ref places, ref kernel.InUse, ref destination, (nint)kernel.Rank, kernel.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(ref double source, ref long places, ref double inUse, ref double destination, nint rank, nint width)
    {
        nint index = 0;
        for (; index < rank; index += TLanes.Count)
            TLanes.Store(TLanes.Gather(ref source, ref places.At(index)) & TLanes.Load(ref inUse, index), ref destination, index);
        for (; index < width; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref destination, index);
    }

    /// <summary>Gives the largest of those values, in some lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes CopyThoseOnBounds(Workspace<TSolver> work, ref double resting)
    {
        var kernel = new Kernel<TSolver>(work);
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < work.Width; column += TLanes.Count)
        {
            TLanes bound = RestingValue(work, kernel, column);
            TLanes.Store(bound, ref resting, column);
            largest = TLanes.Max(largest, TLanes.Abs(bound));
        }

        return largest;
    }

    /// <summary>The same, for a solver whose check takes its sums from these. So they are the very values that it reports.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes CopyAllButBasic(Workspace<TSolver> work, ref double resting)
    {
        var kernel = new Kernel<TSolver>(work);
        ref double values = ref work.Solution.Values;
        ref long basic = ref kernel.BasicColumns;
        nint width = work.Width;
        for (nint column = 0; column < width; column += TLanes.Count)
            TLanes.Store(TLanes.Load(ref values, column), ref resting, column);
        for (nint index = 0, rank = (nint)kernel.Rank; index < rank; index++)
            resting.At((nint)basic.At(index)) = 0;

        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < width; column += TLanes.Count)
            largest = TLanes.Max(largest, TLanes.Abs(TLanes.Load(ref resting, column)));
        return largest;
    }

    /// <summary>Gives the bits that differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Replace(ref double kept, ref double source, nint place)
    {
        TLanes now = TLanes.Load(ref source, place), difference = now ^ TLanes.Load(ref kept, place);
        TLanes.Store(now, ref kept, place);
        return difference;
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
        ref double values = ref work.Solution.Values, lower = ref work.Problem.Lower, upper = ref work.Problem.Upper, atLower = ref kernel.AtLower, atUpper = ref kernel.AtUpper;
        ref long basic = ref work.Tableau.BasicVariables;
        nint rank = 0, width = work.Width, count = work.Rows;
        for (nint variable = 0; variable < width + count; variable += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values, variable);
            TLanes.Store(TLanes.Equal(value, TLanes.Load(ref lower, variable)), ref atLower, variable);
            TLanes.Store(TLanes.Equal(value, TLanes.Load(ref upper, variable)), ref atUpper, variable);
        }

        for (nint row = 0; row < count; row++)
        {
            nint variable = (nint)basic.At(row);
            atLower.At(variable) = 0;
            atUpper.At(variable) = 0;
            rows.At(rank) = row;
            rank += variable < width ? 1 : 0;
        }

        return rank;
    }
}
