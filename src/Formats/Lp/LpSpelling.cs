using System.Buffers;
using System.Globalization;
using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Which symbol a piece of an LP file starts with, and how far it reaches.</summary>
internal static class LpSpelling
{
    private const string TimesSigns = "*×·⋅∙∗", AtMostSigns = "<≤≦⩽", AtLeastSigns = ">≥≧⩾", Relations = "=" + AtMostSigns + AtLeastSigns;

    /// <summary>The format has no use for these, and no name may hide them.</summary>
    private const string ForeignOperators = "^÷±≠≈⁄∕＋＊＜＝＞：";

    /// <summary>The longest name of CPLEX. It keeps the search for a closing bracket short.</summary>
    private const int LongestIndex = 255;

    private static readonly SearchValues<char> Operators = SearchValues.Create("+-\u2212:" + TimesSigns + Relations + ForeignOperators);
    private static readonly SearchValues<char> LabelEnds = SearchValues.Create("+*:" + Relations);

    public static (LpSymbol Symbol, int Length) Measure(ReadOnlySpan<char> text) => text switch
    {
        ['-', '>', ..] => (LpSymbol.Other, 2),
        ['+' or '-' or Characters.Minus, ..] => (LpSymbol.Sign, 1),
        [':', ..] => (LpSymbol.Colon, 1),
        ['<', '=', ..] or ['=', '<', ..] => (LpSymbol.AtMost, 2),
        ['>', '=', ..] or ['=', '>', ..] => (LpSymbol.AtLeast, 2),
        ['=', '=', ..] => (LpSymbol.Equal, 2),
        ['=', ..] => (LpSymbol.Equal, 1),
        [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..] => (LpSymbol.Number, NumberLength(text)),
        _ when char.IsAsciiLetter(text[0]) => (LpSymbol.Name, NameLength(text)),
        _ when TimesSigns.Contains(text[0], StringComparison.Ordinal) => (LpSymbol.Times, 1),
        _ when AtMostSigns.Contains(text[0], StringComparison.Ordinal) => (LpSymbol.AtMost, 1),
        _ when AtLeastSigns.Contains(text[0], StringComparison.Ordinal) => (LpSymbol.AtLeast, 1),
        _ => CanStartName(text) ? (LpSymbol.Name, NameLength(text)) : (LpSymbol.Other, 1),
    };

    /// <summary>The colon shows where a label ends, so it may start with a digit or hold a hyphen. The length is 0 if no label is here.</summary>
    public static int LabelLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && !char.IsWhiteSpace(text[length]) && !LabelEnds.Contains(text[length]))
            length++;
        bool isLabel = text[length..].TrimStart() is [':', ..] && text[0] is not ('-' or Characters.Minus) && IsBalanced(text[..length]);
        return isLabel ? length : 0;
    }

    public static bool IsBalanced(ReadOnlySpan<char> name) => name.Count('(') == name.Count(')') && name.Count('[') == name.Count(']');

    private static bool EndsName(char character) =>
        !char.IsAsciiLetterOrDigit(character) && (char.IsWhiteSpace(character) || char.IsControl(character) || Operators.Contains(character) || Characters.IsTypographicDash(character));

    private static bool CanStartName(ReadOnlySpan<char> text)
    {
        char first = text[0];
        bool isPrice = first != '$' && char.GetUnicodeCategory(first) == UnicodeCategory.CurrencySymbol && !(text.Length > 1 && char.IsLetter(text[1]));
        return first is not ('[' or ']' or ';' or ',' or '/') && !EndsName(first) && !isPrice && !char.IsNumber(first) && !Characters.IsInvisible(first);
    }

    /// <summary>A stray point, comma or slash stays in the number, so that the message can name it.</summary>
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (text[length..] is [(>= '0' and <= '9') or '.', ..] or [',' or '/', >= '0' and <= '9', ..])
            length++;

        int digits = length + (text[length..] is ['e' or 'E', '+' or '-' or Characters.Minus, ..] ? 2 : 1);
        if (text[length..] is not ['e' or 'E', ..] || digits >= text.Length || !char.IsAsciiDigit(text[digits]))
            return length;
        while (text[digits..] is [(>= '0' and <= '9') or '.', ..])
            digits++;
        return digits;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        // With a bracket first, as in (x-y), this is a sum and not an indexed name.
        bool mayHaveIndex = text[0] is not ('(' or '{');
        int length = 1;
        while (length < text.Length && !EndsName(text[length]))
            length += mayHaveIndex && text[length] is '[' or '(' or '{' ? IndexLength(text[length..]) : 1;
        while (Characters.IsInvisible(text[length - 1]))
            length--;
        return length;
    }

    /// <summary>Brackets that close within the word keep their signs in the name, as in stock[t-1]. An open bracket is one character like any other.</summary>
    private static int IndexLength(ReadOnlySpan<char> text)
    {
        int depth = 0;
        for (int index = 0; index < Math.Min(text.Length, LongestIndex); index++)
        {
            char character = text[index];
            if (char.IsWhiteSpace(character) || Relations.Contains(character, StringComparison.Ordinal))
                break;
            depth += character switch { '[' or '(' or '{' => 1, ']' or ')' or '}' => -1, _ => 0 };
            if (depth == 0)
                return index + 1;
        }

        return 1;
    }
}
