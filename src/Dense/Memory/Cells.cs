using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The places of <see cref="DenseLayout"/>, as constants for one solver.</summary>
internal static class Cells<TSolver>
    where TSolver : struct, IDenseSolver
{
    public static DenseLayout Layout => new(TSolver.Rows, TSolver.Columns, TSolver.BoundRows);

    /// <summary>A vector from its start: the variables, or the nonbasic positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Wide(ref double cells, Part part) => ref Unsafe.Add(ref cells, (int)part * (TSolver.Width + TSolver.Height));

    /// <summary>A vector's second half: the rows, or the basic positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Tall(ref double cells, Part part) => ref Unsafe.Add(ref cells, ((int)part * (TSolver.Width + TSolver.Height)) + TSolver.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Wide(ref double cells, Part part, nint index) => ref Unsafe.Add(ref Wide(ref cells, part), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Tall(ref double cells, Part part, nint index) => ref Unsafe.Add(ref Tall(ref cells, part), index);

    /// <summary>The variable at a position, where basic positions start at the tableau's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref long VariableAt(ref double cells, nint position) => ref Unsafe.As<double, long>(ref Wide(ref cells, Part.Variable, position));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Matrix(ref double cells) => ref Wide(ref cells, Part.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Tableau(ref double cells) => ref Unsafe.Add(ref Matrix(ref cells), TSolver.Height * TSolver.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double TableauRow(ref double cells, nint row) => ref Unsafe.Add(ref Tableau(ref cells), row * TSolver.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double ObjectiveConstant(ref double cells) => ref Unsafe.Add(ref Matrix(ref cells), 2 * TSolver.Height * TSolver.Width);

    public static DenseView View(ref double cells) => new(ref cells, Layout);
}
