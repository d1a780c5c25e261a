using System.Text;
using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Neither format declares its variables, so two spellings that look the same on the screen would make two of them.</summary>
internal static class LookAlikeNames
{
    private const char AccentedLetter = '\0';

    /// <summary>It is given the first place of each variable.</summary>
    public static void Refuse(SourceText source, IEnumerable<Token> names)
    {
        ILookup<bool, Token> byMarks = names.ToLookup(static name => !Ascii.IsValid(name.Span) && name.ToString().Any(IsHiddenMark));
        if (!byMarks.Contains(true))
            return;

        HashSet<string> plain = [.. byMarks[false].Select(static name => name.ToString())];
        ILookup<string, Token> byOutline = byMarks[false].ToLookup(static name => Outline(name.ToString()));
        foreach (Token name in byMarks[true])
        {
            string visible = Characters.WithoutInvisible(name.ToString());
            if (plain.Contains(visible))
                throw source.Error(name, $"{name.Quoted} differs from {Token.Quote(visible)} only by an invisible character. Remove it.");
            if (visible.Any(IsAccent) && byOutline[Outline(visible)].FirstOrDefault() is { IsEmpty: false } twin)
                throw source.Error(name, FormattableString.Invariant($"{name.Quoted} has its accent as a separate character, unlike {twin.Quoted} in line {twin.Line}. Save the file in one Unicode form, such as NFC."));
        }
    }

    private static bool IsHiddenMark(char character) => IsAccent(character) || Characters.IsInvisible(character);

    private static bool IsAccent(char character) => character is (>= '\u0300' and <= '\u036F') or '\u3099' or '\u309A';

    /// <summary>The name with all accented letters alike. True normalisation needs ICU, which a trimmed program may not have.</summary>
    private static string Outline(string name)
    {
        var outline = new StringBuilder();
        foreach (char character in name)
        {
            if (IsAccent(character) && outline.Length > 0)
                outline.Length--;
            outline.Append(char.IsAscii(character) ? character : AccentedLetter);
        }

        return outline.ToString();
    }
}
