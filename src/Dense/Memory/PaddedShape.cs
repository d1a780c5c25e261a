using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>A constant width and height, which problems of several sizes are padded to.</summary>
internal interface IPadding
{
    static abstract int Width { get; }

    static abstract int Height { get; }
}

/// <summary>A shape whose rows and columns are data, while the places of its cells are constants.</summary>
internal readonly struct PaddedShape<TPadding> : IShape
    where TPadding : struct, IPadding
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => TPadding.Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => TPadding.Height;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => TPadding.Width + TPadding.Height;
}

internal readonly struct NarrowPadding : IPadding
{
    public static int Width => DenseLayout.NarrowSide;

    public static int Height => DenseLayout.NarrowSide;
}

internal readonly struct LinePadding : IPadding
{
    public static int Width => DenseLayout.Alignment;

    public static int Height => DenseLayout.Alignment;
}
