using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Up to four rows and four columns. They are data, but the places of the cells are constants.</summary>
internal readonly struct NarrowShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Rows(ref double cells) => AnyShape.Rows(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Columns(ref double cells) => AnyShape.Columns(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => DenseLayout.NarrowSide;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => DenseLayout.NarrowSide;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => 2 * DenseLayout.NarrowSide;
}

/// <summary>The same for rows that fill one cache line.</summary>
internal readonly struct LineShape : IShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Rows(ref double cells) => AnyShape.Rows(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Columns(ref double cells) => AnyShape.Columns(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => DenseLayout.Alignment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => DenseLayout.Alignment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => 2 * DenseLayout.Alignment;
}
