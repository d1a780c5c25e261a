using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>What the lines of each section of an MPS file mean.</summary>
internal sealed class MpsSections(SourceText source, Draft draft)
{
    private readonly Dictionary<Draft.Row, char> kinds = [];
    private readonly Dictionary<Draft.Row, (Token At, Rational Value)> rightSides = [];
    private readonly Dictionary<Draft.Row, (Token At, Rational Value)> ranges = [];
    private readonly Dictionary<string, string> firstSets = [];
    private readonly HashSet<(Draft.Row, int Column)> entries = [];
    private readonly Dictionary<Draft.Column, Token> integers = [];
    private readonly Dictionary<(Draft.Column, bool IsUpper), string> boundSets = [];
    private readonly Dictionary<string, Token> lastNames = [];
    private readonly List<Token> columnNames = [];
    private bool isAmongIntegers;

    public Token? ObjectiveName { get; set; }

    public void Read(string section, List<Token> fields)
    {
        if (section == "ROWS")
            ReadRow(fields);
        else if (section == "COLUMNS")
            ReadColumn(fields);
        else if (section == "BOUNDS")
            ReadBound(fields);
        else
            ReadLimits(section, fields, section == "RHS" ? rightSides : ranges);
    }

    public void Finish(bool hasRightSides)
    {
        LookAlikeNames.Refuse(source, columnNames);
        foreach (Token column in columnNames.Where(column => !hasRightSides && column.Span.StartsWith("RHS", StringComparison.OrdinalIgnoreCase)))
            draft.Warn(column, "This is read as a column, since no line RHS comes before it.");

        Draft.Row? objective = ObjectiveName is { } name ? RowNamed(name) : draft.Rows.Find(row => kinds[row] == 'N');
        if (objective is not null)
        {
            if (kinds[objective] != 'N')
                throw source.Error(ObjectiveName!.Value, "The objective must be a row of type N.");
            draft.Rows.Remove(objective);
            draft.Objective.Name = objective.Name;
            draft.Objective.Terms.AddRange(objective.Terms);
            if (rightSides.Remove(objective, out (Token At, Rational Value) side) && side.Value.Sign != 0)
            {
                draft.Constant = -source.Number(side.At);
                draft.Warn(side.At, "The objective's RHS is read as minus its constant. GLPK and lp_solve take the other sign.");
            }
        }

        foreach ((_, (Token at, _)) in rightSides.Concat(ranges).Where(pair => kinds[pair.Key] == 'N' && pair.Value.Value.Sign != 0))
            draft.Warn(at, "A row of type N has no limits, so this value has no effect.");
        foreach (Draft.Row row in draft.Rows.Where(row => kinds[row] != 'N'))
            SetLimits(row, kinds[row]);
        draft.Columns.ForEach(SetDefaultBounds);
    }

    private void SetLimits(Draft.Row row, char kind)
    {
        (Token at, Rational side) = rightSides.GetValueOrDefault(row);
        (row.Lower, row.Upper) = (kind == 'L' ? null : draft.Limit(at, side, isUpper: false), kind == 'G' ? null : draft.Limit(at, side, isUpper: true));
        if (!ranges.TryGetValue(row, out (Token At, Rational Value) range))
            return;

        Rational? width = draft.Limit(range.At, Rational.Abs(range.Value), isUpper: true);
        if (kind == 'G' || (kind == 'E' && range.Value.Sign > 0))
            row.Upper = row.Lower + width;
        else
            row.Lower = row.Upper - width;
    }

    private void SetDefaultBounds(Draft.Column column)
    {
        if (column is { LowerAt: null, Upper.Sign: < 0, UpperAt: { } at })
        {
            column.Lower = null;
            draft.Warn(at, "A negative UP with no LO is read as having no lower bound. Some solvers keep 0, which is infeasible.");
        }
        else if (column is { LowerAt: null, UpperAt: null } && integers.TryGetValue(column, out Token first))
        {
            column.Upper = 1;
            draft.Warn(first, "An integer with no bounds is read as lying from 0 to 1. Some solvers give it no upper bound.");
        }
    }

    private void ReadRow(List<Token> fields)
    {
        if (fields[0].Length != 1 || char.ToUpperInvariant(fields[0].Span[0]) is not (('N' or 'L' or 'G' or 'E') and char kind))
            throw source.Error(fields[0], $"{fields[0].Quoted} is not a type of row. It should be N, L, G or E.");
        if (fields.Count != 2)
            throw WrongCount(fields, 2, "a type and a name");
        kinds[draft.AddRow(fields[1])] = kind;
    }

