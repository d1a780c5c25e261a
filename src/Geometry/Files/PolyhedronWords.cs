using System.Globalization;
using SimplexGen.Text;

namespace SimplexGen.Geometry;

/// <summary>The words of an .ine or .ext file without its comments. lrs and cdd read word by word, wherever the lines break.</summary>
internal sealed class PolyhedronWords(SourceText source)
{
    private readonly IEnumerator<Token> words = Scan(source).GetEnumerator();
    private readonly List<Token> ahead = [];

    /// <summary>The word that was taken last.</summary>
    public Token Previous { get; private set; }

    /// <summary>lrs prints stars for the number of rows, which it doesn't know yet.</summary>
    public static bool IsUnknownCount(Token word) => word.Length > 1 && !word.Span.ContainsAnyExcept('*');

    public static bool TryCount(Token word, out int count) => int.TryParse(word.Span, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    /// <summary>It is empty past the end of the file.</summary>
    public Token Peek(int distance = 0)
    {
        while (ahead.Count <= distance)
            ahead.Add(words.MoveNext() ? words.Current : default);
        return ahead[distance];
    }

    public Token Take()
    {
        Previous = Peek();
        ahead.RemoveAt(0);
        return Previous;
    }

    private static IEnumerable<Token> Scan(SourceText source)
    {
        bool followsBegin = false;
        foreach (Token line in source.Lines())
        {
            for (Token rest = line; !rest.IsEmpty;)
            {
                Token word = TrimInvisible(rest.FirstWord(out rest));
                if (word.IsEmpty)
                    continue;
                if (word.Span[0] is '*' or '#' or '%' && !(followsBegin && IsUnknownCount(word) && TryCount(rest.FirstWord(out _), out _)))
                    break;
                followsBegin = word.Is("begin");
                yield return word;
            }
        }
    }

    private static Token TrimInvisible(Token word)
    {
        while (!word.IsEmpty && Characters.IsInvisible(word.Span[0]))
            word = word.Slice(1);
        while (!word.IsEmpty && Characters.IsInvisible(word.Span[^1]))
            word = word.Slice(0, word.Length - 1);
        return word;
    }
}
