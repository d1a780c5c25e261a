using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using SimplexGen.Tracing;

namespace SimplexGen.Reports;

/// <summary>
/// HTML or SVG. It is made from an interpolated string, whose literal parts are markup and whose strings are always escaped,
/// so a name can't become markup by being forgotten.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder? builder = new(literalLength + (8 * formattedCount));

    public static Markup None => default;

    public string Text => builder?.ToString() ?? "";

    public bool IsEmpty => builder is not { Length: > 0 };

    public static Markup Of(Markup markup) => markup;

    /// <summary>A style sheet or a script of this library.</summary>
    public static Markup Asset(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        var markup = new Markup(0, 0);
        markup.AppendLiteral(reader.ReadToEnd());
        return markup;
    }

    public void AppendLiteral(string markup) => builder!.Append(markup);

    public void AppendFormatted(string? text) => builder!.Append(WebUtility.HtmlEncode(Printable.Of(text ?? "", ' ')));

    public void AppendFormatted(int number) => builder!.Append(CultureInfo.InvariantCulture, $"{number}");

    /// <summary>A coordinate.</summary>
    public void AppendFormatted(double number) => builder!.Append(CultureInfo.InvariantCulture, $"{number:0.###}");

    public void AppendFormatted(Markup markup) => builder!.Append(markup.builder);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (Markup part in parts)
            AppendFormatted(part);
    }
}
