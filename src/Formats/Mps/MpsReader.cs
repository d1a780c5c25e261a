using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Finds the sections of an MPS file and the fields of their lines.</summary>
internal sealed class MpsReader
{
    private readonly SourceText source;
    private readonly bool isFixed;
    private readonly Draft draft;
    private readonly MpsSections sections;
    private readonly List<Token> fields = [];
    private string section = "";
    private bool isNegated;
    private bool hasRows;
    private bool hasRightSides;

    private MpsReader(SourceText source, bool isFixed)
    {
        (this.source, this.isFixed, draft) = (source, isFixed, new Draft(source));
        sections = new MpsSections(source, draft);
    }

    public static Draft Read(SourceText source) => ReadInEitherLayout(source).Finish();

    /// <summary>A name with a space always breaks a free reading, and only then is the file read by columns.</summary>
    private static MpsReader ReadInEitherLayout(SourceText source)
    {
        try
        {
            return new MpsReader(source, isFixed: false).ReadLines();
        }
        catch (InputFormatException asFree)
        {
            try
            {
                return new MpsReader(source, isFixed: true).ReadLines();
            }
            catch (InputFormatException asFixed) when (asFixed.Line <= asFree.Line)
            {
                throw asFree;
            }
        }
    }

    private static string? UnsupportedPart(string keyword) => keyword switch
    {
        "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "QUADS" or "HESSIAN" => "a quadratic section",
        "SOS" or "SETS" => "special ordered sets (SOS)",
        "CSECTION" or "INDICATORS" or "GENCONS" or "PWLOBJ" or "LAZYCONS" or "USERCUTS" or "DELAYEDROWS" or "MODELCUTS" => $"a section {keyword}",
        _ => null,
    };

    private MpsReader ReadLines()
    {
        bool hasWarnedOfRest = false;
        foreach (Token line in source.Lines())
        {
            if (line.Span[0] == '*')
            {
                ReadComment(line);
            }
            else if (section == "ENDATA")
            {
                // Some programs put a quadratic part after the end of the linear one.
                if (UnsupportedPart(line.FirstWord(out _).ToString().ToUpperInvariant()) is { } part)
                    throw draft.Unsupported(line, part);
                if (!hasWarnedOfRest)
                    draft.Warn(line, "What comes after ENDATA is not read.");
                hasWarnedOfRest = true;
            }
            else if (!TryReadHeader(line))
            {
                ReadData(line);
            }
        }

        if (section != "ENDATA")
            throw source.Error(source.End, section == "" ? "The file holds no problem." : "The file stops before ENDATA, so it may be cut off.");
        return this;
    }

    private Draft Finish()
    {
        sections.Finish(hasRightSides);
        if (isNegated && draft.Sense == ObjectiveSense.Minimize)
        {
            (draft.Sense, draft.Constant) = (ObjectiveSense.Maximize, -draft.Constant);
            for (int index = 0; index < draft.Objective.Terms.Count; index++)
                draft.Objective.Terms[index] = draft.Objective.Terms[index] with { Value = -draft.Objective.Terms[index].Value };
        }

        return draft;
    }

    private void ReadComment(Token line)
    {
        isNegated |= string.Join(' ', line.Words()).StartsWith(MpsWriter.NegatedNote.TrimEnd('.'), StringComparison.OrdinalIgnoreCase);
        if (line.Is("*SENSE:Maximize"))
            draft.Warn(line, "A comment doesn't make the problem a maximisation. That takes a section OBJSENSE with MAX.");
    }

    /// <summary>A column or a set may be named like a section, but then its line has three fields or is indented.</summary>
    private bool TryReadHeader(Token line)
    {
        Token word = line.FirstWord(out Token rest), argument = rest.FirstWord(out Token more);
        if (word.Column > 1 && !argument.IsEmpty && section is not ("" or "NAME"))
            return false;

        string keyword = word.ToString().ToUpperInvariant();
        if (UnsupportedPart(keyword) is { } part && (more.IsEmpty || keyword == "CSECTION"))
            throw draft.Unsupported(word, part);
        if (keyword == "NAME" && !hasRows)
        {
            string name = string.Join(' ', rest.Words().Where(static (other, index) => index == 0 || !other.Is("FREE")));
            (section, draft.Name) = (keyword, name.Length > 0 ? name : null);
            return true;
        }

        if (!(more.IsEmpty || argument.Span[0] == '$') || keyword is not ("OBJSENSE" or "OBJSENS" or "OBJSEN" or "OBJNAME" or "ROWS" or "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA"))
            return false;
        if (!hasRows && keyword is "COLUMNS" or "ENDATA")
            throw source.Error(word, $"There must be a section ROWS before {keyword}.");

        (section, hasRows) = (keyword, hasRows || keyword == "ROWS");
        hasRightSides |= keyword == "RHS";
        if (!argument.IsEmpty && keyword.StartsWith("OBJ", StringComparison.Ordinal))
            ReadData(argument);
        return true;
    }

    private void ReadData(Token line)
    {
        Token first = line.FirstWord(out Token rest);
        switch (section)
        {
            case "OBJSENSE" or "OBJSENS" or "OBJSEN":
                draft.Sense = Senses.Of(line.Trim()) ?? throw source.Error(first, $"{line.Trim().Quoted} should be MIN or MAX.");
                return;
            case "OBJNAME":
                sections.ObjectiveName = line.Trim();
                return;
            case "" when source.Lines().Any(static other => other.Trim().Is("begin")):
                throw source.Error(first, "This looks like a polyhedron, and not a linear program. The commands vertices and facets read those.");
            case "" when LpFaults.OfOtherDialect(source) is { } dialect:
                throw dialect;
            case "" or "NAME":
                throw source.Error(first, $"{first.Quoted} is not a section of an MPS file. ROWS should be here.");
        }

        if (first.Column == 1 && rest.IsEmpty)
            throw source.Error(first, $"{first.Quoted} is not a section of an MPS file.");
        Split(line);
        if (fields.Count > 0)
            sections.Read(section, fields);
    }

    private void Split(Token line)
    {
        fields.Clear();
        if (!isFixed)
            fields.AddRange(line.Words());
        else if (!MpsLayout.TrySplit(line, fields, IsName))
            throw source.Error(line, "The line doesn't keep to the columns of fixed MPS, which a file must if its names hold spaces.");

        // A dollar sign starts a comment, except where a new name is given.
        int firstReference = section is "ROWS" or "BOUNDS" ? 2 : 1;
        int comment = fields.Count > firstReference ? fields.FindIndex(firstReference, field => field.Span[0] == '$' && !IsName(field)) : -1;
        if (fields is [{ Span: "$" }, ..] && !IsName(fields[0]))
            comment = 0;
        if (comment >= 0)
            fields.RemoveRange(comment, fields.Count - comment);
    }

    private bool IsName(Token field) => section != "ROWS" && (draft.RowsByName.ContainsKey(field.ToString()) || draft.ColumnsByName.ContainsKey(field.ToString()));
}
