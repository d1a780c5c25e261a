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

/// <summary>A symbol of an LP file, whether it is the first on its line, and whether it touches the one before.</summary>
internal readonly record struct LpToken(LpSymbol Symbol, Token Text, bool StartsLine, bool IsJoined = false)
{
    public bool IsRelation => Symbol is LpSymbol.AtMost or LpSymbol.AtLeast or LpSymbol.Equal;

    public bool IsOperator => Symbol is LpSymbol.Sign or LpSymbol.Times;

    public bool IsMinus => Text.Span is ['-' or Characters.Minus];

    public bool IsInfinity => Symbol == LpSymbol.Name && Draft.IsInfinityWord(Text.Span);
}
