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
        for (nint row = 0, rows = work.Rows, width = work.Width; row < rows; row++)
        {
            Span<LoadedTerm> terms = listed.Row(row);
            double size = 0, activity = values.At(width + row);
            foreach (LoadedTerm term in terms)
                size += Math.Abs(term.Coefficient * values.At((nint)term.Column));

            Lanes128 start = Lanes128.Of(DoubleDouble.Headroom * size), high = start, low = Lanes128.Zero;
            foreach (LoadedTerm term in terms)
                DoubleDouble.Add(Lanes128.Of(term.Coefficient), Lanes128.Of(values.At((nint)term.Column)), ref high, ref low);
            residuals.At(row) = Lanes128.Largest(high - start - Lanes128.Of(activity) + low);
            sizes.At(row) = size + Math.Abs(activity);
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
    private static void Add(double left, double right, ref double high, ref double low)
    {
        (Lanes128 highs, Lanes128 lows) = (Lanes128.Of(high), Lanes128.Of(low));
        DoubleDouble.Add(Lanes128.Of(left), Lanes128.Of(right), ref highs, ref lows);
        (high, low) = (Lanes128.Largest(highs), Lanes128.Largest(lows));
    }
}
