namespace SimplexGen.Models.Tests;

internal static class Close
{
    /// <summary>Equal but for rounding.</summary>
    public static readonly IEqualityComparer<double> Numbers =
        EqualityComparer<double>.Create(static (expected, actual) => expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-11 * Math.Abs(expected));
}
