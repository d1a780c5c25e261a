using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The slower and surer path. The same solver runs on a scaled copy of the problem, with its tableau rebuilt and its
/// answer refined; if that answer fails the check too, exact arithmetic decides.
/// </summary>
internal static class Fallback<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Attempts = 3;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static SolveStatus Solve(ref double cells, ref Search search)
    {
        DenseView original = Cells<TSolver>.View(ref cells);
        double[] rented = ArrayPool<double>.Shared.Rent(original.All.Length + original.Length);
        try
        {
            SolveStatus status = SolveScaled(ref cells, ref MemoryMarshal.GetArrayDataReference(rented), rented.AsSpan(original.All.Length, original.Length), ref search);
            return status == SolveStatus.NotSolved ? ExactFallback.Solve(original, ref search) : status;
        }
        finally
        {
            ArrayPool<double>.Shared.Return(rented);
        }
    }

    private static SolveStatus SolveScaled(ref double cells, ref double copy, Span<double> units, ref Search search)
    {
        DenseView original = Cells<TSolver>.View(ref cells), scaled = Cells<TSolver>.View(ref copy);

        // An overflow in the failed search may have left NaN in the padding.
        original.All[original.Layout.Of(Part.Primal)..original.Layout.Matrix].Clear();
        original.All[original.Layout.Tableau..original.Layout.ObjectiveConstant].Clear();
        original.All.CopyTo(scaled.All);
        double costUnit = Scaling.Apply(scaled, units);
        Start<TSolver, TLanes>.FromSlackBasis(ref copy);
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            search.Restart();
            Outcome outcome = Driver<TSolver, TLanes>.Continue(ref copy, ref search);
            scaled.Variables.CopyTo(original.Variables);
            if (outcome != Outcome.Stopped)
                Refinement.Apply(scaled, outcome, search.Witness);

            // Too little cleaning leaves noise where a zero belongs, and too much erases small true values.
            foreach (double noise in (ReadOnlySpan<double>)[Tolerances.Rounding, Tolerances.LastBits, 0])
            {
                Driver<TSolver, TLanes>.Read(ref copy, outcome, search.Witness, noise);
                Scaling.Undo(scaled, original, units, costUnit, outcome);

                if (Driver<TSolver, TLanes>.Verify(ref copy, outcome, ref search, Judged.Scaled) != SolveStatus.NotSolved
                    && Driver<TSolver, TLanes>.Verify(ref cells, outcome, ref search, Judged.Unscaled) is not SolveStatus.NotSolved and var status
                    && RangeCheck.Holds(original, status))
                {
                    return status;
                }
            }

            Scaling.Magnify(scaled, units, ref costUnit);
            Refactoring<TSolver, TLanes>.Rebuild(ref copy);
        }

        return SolveStatus.NotSolved;
    }
}
