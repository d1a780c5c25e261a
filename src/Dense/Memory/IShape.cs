using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The sizes of a problem. A generated shape gives constants, so that every step which is generic over it is compiled with
/// constant offsets and loop bounds. Those that a shape leaves out are read from the cells.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint Rows(ref double cells) => AnyShape.Rows(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint Columns(ref double cells) => AnyShape.Columns(ref cells);

    /// <summary>The columns, padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint Width(ref double cells) => AnyShape.Width(ref cells);

    /// <summary>The rows, padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint Height(ref double cells) => AnyShape.Height(ref cells);

    /// <summary>The width and the height together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint Length(ref double cells) => AnyShape.Length(ref cells);
}

/// <summary>The shape that the header of the cells gives.</summary>
internal readonly struct AnyShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Rows(ref double cells) => Read(ref cells, Header.Rows);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Columns(ref double cells) => Read(ref cells, Header.Columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => Read(ref cells, Header.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => Read(ref cells, Header.Height);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => Read(ref cells, Header.Length);

    public static nint BoundRows(ref double cells) => Halves(ref cells);

    /// <summary>With sizes from data, where the kernel of a basis is kept, or 0. It shares a cell with the count of bound rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref int KernelPlace(ref double cells) => ref Halves(ref cells).At(1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ref double cells, DenseLayout layout)
    {
        ref long sizes = ref Unsafe.As<double, long>(ref cells);
        (sizes.At((nint)Header.Rows), sizes.At((nint)Header.Columns)) = (layout.Rows, layout.Columns);
        (sizes.At((nint)Header.Width), sizes.At((nint)Header.Height), sizes.At((nint)Header.Length)) = (layout.Width, layout.Height, layout.Length);
        Halves(ref cells) = layout.BoundRows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int Halves(ref double cells) => ref Unsafe.As<double, int>(ref cells.At((nint)Header.BoundRows));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Read(ref double cells, Header size) => (nint)Unsafe.As<double, long>(ref Unsafe.Add(ref cells, (int)size));
}
