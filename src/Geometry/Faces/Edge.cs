namespace SimplexGen.Geometry;

/// <summary>A face of dimension 1.</summary>
/// <param name="Start">One end or, for a line, any of its points.</param>
/// <param name="Direction">The way along it from there, in lowest terms.</param>
/// <param name="Length">The multiple of the direction that reaches the other end, or null if there is none.</param>
/// <param name="IsLine">Whether it has no end either way.</param>
public sealed record Edge(RationalVector Start, RationalVector Direction, Rational? Length, bool IsLine)
{
    /// <summary>The other end, or null if there is none.</summary>
    public RationalVector? End => Length is { } length ? Start.Plus(length, Direction) : null;
}
