namespace SimplexGen.Reports;

/// <summary>A table that shows only its most telling rows, and notes what it left out.</summary>
internal static class Tables
{
    public const int MostRows = 100;

    /// <summary>The leading items and then the rest: each in order if all fit, and otherwise the weightiest.</summary>
    public static T[] Choose<T>(Study study, IReadOnlyCollection<T> items, Func<T, bool> leads, Func<T, double> weight, string noun, string shown)
    {
        if (items.Count <= MostRows)
            return [.. items.OrderByDescending(leads)];

        study.LeftOut.Add($"{Figures.Count(items.Count - MostRows)} of {Figures.Count(items.Count, noun)}. Those shown {shown}.");
        return [.. items.OrderByDescending(leads).ThenByDescending(weight).Take(MostRows)];
    }

    public static Markup Of(Markup headings, IEnumerable<Markup> rows) => $"""<div class="scroll" tabindex="0"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>""";

    /// <summary>A number, faint if it is zero.</summary>
    public static Markup Cell(double value) => value == 0 ? Markup.Of($"""<td class="zero">0</td>""") : $"<td>{Figures.Decimal(value)}</td>";
}
