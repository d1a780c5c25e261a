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

    private readonly double magnification;

    private WorkingBounds(Span<double> lower, Span<double> upper, double magnification)
    {
        Lower = lower;
        Upper = upper;
        this.magnification = magnification;
    }

    public bool AreMagnified => magnification != 1;

    public Span<double> Lower { get; }

    public Span<double> Upper { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WorkingBounds Of<TLanes>(Workspace<AnyShape> work, Span<double> room)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int length = (int)work.Length;
        Span<double> both = room[..(2 * length)], lower = both[..length], upper = both[length..];
        work.Whole(ref work.Problem.Lower).CopyTo(lower);
        work.Whole(ref work.Problem.Upper).CopyTo(upper);
        for (int first = 0; first < length; first += TLanes.Count)
        {
            for (uint crossed = TLanes.Bits(TLanes.Less(TLanes.Load(ref upper[0], first), TLanes.Load(ref lower[0], first))); crossed != 0; crossed &= crossed - 1)
            {
                int variable = first + (int)uint.TrailingZeroCount(crossed);
                lower[variable] = Triage.Uncrossed(lower[variable], upper[variable]);
            }
        }

        double magnification = MagnificationFor<TLanes>(both);
        for (int index = 0; index < both.Length && magnification != 1; index += TLanes.Count)
            TLanes.Store(TLanes.Load(ref both[0], index) * TLanes.Of(magnification), ref both[0], index);
        return new WorkingBounds(lower, upper, magnification);
    }

    /// <summary>Takes values back to the problem's own size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shrink(Span<double> values)
    {
        foreach (ref double value in magnification == 1 ? [] : values)
            value = (value / magnification) + 0.0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MagnificationFor<TLanes>(Span<double> bounds)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes one = TLanes.Of(1), smallest = one, largest = one;
        for (int index = 0; index < bounds.Length; index += TLanes.Count)
        {
            TLanes size = TLanes.Abs(TLanes.Load(ref bounds[0], index));
            size = TLanes.Select(TLanes.Less(TLanes.Zero, size) & TLanes.AtMost(size, TLanes.Of(double.MaxValue)), size, one);
            (smallest, largest) = (TLanes.Min(smallest, size), TLanes.Max(largest, size));
        }

        (double least, double greatest) = (-TLanes.Largest(TLanes.Zero - smallest), TLanes.Largest(largest));
        return least >= 1 / Tolerances.WidestDatum ? 1 : Math.ScaleB(1, Math.Max(Math.Min(LeastExponent - Math.ILogB(least), GreatestExponent - Math.ILogB(greatest)), 0));
    }
}
