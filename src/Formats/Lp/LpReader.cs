using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Reads the LP format of CPLEX.</summary>
internal sealed class LpReader(SourceText source, bool relaxes)
{
    private readonly LpLexer lexer = new(source);
    private readonly Draft draft = new(source, relaxes);
    private readonly List<Draft.Column> binaries = [];
    private LpSection section;

    public Draft Read()
    {
        ReadObjective();
        while (section != LpSection.End)
        {
            if (PeekSection() is (LpSection next, int length))
                StartSection(next, length);
            else if (section == LpSection.Constraints)
                ReadConstraint();
            else if (section == LpSection.Bounds)
                ReadBound();
            else
                ReadDeclaration();
        }

        if (lexer.Peek().Symbol != LpSymbol.EndOfFile)
            draft.Warn(lexer.Peek().Text, "What comes after End is not read.");
        binaries.ForEach(static column => (column.Lower, column.Upper) = (Rational.Max(column.Lower ?? 0, 0), Rational.Min(column.Upper ?? 1, 1)));
        foreach (Draft.Column column in draft.Columns.Where(static column => column is { LowerAt: null, Upper.Sign: < 0 }))
            draft.Warn(column.UpperAt!.Value, "The lower bound stays 0, so this negative upper bound can't be met. Write -inf <= before the name to lift it.");
        return draft;
    }

    /// <summary>A variable may be named like a keyword, and what follows it then shows that it is one.</summary>
    private (LpSection Section, int Length)? PeekSection()
    {
        (LpToken first, LpToken second) = (lexer.Peek(), lexer.Peek(1));
        if (first.Symbol != LpSymbol.Name || !(first.StartsLine || section == LpSection.Objective))
            return null;
        if (second is { Symbol: LpSymbol.Name, StartsLine: false } && LpKeywords.Find($"{first.Text} {second.Text}") is { } twoWords)
            return (twoWords, lexer.Peek(2).Symbol == LpSymbol.Colon ? 3 : 2);

        return LpKeywords.Find(first.Text.ToString()) switch
        {
            LpSection.Constraints => section == LpSection.Objective ? (LpSection.Constraints, second.Symbol == LpSymbol.Colon ? 2 : 1) : null,
            LpSection.SemiContinuous when second.Symbol == LpSymbol.Sign && lexer.Peek(2).Text.Is("continuous") => (LpSection.SemiContinuous, 3),
            LpSection.Bounds when section != LpSection.Bounds && second.Symbol == LpSymbol.Sign && lexer.Peek(3).IsRelation && lexer.Peek(4).Symbol == LpSymbol.Name => (LpSection.Bounds, 1),
            _ when !second.StartsLine && (second.IsRelation || second.Symbol is LpSymbol.Colon or LpSymbol.Sign || second.Text.Is("free")) => null,
            { } found => (found, 1),
            null => null,
        };
    }

    private void StartSection(LpSection next, int length)
    {
        if (next == LpSection.Other)
            throw draft.Unsupported(lexer.Peek().Text, $"a section {lexer.Peek().Text.Quoted}");
        for (section = next; length > 0; length--)
            lexer.Take();
    }

    private void ReadObjective()
    {
        if (lexer.Peek().Text.Is("/"))
            throw source.Error(lexer.Peek().Text, "This looks like the LP format of lp_solve. Only that of CPLEX is read, whose comments start with a backslash.");
        draft.Sense = Senses.Of(lexer.Peek().Text) ?? throw Unexpected("Minimize or Maximize");
        lexer.Take();
        if (lexer.Peek().Symbol == LpSymbol.Colon)
            lexer.Take();
        draft.Objective.Name = ReadLabel()?.ToString();
        if (PeekSection() is null)
            draft.Constant = ReadSum(draft.Objective.Terms, 1, endsWithLine: false, allowsInfinity: false);
        if (PeekSection() is null)
            throw Unexpected("+, - or Subject To");
    }

