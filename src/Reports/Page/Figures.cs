using System.Globalization;

namespace SimplexGen.Reports;

/// <summary>Numbers and names as the page shows them.</summary>
internal static class Figures
{
    private const int LongestFraction = 11;
    private const int ShortestFamily = 5;

    public static string Count(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Decimal(double value, int digits = 7)
    {
        if (!double.IsFinite(value))
            return value > 0 ? "∞" : value < 0 ? "−∞" : "an amount too large to show";

        double size = Math.Abs(value);
        string text = size is 0 or (>= 1e-4 and < 1e12)
            ? size.ToString("#,0." + new string('#', size == 0 ? 0 : Math.Max(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0)), CultureInfo.InvariantCulture)
            : size.ToString("0.####e0", CultureInfo.InvariantCulture);
        return value < 0 ? "−" + text : text;
    }

    /// <summary>A fraction where that is short.</summary>
    public static string Fraction(Rational value) => value.ToString() is { Length: <= LongestFraction } exact ? exact.Replace('-', '−') : Decimal(value.ToDouble(), 5);

    /// <summary>A name that is cut to fit a picture. Its key tells it from its neighbours, so the part before the key goes first.</summary>
    public static string Short(string name, int length = 22)
    {
        int key = name.IndexOf('[', StringComparison.Ordinal);
        if (key < 0)
            return Cut(name, length);

        name = Cut(name[..key], Math.Max(length - (name.Length - key), ShortestFamily)) + name[key..];
        if (name.Length <= length)
            return name;

        // Long keys tend to start alike and differ at the end.
        string end = name[^(length / 3)..];
        return Cut(name, length - end.Length) + (char.IsLowSurrogate(end[0]) ? end[1..] : end);
    }

    /// <summary>The name of a bound, with the signs of print.</summary>
    public static string Relations(string name) =>
        name.Replace(" <= ", " ≤ ", StringComparison.Ordinal).Replace(" >= ", " ≥ ", StringComparison.Ordinal).Replace(" == ", " = ", StringComparison.Ordinal);

    /// <summary>The label of the objective's arrow.</summary>
    public static string Better(Study study) => study.Problem.ObjectiveName is { } name ? $"{(study.Answer.IsMaximum ? "more" : "less")} {Short(name, 16)}" : "better";

    private static string Cut(string text, int length) => text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";
}
