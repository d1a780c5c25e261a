using System.Runtime.CompilerServices;
using DoubleDouble = SimplexGen.CompilerServices.Residuals<SimplexGen.CompilerServices.Lanes128>;

namespace SimplexGen.CompilerServices;

/// <summary>The same as <see cref="Residuals{TLanes}"/>, for a matrix whose terms are listed. Each sum fills the narrowest vector that has a fused operation.</summary>
internal static class ListedResiduals
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfRows(Workspace<AnyShape> work, Span<double> byVariable)
    {
        var listed = new ListedTerms(work);
        ref double values = ref byVariable[0], residuals = ref work.Scratch.RowSums, sizes = ref work.Scratch.RowSizes;
        ListedTerms.SumRows(work, ref values);
        for (nint first = 0, rows = work.Rows, width = work.Width; first < rows; first += Lanes128.Count)
        {
            // A row whose terms are all zero misses by just its activity.
            Lanes128 size = Lanes128.Load(ref sizes, first), activity = Lanes128.Load(ref values, width + first);
            Lanes128.Store(Lanes128.Zero - activity, ref residuals, first);
            for (uint left = Lanes128.Bits(Lanes128.Equal(size, Lanes128.Zero)) ^ 0b11; left != 0; left &= left - 1)
            {
                nint row = first + (nint)uint.TrailingZeroCount(left);
                residuals.At(row) = ResidualOf(listed.Row(row), ref values, sizes.At(row), values.At(width + row));
            }

            Lanes128.Store(size + Lanes128.Abs(activity), ref sizes, first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfColumns(Workspace<AnyShape> work, Span<double> byVariable, bool withCosts)
    {
        var listed = new ListedTerms(work);
        (nint rows, nint width) = (work.Rows, work.Width);
        ref double duals = ref byVariable[0], costs = ref work.Problem.Costs, sizes = ref work.Scratch.Sizes, highs = ref work.Scratch.Sums, lows = ref work.Scratch.Keys;
        for (nint column = 0; column < width; column++)
            sizes.At(column) = (withCosts ? Math.Abs(costs.At(column)) : 0) + Math.Abs(duals.At(column));
        for (nint row = 0; row < rows; row++)
        {
            foreach (LoadedTerm term in listed.Row(row))
                sizes.At((nint)term.Column) += Math.Abs(term.Coefficient * duals.At(width + row));
        }

        for (nint column = 0; column < width; column++)
        {
            (highs.At(column), lows.At(column)) = (DoubleDouble.Headroom * sizes.At(column), 0);
            Add(withCosts ? costs.At(column) : 0, -1, ref highs.At(column), ref lows.At(column));
            Add(duals.At(column), 1, ref highs.At(column), ref lows.At(column));
        }

        for (nint row = 0; row < rows; row++)
        {
            foreach (LoadedTerm term in listed.Row(row))
                Add(term.Coefficient, duals.At(width + row), ref highs.At((nint)term.Column), ref lows.At((nint)term.Column));
        }

        for (nint column = 0; column < width; column++)
            highs.At(column) = (DoubleDouble.Headroom * sizes.At(column)) - highs.At(column) - lows.At(column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ResidualOf(Span<LoadedTerm> terms, ref double values, double size, double activity)
    {
        Lanes128 start = Lanes128.Of(DoubleDouble.Headroom * size), high = start, low = Lanes128.Zero;
        foreach (ref LoadedTerm term in terms)
            DoubleDouble.Add(Lanes128.Of(term.Coefficient), Lanes128.Of(values.At((nint)term.Column)), ref high, ref low);
        return Lanes128.Largest(high - start - Lanes128.Of(activity) + low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double left, double right, ref double high, ref double low)
    {
        (Lanes128 highs, Lanes128 lows) = (Lanes128.Of(high), Lanes128.Of(low));
        DoubleDouble.Add(Lanes128.Of(left), Lanes128.Of(right), ref highs, ref lows);
        (high, low) = (Lanes128.Largest(highs), Lanes128.Largest(lows));
    }
}
