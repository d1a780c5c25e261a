using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Reads the LP format of CPLEX, statement by statement.</summary>
internal sealed class LpReader
{
    private readonly SourceText source;
    private readonly Draft draft;
    private readonly LpLexer lexer;
    private readonly LpHeaders headers;
    private readonly LpNameChecks names;
    private readonly LpFaults faults;
    private readonly LpTerms terms;
    private readonly List<Draft.Column> binaries = [];
    private bool isFirstOfSection;

    public LpReader(SourceText source)
    {
        (this.source, draft) = (source, new Draft(source));
        lexer = new(source, draft.Warn);
        headers = new(source, lexer, draft);
        names = new(source, lexer, draft);
        faults = new(source, lexer, draft);
        terms = new(source, lexer, draft, headers, names, faults);
    }

    public Draft Read()
    {
        try
        {
            ReadSections();
        }
        catch (InputFormatException) when (LpFaults.OfOtherDialect(source) is { } dialect)
        {
            throw dialect;
        }

        names.Finish();
        binaries.ForEach(static column => (column.Lower, column.Upper) = (Rational.Max(column.Lower ?? 0, 0), Rational.Min(column.Upper ?? 1, 1)));
        foreach (Draft.Column column in draft.Columns.Where(static column => column is { LowerAt: null, Upper.Sign: < 0 }))
            draft.Warn(column.UpperAt!.Value, "The lower bound stays 0, so this negative upper bound can't be met. Write -inf <= before the name to lift it.");
        return draft;
    }

    private static LpSymbol Reverse(LpSymbol relation) => relation switch { LpSymbol.AtMost => LpSymbol.AtLeast, LpSymbol.AtLeast => LpSymbol.AtMost, _ => relation };

    private void ReadSections()
    {
        ReadObjective();
        for (isFirstOfSection = true; headers.Section != LpSection.End;)
        {
            bool startsSection = headers.TryStartSection();
            if (!startsSection)
                ReadStatement();
            isFirstOfSection = startsSection;
        }

        ReadAfterEnd();
    }

    private void ReadStatement()
    {
        if (headers.Section == LpSection.Constraints)
            ReadConstraint();
        else if (headers.Section == LpSection.Bounds)
            ReadBound();
        else
            ReadDeclaration();
    }

    private void ReadAfterEnd()
    {
        (Token end, LpToken next) = (lexer.Previous.Text, lexer.Peek());
        if (!lexer.Previous.StartsLine && lexer.Previous.Symbol == LpSymbol.Name && next.Symbol != LpSymbol.EndOfFile)
            throw source.Error(end, $"{end.Quoted} would end the file here, but more follows. If it is a variable, put a sign before it.");
        while (!lexer.Peek().StartsLine)
        {
            if (lexer.Take() is { IsRelation: true } or { Symbol: LpSymbol.Colon })
                throw source.Error(end, $"{end.Quoted} ends the file, but a statement goes on after it. A name has no spaces.");
        }

        if (next.Symbol != LpSymbol.EndOfFile)
            draft.Warn(next.Text, "What comes after End is not read.");
    }

    private void ReadObjective()
    {
        draft.Sense = Senses.Of(lexer.Peek().Text) ?? throw faults.Unexpected("Minimize or Maximize");
        lexer.Take();
        if (lexer.Peek().Symbol == LpSymbol.Colon)
            lexer.Take();
        draft.Objective.Name = ReadLabel()?.ToString();
        if (!headers.IsObjectiveEmpty())
            draft.Constant = terms.ReadSum(draft.Objective, LpPlace.Objective, endsWithLine: false);
        if (!headers.TryStartSection())
            throw faults.Unexpected("+, - or Subject To");
    }

    private Token? ReadLabel()
    {
        if (lexer.Peek().Symbol is not (LpSymbol.Name or LpSymbol.Number) || lexer.Peek(1).Symbol != LpSymbol.Colon)
            return null;

        Token label = lexer.Take().Text;
        lexer.Take();
        if (label.Is("bounds") || (label.Is("bound") && lexer.Peek().StartsLine))
            draft.Warn(label, "With its colon this is the name of a row, and not the start of the bounds.");
        return label;
    }

    private void ReadConstraint()
    {
        Draft.Row row = draft.AddRow(ReadLabel());
        (LpToken start, bool followsNumber) = (lexer.Peek(), lexer.Previous.Symbol == LpSymbol.Number);
        Rational left = start.IsRelation ? 0 : terms.ReadSum(row, LpPlace.LeftSide, endsWithLine: false);
        if (row.Name is null)
            CheckUnlabelledStart(start, followsNumber);
        bool startsWithNumber = row.Terms.Count == 0 && !start.IsRelation;
        LpSymbol relation = TakeRelation();

        // The next constraint may start with a sign, so the last side of this one ends with its line.
        Token at = lexer.Peek().Text;
        if (!startsWithNumber || IsLoneNumber())
        {
            Limit(row, relation, at, terms.ReadSum(row, LpPlace.RightSide, endsWithLine: true) - left);
            return;
        }

        Rational middle = terms.ReadSum(row, LpPlace.LeftSide, endsWithLine: false);
        Limit(row, Reverse(relation), start.Text, left - middle);
        if (lexer.Peek().IsRelation)
            Limit(row, TakeSecondRelation(relation), lexer.Peek().Text, terms.ReadAmount() - middle);
        else if (!lexer.Peek().StartsLine && lexer.Peek(1).Symbol != LpSymbol.Colon)
            throw faults.Unexpected("+, - or a comparison");
    }