    private Token? ReadLabel()
    {
        if (lexer.Peek().Symbol is not (LpSymbol.Name or LpSymbol.Number) || lexer.Peek(1).Symbol != LpSymbol.Colon)
            return null;

        Token label = lexer.Take().Text;
        lexer.Take();
        return label;
    }

    private void ReadConstraint()
    {
        Draft.Row row = draft.AddRow(ReadLabel());
        Token start = lexer.Peek().Text;
        if (row.Name is null && lexer.Peek().IsRelation)
            throw source.Error(start, "This comparison has no left side. A row with two comparisons must start and end with a number.");
        bool mayBeWrapped = row.Name is null && draft.Rows.Count > 1 && lexer.Peek().Symbol == LpSymbol.Sign;
        Rational left = lexer.Peek().IsRelation ? 0 : ReadSum(row.Terms, 1, endsWithLine: false, allowsInfinity: true);
        bool startsWithNumber = row.Terms.Count == 0 && !start.Equals(lexer.Peek().Text);
        if (mayBeWrapped && !lexer.Peek().IsRelation && lexer.Peek() is { StartsLine: true, Symbol: not LpSymbol.EndOfFile })
            throw source.Error(start, "This has no comparison. The right side of the constraint above ends with its line, unless that line ends in a sign.");
        LpToken relation = TakeRelation();

        // The next constraint may start with a sign, so the last side of this one ends with its line.
        Token at = lexer.Peek().Text;
        bool isReversed = startsWithNumber && !IsLoneNumber();
        Rational right = ReadSum(row.Terms, isReversed ? 1 : -1, endsWithLine: !isReversed, allowsInfinity: true);
        if (!isReversed)
        {
            Limit(row, relation.Symbol, at, right - left);
            return;
        }

        Limit(row, Reverse(relation.Symbol), start, left - right);
        if (!lexer.Peek().IsRelation)
            return;
        if (lexer.Take() is var second && (second.Symbol != relation.Symbol || second.Symbol == LpSymbol.Equal))
            throw source.Error(second.Text, "The two comparisons of a row must both be <=, or both be >=.");
        Limit(row, relation.Symbol, lexer.Peek().Text, ReadAmount() - right);
    }

    private bool IsLoneNumber()
    {
        int after = lexer.Peek().Symbol == LpSymbol.Sign ? 2 : 1;
        return lexer.Peek(after - 1).Symbol == LpSymbol.Number && lexer.Peek(after).StartsLine;
    }

    private static LpSymbol Reverse(LpSymbol relation) => relation switch { LpSymbol.AtMost => LpSymbol.AtLeast, LpSymbol.AtLeast => LpSymbol.AtMost, _ => relation };

    private void Limit(Draft.Row row, LpSymbol relation, Token at, Rational value)
    {
        if (relation != LpSymbol.AtMost)
            row.Lower = draft.Limit(at, value, isUpper: false);
        if (relation != LpSymbol.AtLeast)
            row.Upper = draft.Limit(at, value, isUpper: true);
    }

    /// <summary>Adds the terms, times a sign, and gives the sum of the constants.</summary>
    private Rational ReadSum(List<(Draft.Column, Rational)> terms, int side, bool endsWithLine, bool allowsInfinity)
    {
        Rational constant = 0;
        do
        {
            Rational factor = ReadSigns();
            bool hasNumber = lexer.Peek().Symbol == LpSymbol.Number || (allowsInfinity && Draft.IsInfinityWord(lexer.Peek().Text.Span));
            bool isInfinite = hasNumber && lexer.Peek().Symbol == LpSymbol.Name;
            factor *= hasNumber ? draft.Amount(lexer.Take().Text) : 1;
            bool isProduct = hasNumber && !isInfinite && lexer.Peek().Symbol == LpSymbol.Times;
            if (isProduct)
                lexer.Take();

            if (hasNumber && !isProduct && (isInfinite || !IsVariableNext() || (endsWithLine && lexer.Peek().StartsLine)))
                constant += factor;
            else
                terms.Add((TakeVariable("A number or a variable"), side * factor));
        }
        while (lexer.Peek().Symbol == LpSymbol.Sign && !(endsWithLine && lexer.Peek().StartsLine));
        return constant;
    }

