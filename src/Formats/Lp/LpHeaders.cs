using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Tells the keyword of a section from a variable of the same name, by what stands around it.</summary>
internal sealed class LpHeaders(SourceText source, LpLexer lexer, Draft draft)
{
    private int headerColumn;

    public LpSection Section { get; private set; }

    /// <summary>Starts the next section, if its keyword is here. It is asked between statements.</summary>
    public bool TryStartSection()
    {
        LpToken first = lexer.Peek();
        if (!(first.StartsLine || Section == LpSection.Objective) || KeywordAt(0) is not (LpSection next, int length))
            return false;
        if (Section != LpSection.Objective && length == 1 && StartsStatement(next))
            return false;
        if (next == LpSection.Constraints && Section != LpSection.Objective)
            throw source.Error(first.Text, "The constraints must come once, straight after the objective.");
        if (next == LpSection.Other)
            throw draft.Unsupported(first.Text, $"a section {first.Text.Quoted}");
        if (length == 1 && next != LpSection.Constraints && lexer.Peek(1).Symbol == LpSymbol.Colon)
            return false;

        for ((Section, headerColumn) = (next, first.Text.Column); length > 0; length--)
            lexer.Take();
        if (lexer.Peek().Symbol == LpSymbol.Colon)
            lexer.Take();
        return true;
    }

    /// <summary>Whether the objective is left out, so that a section starts where its first term would be.</summary>
    public bool IsObjectiveEmpty()
    {
        if (KeywordAt(0) is not (LpSection keyword, int length) || length > 1)
            return KeywordAt(0) is not null;
        if (ContinuesObjective(keyword))
            return false;

        // Before another keyword, this would start an empty section.
        LpToken first = lexer.Peek();
        if (!lexer.Peek(1).StartsLine || KeywordAt(1) is not (LpSection following, _) || GoesOnAt(2) || keyword == LpSection.End && first.StartsLine)
            return true;
        if (keyword == LpSection.Constraints && !first.StartsLine && following != LpSection.End)
            throw Ambiguous(first.Text);
        return keyword == LpSection.Constraints || (keyword == LpSection.Bounds && first.StartsLine);
    }

    /// <summary>Whether a variable is next, within a statement.</summary>
    public bool IsVariableNext()
    {
        LpToken first = lexer.Peek(), second = lexer.Peek(1);
        if (first.Symbol != LpSymbol.Name || second.Symbol == LpSymbol.Colon)
            return false;
        if (!(first.StartsLine || Section == LpSection.Objective) || KeywordAt(0) is not (LpSection keyword, int length))
            return true;
        if (length > 1)
            return false;
        if (Section == LpSection.Objective)
            return !first.StartsLine || ContinuesObjective(keyword) || (lexer.Previous.IsOperator && GoesOnAt(1));

        return IsColumn(first) || StartsStatement(keyword) || second.IsRelation || (second.IsOperator && !IsSignedBoundAt(1));
    }

    private (LpSection Section, int Length)? KeywordAt(int distance)
    {
        LpToken first = lexer.Peek(distance);
        if (first.Symbol != LpSymbol.Name || first.Text.Length > LpKeywords.LongestWord)
            return null;

        LpToken second = lexer.Peek(distance + 1);
        if (second is { Symbol: LpSymbol.Name, StartsLine: false } && LpKeywords.Find($"{first.Text} {second.Text}") is { } twoWords)
            return (twoWords, 2);
        return LpKeywords.Find(first.Text.ToString()) switch
        {
            LpSection.SemiContinuous when second.Symbol == LpSymbol.Sign && lexer.Peek(distance + 2).Text.Is("continuous") => (LpSection.SemiContinuous, 3),
            { } oneWord => (oneWord, 1),
            null => null,
        };
    }

    /// <summary>A keyword where a term may stand is one, if the sum goes on after it or the constraints are still to come.</summary>
    private bool ContinuesObjective(LpSection keyword)
    {
        LpToken first = lexer.Peek(), second = lexer.Peek(1);
        if (KeywordAt(1) is (LpSection.Constraints, int length))
            return length > 1 || keyword != LpSection.Constraints || !(GoesOnAt(2) || lexer.Peek(2).IsRelation);
        return second.IsOperator && keyword switch
        {
            LpSection.Constraints => !first.StartsLine && !second.StartsLine,
            LpSection.Bounds => !IsSignedBoundAt(1),
            _ => true,
        };
    }

    /// <summary>Whether a keyword at the start of a line is a label or the first variable of a statement.</summary>
    private bool StartsStatement(LpSection keyword)
    {
        LpToken first = lexer.Peek(), second = lexer.Peek(1);
        if (keyword == LpSection.Bounds && Section != LpSection.Bounds && IsSignedBoundAt(1))
            return false;
        if (keyword == LpSection.Constraints || GoesOnAt(1) || (!second.StartsLine && second.Text.Is("free")))
            return true;
        if (!IsColumn(first) || second.Symbol == LpSymbol.EndOfFile)
            return false;
        return Section is LpSection.Integers or LpSection.Binaries ? IsListed(keyword) : second.IsRelation || second.IsOperator;
    }

    /// <summary>In a list of names, only the indentation can tell a variable from the next section.</summary>
    private bool IsListed(LpSection keyword)
    {
        Token name = lexer.Peek().Text;
        if (keyword == Section || name.Column > headerColumn)
            return true;

        bool IsIndented(LpToken other) => other.StartsLine && other.Text.Column > name.Column;
        return IsIndented(lexer.Previous) || IsIndented(lexer.Peek(1)) ? false : throw Ambiguous(name);
    }

    private bool GoesOnAt(int distance) => lexer.Peek(distance) is { StartsLine: false } next && (next.IsRelation || next.IsOperator || next.Symbol == LpSymbol.Colon);

    /// <summary>Such as -5 &lt;= x.</summary>
    private bool IsSignedBoundAt(int distance)
    {
        LpToken amount = lexer.Peek(distance + 1);
        return lexer.Peek(distance).Symbol == LpSymbol.Sign && (amount.Symbol == LpSymbol.Number || amount.IsInfinity)
            && lexer.Peek(distance + 2).IsRelation && lexer.Peek(distance + 3).Symbol == LpSymbol.Name;
    }

    private bool IsColumn(LpToken name) => draft.ColumnsByName.ContainsKey(name.Text.ToString());

    private InputFormatException Ambiguous(Token word) =>
        source.Error(word, $"{word.Quoted} could be a variable or the start of a section. Rename the variable, or start each section on its own line and indent what it holds.");
}
