namespace SimplexGen;

/// <summary>The numbers from <paramref name="Lower"/> to <paramref name="Upper"/>, where null means no end.</summary>
/// <param name="Lower">The least, if there is one.</param>
/// <param name="Upper">The greatest, if there is one.</param>
public readonly record struct ExactInterval(Rational? Lower, Rational? Upper)
{
    /// <summary>Whether a number lies between the ends, or on one.</summary>
    public bool Contains(Rational value) => !(value < Lower) && !(value > Upper);

    /// <summary>For example <c>[1/3, Infinity]</c>.</summary>
    public override string ToString() => $"[{Lower?.ToString() ?? "-Infinity"}, {Upper?.ToString() ?? "Infinity"}]";

    internal static ExactInterval Of((Rational? Lower, Rational? Upper) ends) => new(ends.Lower, ends.Upper);
}
