namespace SimplexGen.Tracing;

/// <summary>Keeps a name from a file from steering the terminal or the page that shows it.</summary>
internal static class Printable
{
    /// <summary>Unicode's bidirectional controls, which are unseen and change the order of the text around them.</summary>
    public static bool Reorders(char character) => character is '\u061C' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>The text on one line and in its own order. A bidirectional control shows as a question mark.</summary>
    public static string Of(string text, char forControl = '?') =>
        string.Concat(text.Select(character => Reorders(character) ? '?' : char.IsControl(character) || character is '\u2028' or '\u2029' ? forControl : character));
}