    private bool IsVariableNext() => lexer.Peek().Symbol == LpSymbol.Name && lexer.Peek(1).Symbol != LpSymbol.Colon && !(lexer.Peek().StartsLine && PeekSection() is not null);

    private int ReadSigns()
    {
        int sign = 1;
        while (lexer.Peek().Symbol == LpSymbol.Sign)
            sign *= lexer.Take().Text.Is("-") ? -1 : 1;
        return sign;
    }

    private Rational ReadAmount()
    {
        int sign = ReadSigns();
        return lexer.Peek().Symbol == LpSymbol.Number || Draft.IsInfinityWord(lexer.Peek().Text.Span) ? sign * draft.Amount(lexer.Take().Text) : throw Unexpected("A number");
    }

    private void ReadBound()
    {
        Token at = lexer.Peek().Text;
        (Rational Value, LpSymbol Relation)? before = lexer.Peek().Symbol == LpSymbol.Name && !Draft.IsInfinityWord(at.Span) ? null : (ReadAmount(), TakeRelation().Symbol);
        Draft.Column column = TakeVariable("A variable");
        if (before is var (value, relation))
            Bound(column, Reverse(relation), at, value);
        if (before is null && lexer.Peek().Text.Is("free"))
            (column.Lower, column.Upper, column.LowerAt) = (null, null, lexer.Take().Text);
        else if (before is null || lexer.Peek().IsRelation)
            Bound(column, TakeRelation().Symbol, lexer.Peek().Text, ReadAmount());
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
        if (lexer.Peek().Symbol != LpSymbol.EndOfFile && section is LpSection.SemiContinuous or LpSection.OrderedSets)
            throw draft.Unsupported(at, section == LpSection.OrderedSets ? "special ordered sets (SOS)" : "semi-continuous variables");

        Draft.Column column = TakeVariable("A variable");
        draft.AllowInteger(at);
        if (section == LpSection.Binaries)
            binaries.Add(column);
    }

    private LpToken TakeRelation() => lexer.Peek().IsRelation ? lexer.Take() : throw Unexpected(section == LpSection.Bounds ? "<=, >=, = or 'free'" : "+, -, <=, >= or =");

    private Draft.Column TakeVariable(string wanted)
    {
        (Token name, int known) = (IsVariableNext() ? lexer.Take().Text : throw Unexpected(wanted), draft.Columns.Count);
        Draft.Column column = draft.ColumnNamed(name);
        if (column.Index == known && (name.Span.Contains('/') || name.Span[^1] == ';' || name.Span.Count('(') != name.Span.Count(')')))
            draft.Warn(name, "This is read as one name. The format has no division, brackets or semicolons.");
        else if (column.Index == known && section == LpSection.Bounds)
            draft.Warn(name, "This variable is in no constraint, and not in the objective. Case matters in names.");
        return column;
    }

    private InputFormatException Unexpected(string wanted) => lexer.Peek() switch
    {
        { Symbol: LpSymbol.EndOfFile } end => source.Error(end.Text, end.Text.Column == 1 ? "The file holds no problem." : "The file stops before End, so it may be cut off."),
        { Text.Span: "[" or "^" or "*" } mark => draft.Unsupported(mark.Text, "a quadratic term"),
        { Text.Span: "->" } arrow => draft.Unsupported(arrow.Text, "an indicator constraint"),
        { Text.Span: "\u2212" or "\u2013" } dash => source.Error(dash.Text, NumberReader.FaultOf(dash.Text)),
        var other => source.Error(other.Text, $"{wanted} should be here, not {other.Text.Quoted}."),
    };
}