    private void ReadColumn(List<Token> fields)
    {
        if (fields.Count >= 2 && fields[^2].Is("'MARKER'"))
        {
            isAmongIntegers = fields[^1].Is("'INTORG'");
            if (!isAmongIntegers && !fields[^1].Is("'INTEND'"))
                throw fields[^1].Is("'SOSORG'") ? draft.Unsupported(fields[^1], "special ordered sets (SOS)") : source.Error(fields[^1], "A marker should be 'INTORG' or 'INTEND'.");
            return;
        }

        if (fields.Count is 2 or 4 && MpsLayout.FollowsBlankName(fields[0]) && NameOrLast("COLUMNS", null) is { } continued)
            fields.Insert(0, continued);
        if (fields.Count is not (3 or 5))
            throw WrongCount(fields, 5, "a column, and then one or two rows that each have a value");

        Draft.Column column = draft.ColumnNamed(lastNames["COLUMNS"] = fields[0]);
        if (column.Index == columnNames.Count)
            columnNames.Add(fields[0]);
        column.IsInteger |= isAmongIntegers;
        if (isAmongIntegers)
            integers.TryAdd(column, fields[0]);
        for (int index = 1; index < fields.Count; index += 2)
        {
            Draft.Row row = RowNamed(fields[index]);
            row.Terms.Add((column, source.Number(fields[index + 1])));
            if (!entries.Add((row, column.Index)))
                throw source.Error(fields[index], $"The column {fields[0].Quoted} already has a value in the row {fields[index].Quoted}.");
        }
    }

    private void ReadLimits(string section, List<Token> fields, Dictionary<Draft.Row, (Token, Rational)> values)
    {
        if (fields.Count is < 2 or > 5)
            throw WrongCount(fields, 5, "a set, and then one or two rows that each have a value");

        Token? set = NameOrLast(section, fields.Count % 2 == 1 ? fields[0] : null);
        bool isUsed = set is null || IsFirstSet(section, set.Value, $"Only the first set of {section} is used.");
        for (int index = fields.Count % 2; index < fields.Count; index += 2)
        {
            (Draft.Row row, Rational value) = (RowNamed(fields[index]), draft.Amount(fields[index + 1]));
            if (isUsed && !values.TryAdd(row, (fields[index + 1], value)))
                throw source.Error(fields[index], $"The row {fields[index].Quoted} already has a value in {section}.");
        }
    }

    private void ReadBound(List<Token> fields)
    {
        string type = fields[0].ToString().ToUpperInvariant();
        bool needsValue = type switch
        {
            "UP" or "LO" or "FX" or "LI" or "UI" => true,
            "FR" or "MI" or "PL" or "BV" => false,
            "SC" or "SI" => throw draft.Unsupported(fields[0], "semi-continuous variables"),
            _ => throw source.Error(fields[0], $"{fields[0].Quoted} is not a type of bound. It should be UP, LO, FX, FR, MI, PL, BV, LI or UI."),
        };
        if (fields.Count > 4 || fields.Count < (needsValue ? 3 : 2) || (needsValue && fields.Count == 3 && !IsColumn(fields[1]) && IsColumn(fields[2])))
            throw WrongCount(fields, 4, needsValue ? "a type, a set, a column and a value" : "a type, a set and a column");

        bool hasSet = fields.Count == 4 || (!needsValue && fields.Count == 3 && (IsColumn(fields[2]) || !IsColumn(fields[1])));
        string set = NameOrLast("BOUNDS", hasSet ? fields[1] : null)?.ToString().ToUpperInvariant() ?? "";
        if (hasSet)
            _ = IsFirstSet("BOUNDS", fields[1], "Every set of bounds is applied, and where two give the same bound, the first holds. Some solvers use only the first set.");
        bool Claims(Draft.Column column, bool isUpper) => boundSets.TryAdd((column, isUpper), set) || boundSets[(column, isUpper)] == set;

        Token name = fields[hasSet ? 2 : 1], at = fields[^1];
        Draft.Column column = draft.ColumnsByName.GetValueOrDefault(name.ToString()) ?? throw source.Error(name, $"There is no column named {name.Quoted}.");
        column.IsInteger |= type is "BV" or "LI" or "UI";
        if (type is "LO" or "LI" or "FX" or "FR" or "MI" or "BV" && Claims(column, isUpper: false))
            (column.Lower, column.LowerAt) = (needsValue ? draft.Limit(at, draft.Amount(at), isUpper: false) : type == "BV" ? Rational.Zero : (Rational?)null, at);
        if (type is "UP" or "UI" or "FX" or "FR" or "PL" or "BV" && Claims(column, isUpper: true))
            (column.Upper, column.UpperAt) = (needsValue ? draft.Limit(at, draft.Amount(at), isUpper: true) : type == "BV" ? Rational.One : (Rational?)null, at);
    }

    /// <summary>A line that leaves out its column or set continues the last one of its section.</summary>
    private Token? NameOrLast(string section, Token? given)
    {
        if (given is { } name)
            return lastNames[section] = name;
        return lastNames.TryGetValue(section, out Token last) ? last : null;
    }

    private bool IsColumn(Token name) => draft.ColumnsByName.ContainsKey(name.ToString());

    private bool IsFirstSet(string section, Token set, string warning)
    {
        bool isFirst = firstSets.TryAdd(section, set.ToString()) || set.Is(firstSets[section]);
        if (!isFirst && firstSets.TryAdd($"{section} {set}", ""))
            draft.Warn(set, warning);
        return isFirst;
    }

    private Draft.Row RowNamed(Token name) => draft.RowsByName.GetValueOrDefault(name.ToString()) ?? throw source.Error(name, $"There is no row named {name.Quoted}.");

    private InputFormatException WrongCount(List<Token> fields, int most, string wanted) => source.Error(fields.Count > most ? fields[most] : fields[^1].End, $"The line should hold {wanted}.");
}
