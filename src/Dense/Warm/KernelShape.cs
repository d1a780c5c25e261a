using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The sizes of the inverse. Its rows are as long as the rank can ever be, so that they are constants where the model's sizes are.</summary>
internal readonly struct KernelShape<TSolver> : IShape
    where TSolver : struct, IDenseSolver<TSolver>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Rows(ref double cells) => (nint)new Kernel<TSolver>(new(ref cells)).Rank;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Columns(ref double cells) => TSolver.Rows(ref cells) < TSolver.Columns(ref cells) ? TSolver.Rows(ref cells) : TSolver.Columns(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => (Columns(ref cells) + DenseLayout.Alignment - 1) & -DenseLayout.Alignment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => Width(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => 2 * Width(ref cells);
}
