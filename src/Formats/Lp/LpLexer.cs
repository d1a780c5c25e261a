using SimplexGen.Text;

namespace SimplexGen.Formats;

internal enum LpSymbol
{
    EndOfFile,
    Name,
    Number,
    Sign,
    Times,
    Colon,
    AtMost,
    AtLeast,
    Equal,

    /// <summary>Anything else, which is an error only if the reader gets that far.</summary>
    Other,
}

/// <summary>A symbol of an LP file, and whether it is the first on its line.</summary>
internal readonly record struct LpToken(LpSymbol Symbol, Token Text, bool StartsLine)
{
    public bool IsRelation => Symbol is LpSymbol.AtMost or LpSymbol.AtLeast or LpSymbol.Equal;
}

/// <summary>Splits an LP file into symbols, with a look ahead.</summary>
internal sealed class LpLexer(SourceText source)
{
    private const string Separators = "+-*^:<>=\\\u2212\u2264\u2265";

    private readonly IEnumerator<LpToken> tokens = Scan(source).GetEnumerator();
    private readonly List<LpToken> ahead = [];

    public LpToken Peek(int distance = 0)
    {
        while (ahead.Count <= distance)
            ahead.Add(tokens.MoveNext() ? tokens.Current : ahead is [.., { Symbol: LpSymbol.EndOfFile } end] ? end : new(LpSymbol.EndOfFile, source.End, true));
        return ahead[distance];
    }

    public LpToken Take()
    {
        LpToken token = Peek();
        if (token.Symbol != LpSymbol.EndOfFile)
            ahead.RemoveAt(0);
        return token;
    }

    private static IEnumerable<LpToken> Scan(SourceText source)
    {
        foreach (Token line in WithoutComments(source))
        {
            bool isFirst = true;
            for (Token rest = line; (rest = rest.Slice(rest.Length - rest.Span.TrimStart().Length)).Length > 0; isFirst = false)
            {
                (LpSymbol symbol, int length) = Measure(rest.Span);
                yield return new(symbol, rest.Slice(0, length), isFirst);
                rest = rest.Slice(length);
            }
        }
    }

    /// <summary>A backslash comments out the rest of its line. One that a star follows reaches to the next backslash, if a star comes before that.</summary>
    private static IEnumerable<Token> WithoutComments(SourceText source)
    {
        List<Token> lines = [.. source.Lines()];
        for (int index = 0; index < lines.Count; index++)
        {
            Token rest = lines[index];
            while (rest.Span.IndexOf('\\') is >= 0 and int start)
            {
                yield return rest.Slice(0, start);
                (Token tail, int closing) = (rest.Slice(start + 1), index);
                rest = rest.End;
                if (tail.Span is not ['*', ..])
                    break;

                while (!tail.Span.Contains('\\') && closing + 1 < lines.Count)
                    tail = lines[++closing];
                if (tail.Span.IndexOf('\\') is > 0 and int end && tail.Span[end - 1] == '*')
                    (rest, index) = (tail.Slice(end + 1), closing);
            }

            yield return rest;
        }
    }

    private static (LpSymbol Symbol, int Length) Measure(ReadOnlySpan<char> text) => text switch
    {
        ['-', '>', ..] => (LpSymbol.Other, 2),
        ['+' or '-', ..] => (LpSymbol.Sign, 1),
        ['*', ..] => (LpSymbol.Times, 1),
        [':', ..] => (LpSymbol.Colon, 1),
        ['<', '=', ..] or ['=', '<', ..] => (LpSymbol.AtMost, 2),
        ['>', '=', ..] or ['=', '>', ..] => (LpSymbol.AtLeast, 2),
        ['=', '=', ..] => (LpSymbol.Equal, 2),
        ['<', ..] => (LpSymbol.AtMost, 1),
        ['>', ..] => (LpSymbol.AtLeast, 1),
        ['=', ..] => (LpSymbol.Equal, 1),
        [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..] => (LpSymbol.Number, NumberLength(text)),
        ['[' or ']' or '^' or ';' or ',' or '/' or '\u2212' or '\u2013' or '\u2264' or '\u2265', ..] => (LpSymbol.Other, 1),
        _ => (LpSymbol.Name, NameLength(text)),
    };

    /// <summary>A stray point, comma or slash stays in the number, so that the message can name it.</summary>
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (text[length..] is [(>= '0' and <= '9') or '.', ..] or [',' or '/', >= '0' and <= '9', ..])
            length++;

        int digits = length + (text[length..] is ['e' or 'E', '+' or '-', ..] ? 2 : 1);
        if (text[length..] is not ['e' or 'E', ..] || digits >= text.Length || !char.IsAsciiDigit(text[digits]))
            return length;
        while (text[digits..] is [(>= '0' and <= '9') or '.', ..])
            digits++;
        return digits;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        int length = 1;
        while (length < text.Length && !char.IsWhiteSpace(text[length]) && !Separators.Contains(text[length], StringComparison.Ordinal))
            length++;
        return length;
    }
}
