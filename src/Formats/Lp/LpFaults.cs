using System.Globalization;
using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Names the likely cause when an LP file holds something other than what should come next.</summary>
internal sealed class LpFaults(SourceText source, LpLexer lexer, Draft draft)
{
    public static string SectionInLine(Token keyword) => $"{keyword.Quoted} starts a section only at the start of a line. Put a line break before it.";

    public static string Exponent(Token name) => $"{name.Quoted} looks like the exponent of the number before it. Write an exponent with E and no spaces, as in 1E+3.";

    public static string DigitFirst(string word) =>
        $"{Token.Quote(word)} is neither a number nor a name. A variable's name can't start with a digit, and a number has no unit or separators.";

    /// <summary>Statements that end in semicolons, with no End, are another format, whatever the first fault in them is.</summary>
    public static InputFormatException? OfOtherDialect(SourceText source)
    {
        Token[] lines = [.. LpComments.Strip(source, static (_, _) => { }).Select(static line => line.Trim()).Where(static line => !line.IsEmpty)];
        bool startsWithComment = lines is [{ Span: ['/', '*' or '/', ..] }, ..];
        Token ended = Array.Find(lines, static line => line.Span[^1] == ';');
        if (!startsWithComment && (ended.IsEmpty || lines.Any(static line => line.FirstWord(out _).Is("end"))))
            return null;
        return source.Error(
            startsWithComment ? lines[0] : ended.Slice(ended.Length - 1),
            "This looks like the LP dialect of lp_solve. Only that of CPLEX is read, which has no semicolons, and whose comments start with a backslash. lp_solve -wfmps converts it.");
    }

    public InputFormatException Unexpected(string wanted)
    {
        LpToken token = lexer.Peek();
        Token text = token.Text;
        return token switch
        {
            { Symbol: LpSymbol.EndOfFile } => source.Error(text, text.Column == 1 ? "The file holds no problem." : "The file stops before End, so it may be cut off."),
            { Text.Span: "[" or "^" } => draft.Unsupported(text, "a quadratic term"),
            { Text.Span: "->" } => draft.Unsupported(text, "an indicator constraint"),
            { Symbol: LpSymbol.Other } when CauseOf(text) is { } cause => source.Error(text, cause),
            _ => OfWordBefore() ?? source.Error(text, $"{wanted} should be here, not {text.Quoted}."),
        };
    }

    /// <summary>For what is left on the line of a statement that is complete.</summary>
    public InputFormatException Leftover(Token word) => source.Error(word, LpKeywords.StartsLaterSection(word)
        ? SectionInLine(word)
        : $"{word.Quoted} is left over at the end of the line. A number has no unit or spaces, and a comment starts with a backslash.");

    private static string? CauseOf(Token mark) => mark.Span[0] switch
    {
        ';' => "The LP format of CPLEX has no semicolons. They belong to the dialect of lp_solve.",
        '/' or '÷' or '⁄' or '∕' => $"{mark.Quoted} has no meaning here. The format has no division, and a comment starts with a backslash.",
        char other when char.IsAscii(other) && !char.IsControl(other) => null,
        char other when Characters.IsInvisible(other) || char.IsControl(other) => $"There is an invisible character here, {Characters.CodeOf(other)}. Remove it.",
        char other when Characters.IsTypographicDash(other) => $"{mark.Quoted} is a typographic dash, {Characters.CodeOf(other)}. Write a plain minus sign, or _ in a name.",
        char other when char.GetUnicodeCategory(other) == UnicodeCategory.CurrencySymbol => $"{mark.Quoted} is a currency sign. Write the number alone.",
        char other => $"{mark.Quoted}, {Characters.CodeOf(other)}, has no meaning in an LP file.",
    };

    /// <summary>Some slips only show at the symbol after them.</summary>
    private InputFormatException? OfWordBefore()
    {
        (LpToken before, LpToken token, LpToken after) = (lexer.Previous, lexer.Peek(), lexer.Peek(1));
        if (token.Symbol == LpSymbol.Number && after is { Symbol: LpSymbol.Name, IsJoined: true } && (before.Symbol != LpSymbol.Name || token.StartsLine))
            return source.Error(token.Text, DigitFirst($"{token.Text}{after.Text}"));
        if (before.Symbol == LpSymbol.Number && token is { Symbol: LpSymbol.Name, IsJoined: true })
            return source.Error(before.Text, DigitFirst($"{before.Text}{token.Text}"));
        if (before.Symbol != LpSymbol.Name || token.StartsLine)
            return null;

        return before.Text.Span switch
        {
            ['d' or 'D', >= '0' and <= '9', ..] when before.IsJoined => source.Error(before.Text, Exponent(before.Text)),
            ['$'] or ['$', >= '0' and <= '9', ..] => source.Error(before.Text, $"{before.Text.Quoted} has a currency sign. Write the number alone."),
            var name when !LpSpelling.IsBalanced(name) => source.Error(before.Text, LpNameChecks.Unbalanced(before.Text)),
            _ => null,
        };
    }
}
