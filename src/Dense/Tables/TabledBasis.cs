using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>One entry of a <see cref="LearnedTable"/>: the linear map from the limits of a basis's binding rows to the values of the columns.</summary>
internal readonly ref struct TabledBasis<TShape, TLanes>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Rows = LearnedTable.MostRows;

    private readonly ref double entry;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TabledBasis(ref double entry) => this.entry = ref entry;

    public static nint Cells
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (((2 * Rows) + 1) * TShape.Width(ref Unsafe.NullRef<double>())) + BasisNotes.Cells;
    }

    /// <summary>The values where every limit is zero.</summary>
    public ref double Offsets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Map(Rows);
    }

    public ref BasisNotes Notes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, BasisNotes>(ref Map((2 * Rows) + 1));
    }

    /// <summary>Column by column, what one unit of its cost adds to each price.</summary>
    public ref double Transpose
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Map(Rows + 1);
    }

    /// <summary>What one unit of a row's limit adds to each value. It is zero unless the row binds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Map(nint row) => ref entry.At(row * TShape.Width(ref entry));

    /// <summary>Every bit of the inverse depends on the basis and the matrix alone. False if the basis is near to singular.</summary>
    /// <param name="columns">The matrix column by column, and then the columns of the identity, which stand for the rows.</param>
    /// <param name="bits">The basis.</param>
    /// <param name="largestEntry">Of the matrix.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public bool TryInvert(ref double columns, BasisBits bits, double largestEntry)
    {
        int width = (int)TShape.Width(ref entry);
        uint basic = bits.BasicColumns | ((~(uint)bits.BindingRows & ((1 << Rows) - 1)) << width);
        (nint first, nint second, nint third, nint fourth) = (TakeColumn(ref basic), TakeColumn(ref basic), TakeColumn(ref basic), TakeColumn(ref basic));
        Cofactors early = new(ref columns.At(first), ref columns.At(second)), late = new(ref columns.At(third), ref columns.At(fourth));
        double scale = 1 / early.Determinant(late);

        // What belongs to a row's own variable is not needed, and goes past the last column, where the notes are yet to be written.
        for (int column = 0; column < width; column++)
            Vector256<double>.Zero.StoreUnsafe(ref Transpose.At(column * Rows));
        late.Before(ref columns.At(second), scale).StoreUnsafe(ref Transpose.At(Math.Min(first, width * Rows)));
        late.Before(ref columns.At(first), -scale).StoreUnsafe(ref Transpose.At(Math.Min(second, width * Rows)));
        early.Before(ref columns.At(fourth), scale).StoreUnsafe(ref Transpose.At(Math.Min(third, width * Rows)));
        early.Before(ref columns.At(third), -scale).StoreUnsafe(ref Transpose.At(Math.Min(fourth, width * Rows)));

        double reach = Branchless.Max(Transposition<TLanes>.Write(ref Transpose, width, Rows, ref entry), 1 / largestEntry);
        (Notes.Bits, Notes.LargestEntry, Notes.Margin) = (bits, largestEntry, Tolerances.Strictness * reach);
        return reach * largestEntry <= Tolerances.MostCondition;
    }

    /// <summary>Rests each nonbasic variable at the bound that its dual in the solution calls for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public unsafe void Place(Workspace<TShape> work, ref double columns)
    {
        for (int row = 0; row < Rows; row++)
        {
            // A row has no cost, so that cell serves as the zero.
            double price = work.Solution.Prices.At(row);
            int slot = (int)Slot.Costs + (price > 0 ? (int)Slot.Lower : 0) + (price < 0 ? (int)Slot.Upper : 0);
            Notes.LimitPlaces[row] = (byte)((int)Header.Count + (slot * work.Length) + work.Width + row);
        }

        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
        {
            TLanes falls = TLanes.Less(TLanes.Load(ref work.Solution.Duals, column), TLanes.Zero);
            TLanes bound = TLanes.Select(falls, TLanes.Load(ref work.Problem.Upper, column), TLanes.Load(ref work.Problem.Lower, column));
            TLanes.Store(TLanes.Unless(Masks.Of<TLanes>(Notes.Bits.BasicColumns, column), bound), ref Offsets, column);
        }

        ref double restingSums = ref work.Scratch.Sums;
        Notes.RestingMargin = (Notes.Margin * Notes.LargestEntry * TLanes.First(Combination<TLanes>.SizeOf(ref Offsets, work.Width))) + BasisNotes.LeastMargin;
        for (int row = 0; row < Rows; row += TLanes.Count)
            TLanes.Store(Combination<TLanes>.Of(ref Offsets, work.Width, ref columns.At(row), Rows), ref restingSums, row);
        for (int column = 0; column < (int)work.Width; column += TLanes.Count)
            TLanes.Store(TLanes.Load(ref Offsets, column) - Combination<TLanes>.Of(ref restingSums, Rows, ref entry.At(column), work.Width) + TLanes.Zero, ref Offsets, column);
    }

    /// <summary>Clears the lowest bit, and gives the place of its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint TakeColumn(ref uint variables)
    {
        nint place = BitOperations.TrailingZeroCount(variables) * Rows;
        variables &= variables - 1;
        return place;
    }
}
