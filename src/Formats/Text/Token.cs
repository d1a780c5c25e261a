namespace SimplexGen.Text;

/// <summary>A piece of one line, with its place, from 1.</summary>
internal readonly record struct Token(ReadOnlyMemory<char> Text, int Line, int Column)
{
    private const int LongestQuote = 40;

    public ReadOnlySpan<char> Span => Text.Span;

    public int Length => Text.Length;

    public bool IsEmpty => Text.IsEmpty;

    /// <summary>The place just after it.</summary>
    public Token End => Slice(Length);

    /// <summary>Short and printable, for a message.</summary>
    public string Quoted => Quote(Span);

    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{string.Concat(text[..Math.Min(text.Length, LongestQuote)].ToArray().Select(Shown))}{(text.Length > LongestQuote ? "..." : "")}'";

    public bool Is(string word) => Span.Equals(word, StringComparison.OrdinalIgnoreCase);

    public Token Slice(int start) => Slice(start, Length - start);

    public Token Slice(int start, int length) => new(Text.Slice(start, length), Line, Column + start);

    public Token Trim()
    {
        int start = Length - Span.TrimStart().Length;
        return Slice(start, Span[start..].TrimEnd().Length);
    }

    /// <summary>The first run of characters that aren't white space. It is empty if there is none.</summary>
    public Token FirstWord(out Token rest)
    {
        ReadOnlySpan<char> text = Span;
        int start = 0;
        while (start < text.Length && char.IsWhiteSpace(text[start]))
            start++;
        int end = start;
        while (end < text.Length && !char.IsWhiteSpace(text[end]))
            end++;
        Token word = Slice(start, end - start);
        rest = Slice(end);
        return word;
    }

    public IEnumerable<Token> Words()
    {
        for (Token rest = this; rest.FirstWord(out rest) is { IsEmpty: false } word;)
            yield return word;
    }

    public override string ToString() => Text.ToString();

    private static string Shown(char character) => Characters.IsInvisible(character) ? $"<{Characters.CodeOf(character)}>" : char.IsControl(character) ? " " : character.ToString();
}
