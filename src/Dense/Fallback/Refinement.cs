using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Iterative refinement. The tableau holds the inverse of the basis, so a residual against the matrix can be carried back to the
/// numbers that caused it. The sizes of the residual's terms, carried back likewise, give each number its reach: how far it
/// moves if the data changes by its own size. That is the scale on which the number is told from zero, however small it is.
/// </summary>
internal readonly ref struct Refinement<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The vectors of room that it needs.</summary>
    public const int Vectors = 4;

    public const int MostSteps = 8;

    /// <summary>A correction that is this share of its number leaves an error in the last bits at most.</summary>
    private const double Settled = 1e-9;

    /// <summary>A correction that is more than this share of the one before has stopped shrinking.</summary>
    private const double LeastShrinking = 1e-4;

    private readonly Workspace<AnySolver<TLanes>> work;
    private readonly ReadOnlySpan<double> units;
    private readonly Span<double> byVariable, residuals, sizes, corrections;

    /// <param name="work">The cells.</param>
    /// <param name="units">The tableau's unit for each variable.</param>
    /// <param name="room">Zeros.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Refinement(Workspace<AnySolver<TLanes>> work, ReadOnlySpan<double> units, Span<double> room)
    {
        int length = (int)work.Length;
        this.work = work;
        this.units = units;
        byVariable = room[..length];
        residuals = room.Slice(length, length);
        sizes = room.Slice(2 * length, length);
        corrections = room.Slice(3 * length, length);
    }

    /// <summary>Corrects the basic part of a vector by position, and gives the reach of each row. False if it doesn't settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool OfColumn(Span<double> values, Span<double> reach, int mostSteps = MostSteps)
    {
        (int rows, int width) = ((int)work.Rows, (int)work.Width);
        ref long variables = ref work.Tableau.Variables;
        double unsettled = double.PositiveInfinity;
        for (int step = 0; step < mostSteps; step++)
        {
            ref double unscaled = ref byVariable[0], scaled = ref values[0], unit = ref MemoryMarshal.GetReference(units);
            for (nint position = 0; position < width + rows; position++)
                unscaled.At((nint)variables.At(position)) = scaled.At(position) * unit.At((nint)variables.At(position));
            Residuals<TLanes>.OfRows(work, byVariable);
            ref double sums = ref work.Scratch.Sums, terms = ref work.Scratch.Sizes;
            for (nint variable = 0; variable < width + rows; variable += TLanes.Count)
                Scale(ref sums.At(variable), ref terms.At(variable), variable < width ? TLanes.Zero : TLanes.Of(1) / TLanes.Load(ref unit, variable));
            GatherScratch();

            TableauProducts<AnySolver<TLanes>, TLanes>.MultiplyWithReach(work, ref residuals[0], ref sizes[0], ref corrections[0], ref reach[0]);
            for (int row = 0; row < rows; row += TLanes.Count)
            {
                TLanes.Store(TLanes.Load(ref residuals[width], row) - TLanes.Load(ref corrections[0], row), ref corrections[0], row);
                TLanes.Store(TLanes.Load(ref reach[0], row) + TLanes.Load(ref sizes[width], row), ref reach[0], row);
            }

            if (Correct(values.Slice(width, rows), corrections, reach, ref unsettled))
                return true;
        }

        return false;
    }

    /// <summary>Corrects the row that states a basic variable, or with -1 the objective, and gives the reach of each column. False if it doesn't settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool OfRow(Span<double> entries, int stated, Span<double> reach)
    {
        (int rows, int columns, int width) = ((int)work.Rows, (int)work.Columns, (int)work.Width);
        Span<long> variables = work.Tableau.Variables.Take(work.Length);
        byVariable.Clear();
        if (stated >= 0)
            byVariable[stated] = -1 / units[stated];
        double unsettled = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            for (int column = 0; column < columns; column++)
                byVariable[(int)variables[column]] = entries[column] / units[(int)variables[column]];
            Residuals<TLanes>.OfColumns(work, byVariable, withCosts: stated < 0);
            ref double sums = ref work.Scratch.Sums, terms = ref work.Scratch.Sizes;
            for (nint variable = 0; variable < width + rows; variable += TLanes.Count)
                Scale(ref sums.At(variable), ref terms.At(variable), variable < columns ? TLanes.Load(ref MemoryMarshal.GetReference(units), variable) : TLanes.Zero);
            GatherScratch();

            Products<AnySolver<TLanes>, TLanes>.ColumnSums(work, ref work.Tableau.Entries, ref sizes[width], ref corrections[0], ref reach[0]);
            TableauProducts<AnySolver<TLanes>, TLanes>.AddRows(work, ref residuals[width], ref residuals[0]);
            for (int column = 0; column < columns; column += TLanes.Count)
                TLanes.Store(TLanes.Load(ref reach[0], column) + TLanes.Load(ref sizes[0], column), ref reach[0], column);
            if (Correct(entries[..columns], residuals, reach, ref unsettled))
                return true;
        }

        return false;
    }

    /// <summary>Brings a vector of residuals and their sizes to the tableau's units. A factor of zero clears whatever was there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scale(ref double residuals, ref double sizes, TLanes factor)
    {
        TLanes isCleared = TLanes.Equal(factor, TLanes.Zero);
        TLanes.Store(TLanes.Unless(isCleared, TLanes.Load(ref residuals, 0) * factor), ref residuals, 0);
        TLanes.Store(TLanes.Unless(isCleared, TLanes.Load(ref sizes, 0) * factor), ref sizes, 0);
    }

    /// <summary>Puts the residuals and their sizes in the basis's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void GatherScratch()
    {
        ref long variables = ref work.Tableau.Variables;
        ref double sums = ref work.Scratch.Sums, terms = ref work.Scratch.Sizes, residual = ref residuals[0], size = ref sizes[0];
        for (nint position = 0, end = work.Width + work.Rows; position < end; position += TLanes.Count)
        {
            TLanes.Store(TLanes.Gather(ref sums, ref variables.At(position)), ref residual, position);
            TLanes.Store(TLanes.Gather(ref terms, ref variables.At(position)), ref size, position);
        }
    }

    /// <summary>
    /// True if all the numbers have settled, or if what hasn't is dust that no longer shrinks. Noise where a zero belongs would shrink at
    /// each step, pass to its neighbours, and never settle. So a number that is lost in the error of the largest correction is made zero;
    /// if it is true, the next step brings it back. The numbers are read in whole vectors, whose padding is zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Correct(Span<double> numbers, Span<double> corrections, Span<double> reach, ref double unsettled)
    {
        ref double first = ref MemoryMarshal.GetReference(numbers);
        TLanes areSettled = TLanes.OfBits(-1), sizes = TLanes.Zero, largestNumber = TLanes.Zero, settled = TLanes.Of(Settled);
        for (nint index = 0; index < numbers.Length; index += TLanes.Count)
        {
            TLanes isInUse = TLanes.Below(numbers.Length - index), correction = TLanes.Load(ref corrections[0], index) & isInUse;
            TLanes number = TLanes.Load(ref first, index) + correction, size = TLanes.Abs(correction);
            TLanes allowed = (settled * TLanes.Abs(number)) + (TLanes.Of(Tolerances.LastBits) * (TLanes.Load(ref reach[0], index) & isInUse));
            TLanes isSettled = TLanes.AtMost(size - allowed, TLanes.Zero);
            TLanes.Store(number, ref first, index);
            (areSettled, sizes, largestNumber) = (areSettled & isSettled, TLanes.Max(TLanes.Unless(isSettled, size), sizes), TLanes.Max(TLanes.Abs(number), largestNumber));
        }

        if (Masks.All(areSettled))
            return true;

        (double before, unsettled) = (unsettled, TLanes.Largest(sizes));
        for (nint index = 0; index < numbers.Length; index += TLanes.Count)
        {
            TLanes number = TLanes.Load(ref first, index), size = TLanes.Abs(number);
            TLanes isLost = TLanes.AtMost(size, TLanes.Of(Settled * unsettled)) & TLanes.Less(settled * size, TLanes.Abs(TLanes.Load(ref corrections[0], index)));
            TLanes.Store(TLanes.Unless(isLost, number), ref first, index);
        }

        return unsettled > LeastShrinking * before && unsettled < Tolerances.Refined * Tolerances.LastBits * TLanes.Largest(largestNumber);
    }
}
