using System.Globalization;
using System.Text;

namespace SimplexGen.Text;

/// <summary>The characters that come into a file when text is pasted from a document or a web page.</summary>
internal static class Characters
{
    public const char Minus = '\u2212';

    /// <summary>Zero-width spaces, joiners, soft hyphens, direction marks and variation selectors.</summary>
    public static bool IsInvisible(char character) =>
        !char.IsAscii(character) && (char.GetUnicodeCategory(character) == UnicodeCategory.Format || character is '\u034F' or (>= '\uFE00' and <= '\uFE0F'));

    public static bool IsTypographicDash(char character) => !char.IsAscii(character) && char.GetUnicodeCategory(character) == UnicodeCategory.DashPunctuation;

    public static string WithoutInvisible(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Where(static character => !IsInvisible(character)));

    public static string CodeOf(int character) => FormattableString.Invariant($"U+{character:X4}");
}
