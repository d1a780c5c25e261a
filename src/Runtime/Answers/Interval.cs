namespace SimplexGen;

/// <summary>The numbers from <paramref name="Lower"/> to <paramref name="Upper"/>, either of which may be infinite.</summary>
/// <param name="Lower">The least.</param>
/// <param name="Upper">The greatest.</param>
public readonly record struct Interval(double Lower, double Upper)
{
    internal static Interval Unknown => new(double.NaN, double.NaN);

    /// <summary>Whether a number lies between the ends, or on one.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>For example <c>[225, 600]</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"[{Lower:G10}, {Upper:G10}]");

    internal static Interval Of((double? Lower, double? Upper) ends) => new((ends.Lower ?? double.NegativeInfinity) + 0.0, (ends.Upper ?? double.PositiveInfinity) + 0.0);
}
