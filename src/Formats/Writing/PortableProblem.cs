namespace SimplexGen.Formats;

/// <summary>A problem restated so that every reader of a format takes it the same way. It tells of each kind of change once.</summary>
internal sealed class PortableProblem
{
    private readonly Action<string>? onWarning;
    private readonly int mostDigits;
    private readonly HashSet<string> warnings = [];

    public PortableProblem(LinearProblem problem, FileFormat format, Action<string>? onWarning)
    {
        // Clp refuses more than 23 decimals in MPS, and GLPK a number of more than 255 characters.
        (this.onWarning, mostDigits) = (onWarning, format == FileFormat.Mps ? 20 : 240);
        Func<string, string> legalize = format == FileFormat.Lp ? LegalNames.ForLp : LegalNames.ForMps;
        var columnNames = new DistinctNames(problem.Variables.Select(static variable => variable.Name), format == FileFormat.Lp ? legalize : LegalNames.ForMpsColumn);
        string objectiveName = string.IsNullOrWhiteSpace(problem.ObjectiveName) ? "obj" : problem.ObjectiveName;
        var rowNames = new DistinctNames(problem.Constraints.Select(static row => row.Name), legalize);
        (Name, ObjectiveName, IsMaximum) = (LegalNames.ForMps(string.IsNullOrWhiteSpace(problem.Name) ? "problem" : problem.Name), rowNames.Invent(objectiveName), problem.Sense == ObjectiveSense.Maximize);

        Dictionary<int, Rational> costs = problem.Objective.Terms.ToDictionary(static term => term.Variable.Index, static term => term.Coefficient);
        (Variable Variable, (Rational? Lower, Rational? Upper) Bounds)[] bounded = [.. problem.Variables.Select(variable => (variable, BoundsOf(variable)))];
        foreach ((Variable variable, (Rational? lower, Rational? upper)) in bounded)
            Columns.Add(new(columnNames.Of(variable.Name), costs.GetValueOrDefault(variable.Index), lower, lower > upper ? null : upper, variable.IsInteger));
        foreach (Constraint row in problem.Constraints)
            AddRow(row, rowNames, splitsRange: format == FileFormat.Lp);
        foreach ((Variable crossed, (_, Rational? upper)) in bounded.Where(static column => column.Bounds.Lower > column.Bounds.Upper))
        {
            Rows.Add(new(rowNames.Invent(crossed.Name + "_max"), null, crossed.Terms, upper));
            Warn("An upper bound below its lower bound is written as a row, since solvers refuse crossed bounds.");
        }

        if (problem.Objective.Constant.Sign != 0 || Columns.Count == 0)
        {
            Columns.Add(new(columnNames.Invent("constant"), problem.Objective.Constant, 1, 1));
            Warn($"Solvers disagree on an objective's constant, so it is written as the cost of '{Columns[^1].Name}', a variable fixed at 1.");
        }

        // GLPK refuses an LP file with no constraint.
        if (Rows.Count == 0 && format == FileFormat.Lp)
            Rows.Add(new(rowNames.Invent("empty"), 0, [], null));
        if ((columnNames.FirstChange ?? rowNames.FirstChange) is var (before, after))
            Warn($"Names that the format doesn't allow were changed, such as {Text.Token.Quote(before)} to '{after}'.");
        if (Columns.SelectMany(static column => new[] { column.Lower, column.Upper }).Concat(Rows.SelectMany(static row => new[] { row.Lower, row.Upper })).Any(static limit => limit >= Draft.Infinity || limit <= -Draft.Infinity))
            Warn("A limit has a size of 1e20 or more, which is read back as infinity.");
    }

    public string Name { get; }

    public string ObjectiveName { get; }

    public bool IsMaximum { get; }

    public List<Column> Columns { get; } = [];

    public List<Row> Rows { get; } = [];

    public void Warn(string message)
    {
        if (warnings.Add(message))
            onWarning?.Invoke(message);
    }

    public string Number(Rational value)
    {
        string text = Decimals.Write(value, mostDigits, out bool isExact);
        if (!isExact)
            Warn(FormattableString.Invariant($"Numbers that need more than {mostDigits} digits, as 1/3 does, were rounded to 17."));
        return text;
    }

    private (Rational? Lower, Rational? Upper) BoundsOf(Variable variable)
    {
        (Rational? Lower, Rational? Upper) bounds = variable.IsInteger ? Integer.ExactRounding.WholeBounds(variable) : (variable.Lower, variable.Upper);
        if (bounds != (variable.Lower, variable.Upper))
            Warn("The bounds of an integer are written as whole numbers, since GLPK refuses others.");
        return bounds;
    }

    private void AddRow(Constraint row, DistinctNames names, bool splitsRange)
    {
        if (row.Lower > row.Upper || (splitsRange && row.Lower < row.Upper))
        {
            Rows.Add(new(names.Of(row.Name), row.Lower, row.Terms, null));
            Rows.Add(new(names.Invent(row.Name + "_max"), null, row.Terms, row.Upper));
            Warn("A row with two limits is written as two rows, and the name of the second ends in _max.");
        }
        else
        {
            Rows.Add(new(names.Of(row.Name), row.Lower, row.Terms, row.Upper));
        }
    }

    public sealed record Column(string Name, Rational Cost, Rational? Lower, Rational? Upper, bool IsInteger = false);

    public sealed record Row(string Name, Rational? Lower, IReadOnlyList<Term> Terms, Rational? Upper);
}
