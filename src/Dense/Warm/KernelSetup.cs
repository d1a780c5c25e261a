using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the kernel of an optimal basis off its tableau.</summary>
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
            KernelBounds<TSolver, TLanes>.Read(work);
        KernelData<TSolver, TLanes>.Note(work);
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
