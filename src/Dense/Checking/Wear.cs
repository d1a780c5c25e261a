using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Measures the rounding error that pivots have left in a tableau, which costs far less than building it again.</summary>
internal static class Wear<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Gives every nonbasic variable some value, and sees whether the rows agree with what the tableau makes of that. The solution is lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool IsSlight(Workspace<TSolver> work)
    {
        ref double probe = ref work.Scratch.Sums, values = ref work.Solution.Values;
        for (nint column = 0; column < work.Width; column++)
            probe.At(column) = column < work.Columns ? Perturbation.Jitter(column, 0) : 0;
        Products<TSolver, TLanes>.Multiply(work, ref work.Tableau.Entries, ref probe, ref probe.At(work.Width));
        for (nint position = 0; position < work.Width + work.Rows; position++)
            values.At((nint)work.Tableau.Variables.At(position)) = probe.At(position);

        OptimumCheck<TSolver, TLanes>.SumRows(work, ref values);
        TLanes holds = TLanes.OfBits(-1);
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
        {
            TLanes residual = TLanes.Load(ref work.Scratch.Sums, row) - TLanes.Load(ref values, row);
            holds &= TLanes.AtMost(TLanes.Abs(residual), TLanes.Load(ref work.Scratch.Sizes, row) * TLanes.Of(Tolerances.Wear));
        }

        return Masks.All(holds);
    }
}
