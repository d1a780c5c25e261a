using System.Globalization;

namespace SimplexGen.Reports;

/// <summary>Numbers and sums as the page shows them.</summary>
internal static class Figures
{
    private const int LongestFraction = 11;
    private const int MostTerms = 6;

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

    public static string Sum(IReadOnlyList<Term> terms)
    {
        IEnumerable<string> parts = terms.Take(MostTerms).Select(static (term, index) =>
            $"{(term.Coefficient.Sign < 0 ? (index == 0 ? "−" : " − ") : (index == 0 ? "" : " + "))}{Factor(term.Coefficient)}{term.Variable.Name}");
        return terms.Count == 0 ? "0" : string.Concat(parts) + (terms.Count > MostTerms ? $" and {Count(terms.Count - MostTerms, "more term")}" : "");
    }

    /// <summary>A name that is cut to fit a picture.</summary>
    public static string Short(string name, int length = 22) => name.Length <= length ? name : name[..(char.IsHighSurrogate(name[length - 2]) ? length - 2 : length - 1)] + "…";

    /// <summary>The name of a bound, with the signs of print.</summary>
    public static string Relations(string name) =>
        name.Replace(" <= ", " ≤ ", StringComparison.Ordinal).Replace(" >= ", " ≥ ", StringComparison.Ordinal).Replace(" == ", " = ", StringComparison.Ordinal);

    /// <summary>The label of the objective's arrow.</summary>
    public static string Better(Study study) => study.Problem.ObjectiveName is { } name ? $"{(study.Answer.IsMaximum ? "more" : "less")} {Short(name, 16)}" : "better";

    private static string Factor(Rational value) => Rational.Abs(value) == 1 ? "" : Decimal(Math.Abs(value.ToDouble())) + " ";
}
