using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the answer off the tableau.</summary>
internal static class Optimum<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>
    /// Writes each variable's value and dual. What lies within <paramref name="noise"/> of a bound or of zero, as a
    /// share of the largest of its kind, is put there: a residual is judged beside its terms, and noise alone would fail.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(ref double cells, double noise)
    {
        ref double values = ref Cells<TSolver>.Wide(ref cells, Part.Value);
        ref double reduced = ref Cells<TSolver>.Wide(ref cells, Part.Reduced);
        ref double clean = ref Cells<TSolver>.Wide(ref cells, Part.Scratch);
        TLanes largestValue = TLanes.Zero, largestDual = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref values, column)));
            largestDual = TLanes.Max(largestDual, TLanes.Max(TLanes.Abs(TLanes.Load(ref reduced, column)), TLanes.Abs(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column))));
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref values, row)));

        TLanes valueNoise = TLanes.Of(noise * TLanes.Largest(largestValue));
        TLanes dualNoise = TLanes.Of(noise * TLanes.Largest(largestDual));
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            // Adding zero turns -0, which prints as such, into 0.
            TLanes.Store(TLanes.Load(ref values, column) + TLanes.Zero, ref values, column);
            TLanes dual = TLanes.Load(ref reduced, column);
            TLanes rate = TLanes.Min(dual * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Rise), column), dual * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Fall), column));
            TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(dual), dualNoise) | TLanes.Less(rate, TLanes.Zero), dual), ref clean, column);
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values, row);
            TLanes low = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Low), row);
            TLanes high = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.High), row);
            value = TLanes.Unless(TLanes.AtMost(TLanes.Abs(value), valueNoise), value);
            value = TLanes.Select(TLanes.AtMost(high - value, valueNoise), high, value);
            TLanes.Store(TLanes.Select(TLanes.AtMost(value - low, valueNoise), low, value) + TLanes.Zero, ref clean, row);
        }

        for (nint column = 0; column < TSolver.Columns; column++)
        {
            ref double from = ref Unsafe.Add(ref cells, column), to = ref Unsafe.Add(ref cells, (nint)Cells<TSolver>.VariableAt(ref from, 0));
            Cells<TSolver>.Wide(ref to, Part.Primal) = Cells<TSolver>.Wide(ref from, Part.Value);
            Cells<TSolver>.Wide(ref to, Part.Dual) = Cells<TSolver>.Wide(ref from, Part.Scratch);
        }

        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row++)
        {
            ref double from = ref Unsafe.Add(ref cells, row), to = ref Unsafe.Add(ref cells, (nint)Cells<TSolver>.VariableAt(ref from, 0));
            Cells<TSolver>.Wide(ref to, Part.Primal) = Cells<TSolver>.Wide(ref from, Part.Scratch);
            Cells<TSolver>.Wide(ref to, Part.Dual) = 0;
        }
    }

    /// <summary>The objective as declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Objective(ref double cells)
    {
        TLanes total = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            total = TLanes.MultiplyAdd(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), column), TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Primal), column), total);
        double constant = Cells<TSolver>.ObjectiveConstant(ref cells);
        return TSolver.IsMaximum ? constant - TLanes.Sum(total) : constant + TLanes.Sum(total);
    }
}
