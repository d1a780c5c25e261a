using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Splits an LP file into symbols, with a look ahead.</summary>
internal sealed class LpLexer(SourceText source, Action<Token, string> warn)
{
    private readonly IEnumerator<LpToken> tokens = LpComments.Strip(source, warn).SelectMany(Scan).GetEnumerator();
    private readonly List<LpToken> ahead = [];

    /// <summary>The symbol that was taken last.</summary>
    public LpToken Previous { get; private set; }

    public LpToken Peek(int distance = 0)
    {
        while (ahead.Count <= distance)
            ahead.Add(tokens.MoveNext() ? tokens.Current : ahead is [.., { Symbol: LpSymbol.EndOfFile } end] ? end : new(LpSymbol.EndOfFile, source.End, true));
        return ahead[distance];
    }

    public LpToken Take()
    {
        Previous = Peek();
        if (Previous.Symbol != LpSymbol.EndOfFile)
            ahead.RemoveAt(0);
        return Previous;
    }

    private static IEnumerable<LpToken> Scan(Token line)
    {
        Token rest = line;
        for (bool isFirst = true; ; isFirst = false)
        {
            int gap = GapLength(rest.Span, isFirst);
            rest = rest.Slice(gap);
            if (rest.IsEmpty)
                yield break;

            bool isJoined = gap == 0 && !isFirst;
            int labelLength = isJoined ? 0 : LpSpelling.LabelLength(rest.Span);
            (LpSymbol symbol, int length) = labelLength > 0 ? (LpSymbol.Name, labelLength) : LpSpelling.Measure(rest.Span);
            yield return new(symbol, rest.Slice(0, length), isFirst, isJoined);
            rest = rest.Slice(length);
        }
    }

    /// <summary>An invisible character means nothing beside a space or a line's end. Elsewhere it could split a number, so it stays to be refused.</summary>
    private static int GapLength(ReadOnlySpan<char> text, bool startsLine)
    {
        (int length, bool hasSpace) = (0, false);
        for (; length < text.Length && (char.IsWhiteSpace(text[length]) || Characters.IsInvisible(text[length])); length++)
            hasSpace |= char.IsWhiteSpace(text[length]);
        return hasSpace || startsLine || length == text.Length ? length : 0;
    }
}
