using System.Globalization;

namespace SimplexGen.Exact;

/// <summary>Numbers and lists as they read in a sentence, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestFraction = 15;
    private const int MostListed = 8;

    /// <summary>A decimal where that is exact, a fraction where that is short, and otherwise a rounded decimal.</summary>
    public static string Number(Rational value)
    {
        string rounded = value.ToDouble().ToString("G15", CultureInfo.InvariantCulture);
        bool isExact = Rational.TryParse(rounded, out Rational parsed) && parsed == value;
        return isExact || value.ToString() is not { Length: <= LongestFraction } fraction ? rounded : fraction;
    }

    /// <summary>"A, B and C", with a count in place of the end of a long list.</summary>
    public static string List(IReadOnlyList<string> items) => items.Count switch
    {
        0 => "nothing",
        1 => items[0],
        > MostListed => $"{string.Join(", ", items.Take(MostListed - 1))} and {Number(items.Count - MostListed + 1)} more",
        _ => $"{string.Join(", ", items.Take(items.Count - 1))} and {items[items.Count - 1]}",
    };
}
