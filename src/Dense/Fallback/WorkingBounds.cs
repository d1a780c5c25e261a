using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The bounds that the fallback solves for. They are the problem's, except that none cross by rounding, and that all are magnified
/// if some are so small that their products would underflow. Magnifying every bound magnifies the values and leaves the prices.
/// </summary>
internal readonly ref struct WorkingBounds
{
    /// <summary>The vectors of room that it needs.</summary>
    public const int Vectors = 2;

    /// <summary>The powers of two that the least bound is brought up to, and that the greatest must not pass.</summary>
    private const int LeastExponent = -200, GreatestExponent = 800;

    private readonly double magnification = 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WorkingBounds(Workspace<AnyShape> work, Span<double> room)
    {
        int length = (int)work.Length;
        Lower = room[..length];
        Upper = room.Slice(length, length);
        for (int variable = 0; variable < length; variable++)
            Lower[variable] = Triage.Uncrossed(work.Problem.Lower.At(variable), Upper[variable] = work.Problem.Upper.At(variable));

        (double least, double greatest) = (1, 1);
        foreach (double bound in room[..(2 * length)])
        {
            double size = bound != 0 && double.IsFinite(bound) ? Math.Abs(bound) : 1;
            (least, greatest) = (size < least ? size : least, size > greatest ? size : greatest);
        }

        if (least >= 1 / Tolerances.WidestDatum)
            return;
        magnification = Math.ScaleB(1, Math.Max(Math.Min(LeastExponent - Math.ILogB(least), GreatestExponent - Math.ILogB(greatest)), 0));
        foreach (ref double bound in room[..(2 * length)])
            bound *= magnification;
    }

    public Span<double> Lower { get; }

    public Span<double> Upper { get; }

    /// <summary>Takes values back to the problem's own size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shrink(Span<double> values)
    {
        foreach (ref double value in magnification == 1 ? [] : values)
            value = (value / magnification) + 0.0;
    }
}
