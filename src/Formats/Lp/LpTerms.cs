using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Reads the sums, amounts and variables that the statements of an LP file are made of.</summary>
internal sealed class LpTerms(SourceText source, LpLexer lexer, Draft draft, LpHeaders headers, LpNameChecks names, LpFaults faults)
{
    /// <summary>Adds the terms to the row, negated if they are on its right side, and gives the sum of the constants.</summary>
    public Rational ReadSum(Draft.Row row, LpPlace place, bool endsWithLine)
    {
        bool Continues(LpSymbol symbol) => lexer.Peek().Symbol == symbol && !(endsWithLine && lexer.Peek().StartsLine);

        Rational constant = 0;
        for (bool isFirst = true; isFirst || Continues(LpSymbol.Sign); isFirst = false)
        {
            Rational factor = ReadSigns();
            if (place != LpPlace.Objective && IsInfinityNext(isFirst, endsWithLine))
                return factor * draft.Amount(lexer.Take().Text);

            if (lexer.Peek().Symbol == LpSymbol.Number)
            {
                factor *= source.Number(lexer.Take().Text);
                if (lexer.Peek().Symbol == LpSymbol.Times)
                {
                    lexer.Take();
                }
                else if (!Continues(LpSymbol.Name) || !headers.IsVariableNext())
                {
                    constant += factor;
                    continue;
                }
            }

            Draft.Column column = TakeVariable(place, lexer.Previous.Symbol == LpSymbol.Times ? "A variable" : "A number or a variable", isFirst);
            while (Continues(LpSymbol.Times))
                factor *= ReadFactorAfterVariable();
            row.Terms.Add((column, place == LpPlace.RightSide ? -factor : factor));
        }

        return constant;
    }

    public Rational ReadAmount()
    {
        int sign = ReadSigns();
        return lexer.Peek() is { Symbol: LpSymbol.Number } or { IsInfinity: true } ? sign * draft.Amount(lexer.Take().Text) : throw faults.Unexpected("A number");
    }

    public Draft.Column TakeVariable(LpPlace place, string wanted = "A variable", bool isFirstTerm = false) =>
        headers.IsVariableNext() ? names.TakeVariable(place, isFirstTerm) : throw faults.Unexpected(wanted);

    /// <summary>Infinity is a whole side of a row. Within a sum, the word can only be a variable.</summary>
    private bool IsInfinityNext(bool isFirstTerm, bool endsWithLine)
    {
        LpToken word = lexer.Peek();
        if (!word.IsInfinity)
            return false;

        bool isAlone = isFirstTerm && !(lexer.Peek(1).IsOperator && !(endsWithLine && lexer.Peek(1).StartsLine));
        if (isAlone == draft.ColumnsByName.ContainsKey(word.Text.ToString()))
            throw source.Error(word.Text, $"{word.Text.Quoted} could be a variable or infinity. Rename the variable, or write 1e30 as the whole limit.");
        return isAlone;
    }

    private Rational ReadFactorAfterVariable()
    {
        Token times = lexer.Take().Text;
        int sign = ReadSigns();
        if (lexer.Peek().Symbol == LpSymbol.Times || headers.IsVariableNext())
            throw draft.Unsupported(times, "a quadratic term");
        return lexer.Peek().Symbol == LpSymbol.Number ? sign * source.Number(lexer.Take().Text) : throw faults.Unexpected("A number");
    }

    private int ReadSigns()
    {
        int sign = 1;
        while (lexer.Peek().Symbol == LpSymbol.Sign)
        {
            LpToken taken = lexer.Take();
            names.HasSpacedSigns |= !taken.IsJoined && !lexer.Peek().IsJoined;
            sign *= taken.IsMinus ? -1 : 1;
        }

        return sign;
    }
}
