using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Where in an LP file a variable is named.</summary>
internal enum LpPlace
{
    Objective,
    LeftSide,

    /// <summary>The right side of a row whose left side has variables too.</summary>
    RightSide,

    /// <summary>Bounds, or a list of integers.</summary>
    Declaration,
}

/// <summary>How a file uses one name. The format declares no variables, so only this can show that the name is a slip.</summary>
internal sealed class LpNameUses(Token first, LpPlace firstPlace)
{
    public Token First => first;

    public LpPlace FirstPlace => firstPlace;

    public int Count { get; private set; }

    public int OnRightSide { get; private set; }

    /// <summary>As in &lt;= 1000 hours.</summary>
    public int AsUnit { get; private set; }

    /// <summary>As in 1D3.</summary>
    public int AsExponent { get; private set; }

    /// <summary>As in 1.0D+03.</summary>
    public int AsSignedExponent { get; private set; }

    public Token? SignedExponentAt { get; private set; }

    /// <summary>As in 2024_sales, 1'000 or 2nd.</summary>
    public int AsRestOfWord { get; private set; }

    /// <summary>The number that touches the first use, if one does.</summary>
    public Token NumberBefore { get; private set; }

    /// <summary>As in t-shirt.</summary>
    public int BeforeHyphen { get; private set; }

    /// <summary>Counts the use that the lexer has just passed.</summary>
    public void Add(LpPlace place, LpToken before, LpLexer lexer, bool isFirstTerm)
    {
        (LpToken name, LpToken next) = (lexer.Previous, lexer.Peek());
        bool hasJoinedTail = next is { Symbol: LpSymbol.Sign, IsJoined: true } && lexer.Peek(1).IsJoined;
        Count++;
        OnRightSide += place == LpPlace.RightSide ? 1 : 0;
        BeforeHyphen += hasJoinedTail && next.Text.Is("-") ? 1 : 0;
        if (before.Symbol != LpSymbol.Number || place == LpPlace.Declaration)
            return;

        ReadOnlySpan<char> text = name.Text.Span;
        if (place == LpPlace.RightSide && isFirstTerm && (next.StartsLine || !next.IsOperator))
            AsUnit++;
        if (hasJoinedTail && text is ['d' or 'D' or 'e' or 'E'] && lexer.Peek(1).Symbol == LpSymbol.Number && !IsJoinedTerm(before, lexer))
            (AsSignedExponent, SignedExponentAt) = (AsSignedExponent + 1, SignedExponentAt ?? name.Text);
        if (!name.IsJoined)
            return;

        if (Count == 1)
            NumberBefore = before.Text;
        if (text is ['d' or 'D', _, ..] && !text[1..].ContainsAnyExceptInRange('0', '9'))
            AsExponent++;
        else if (!char.IsLetter(name.Text.ToString(), 0) || IsOrdinal(before.Text.Span[^1], text))
            AsRestOfWord++;
    }

    /// <summary>5d+6e is a sum that was typed with no spaces, but 1.0D+03x has the look of Fortran.</summary>
    private static bool IsJoinedTerm(LpToken coefficient, LpLexer lexer) =>
        lexer.Peek(2) is { Symbol: LpSymbol.Name, IsJoined: true } && !(coefficient.Text.Span.Contains('.') && lexer.Peek(1).Text.Span is ['0', >= '0' and <= '9']);

    private static bool IsOrdinal(char digit, ReadOnlySpan<char> text) =>
        text is [_, _] or [_, _, '_', ..] && text.StartsWith(digit switch { '1' => "st", '2' => "nd", '3' => "rd", _ => "th" });
}