    /// <summary>With no label, what seems to start a row may be the rest of the one before.</summary>
    private void CheckUnlabelledStart(LpToken start, bool followsNumber)
    {
        LpToken next = lexer.Peek();
        if (isFirstOfSection)
            return;
        if (start is { IsRelation: true, StartsLine: false })
            throw source.Error(start.Text, "This comparison has no left side. A row with two comparisons must start and end with a number.");
        if (start.IsRelation)
            draft.Warn(start.Text, "This is read as a row of its own with no variables, and not as a second limit of the row above.");
        if (!start.StartsLine && !(followsNumber && next.IsRelation && next.Text.Line == start.Text.Line))
            throw faults.Leftover(start.Text);
        if (start.Symbol == LpSymbol.Sign && !next.IsRelation && next is { StartsLine: true, Symbol: not LpSymbol.EndOfFile })
            throw source.Error(start.Text, "This has no comparison. The right side of the constraint above ends with its line, unless that line ends in a sign.");
    }

    private bool IsLoneNumber()
    {
        int after = lexer.Peek().Symbol == LpSymbol.Sign ? 2 : 1;
        return lexer.Peek(after - 1).Symbol == LpSymbol.Number && lexer.Peek(after).StartsLine;
    }

    private void Limit(Draft.Row row, LpSymbol relation, Token at, Rational value)
    {
        if (relation != LpSymbol.AtMost)
            row.Lower = draft.Limit(at, value, isUpper: false);
        if (relation != LpSymbol.AtLeast)
            row.Upper = draft.Limit(at, value, isUpper: true);
    }

    private void ReadBound()
    {
        (LpToken start, LpToken second) = (lexer.Peek(), lexer.Peek(1));
        bool isLoneWord = start.Symbol is LpSymbol.Name or LpSymbol.Number && (second.StartsLine || !(second.IsRelation || second.Text.Is("free")));
        if (isLoneWord && !start.StartsLine && !isFirstOfSection)
            throw faults.Leftover(start.Text);

        (Rational Value, LpSymbol Relation)? before = start is { Symbol: LpSymbol.Name, IsInfinity: false } ? null : (terms.ReadAmount(), TakeRelation());
        Draft.Column column = terms.TakeVariable(LpPlace.Declaration);
        if (before is var (value, relation))
        {
            Bound(column, Reverse(relation), start.Text, value);
            if (lexer.Peek().IsRelation)
                Bound(column, TakeSecondRelation(relation), lexer.Peek().Text, terms.ReadAmount());
        }
        else if (lexer.Peek().Text.Is("free"))
        {
            (column.Lower, column.Upper, column.LowerAt) = (null, null, lexer.Take().Text);
        }
        else
        {
            Bound(column, TakeRelation(), lexer.Peek().Text, terms.ReadAmount());
        }
    }

    private void Bound(Draft.Column column, LpSymbol relation, Token at, Rational value)
    {
        if (relation != LpSymbol.AtMost)
            (column.Lower, column.LowerAt) = (draft.Limit(at, value, isUpper: false), at);
        if (relation != LpSymbol.AtLeast)
            (column.Upper, column.UpperAt) = (draft.Limit(at, value, isUpper: true), at);
    }

    private void ReadDeclaration()
    {
        Token at = lexer.Peek().Text;
        if (lexer.Peek().Symbol != LpSymbol.EndOfFile && headers.Section is LpSection.SemiContinuous or LpSection.OrderedSets)
            throw draft.Unsupported(at, headers.Section == LpSection.OrderedSets ? "special ordered sets (SOS)" : "semi-continuous variables");

        Draft.Column column = terms.TakeVariable(LpPlace.Declaration);
        column.IsInteger = true;
        if (headers.Section == LpSection.Binaries)
            binaries.Add(column);
    }

    private LpSymbol TakeRelation() =>
        lexer.Peek().IsRelation ? lexer.Take().Symbol : throw faults.Unexpected(headers.Section == LpSection.Bounds ? "<=, >=, = or 'free'" : "+, -, <=, >= or =");

    private LpSymbol TakeSecondRelation(LpSymbol first) =>
        lexer.Take().Symbol == first && first != LpSymbol.Equal ? first : throw source.Error(lexer.Previous.Text, "The two comparisons must both be <=, or both be >=.");
}
