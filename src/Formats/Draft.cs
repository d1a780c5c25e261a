using SimplexGen.Problems;
using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>A problem while it is being read, and the rules that both formats share.</summary>
internal sealed class Draft(SourceText source)
{
    /// <summary>CPLEX, Gurobi and HiGHS take a limit of this size to be none.</summary>
    public static readonly Rational Infinity = Rational.Parse("1e20");

    private const int MostWarningsOfAKind = 5;

    private static readonly Rational InfinityForAll = Rational.Parse("1e30");

    private readonly Dictionary<string, int> warningCounts = [];

    public string? Name { get; set; }

    public ObjectiveSense Sense { get; set; }

    public Row Objective { get; } = new(null);

    public Rational Constant { get; set; }

    public List<Column> Columns { get; } = [];

    public List<Row> Rows { get; } = [];

    public Dictionary<string, Column> ColumnsByName { get; } = [];

    public Dictionary<string, Row> RowsByName { get; } = [];

    public List<string> Warnings { get; } = [];

    public static bool IsInfinityWord(ReadOnlySpan<char> word) =>
        word is "∞" || word.Equals("inf", StringComparison.OrdinalIgnoreCase) || word.Equals("infinity", StringComparison.OrdinalIgnoreCase);

    public Column ColumnNamed(Token name)
    {
        string text = name.ToString();
        if (!ColumnsByName.TryGetValue(text, out Column? column))
            Columns.Add(ColumnsByName[text] = column = new Column(text, Columns.Count));
        return column;
    }

    public Row AddRow(Token? name)
    {
        var row = new Row(name?.ToString());
        if (name is { } given && !RowsByName.TryAdd(row.Name!, row))
            throw source.Error(given, $"There is already a row named {given.Quoted}.");
        Rows.Add(row);
        return row;
    }

    public void Warn(Token at, string cause)
    {
        int count = warningCounts[cause] = warningCounts.GetValueOrDefault(cause) + 1;
        if (count <= MostWarningsOfAKind)
            Warnings.Add(source.Warning(at, count < MostWarningsOfAKind ? cause : cause + " Any more of these are not listed."));
    }

    public InputFormatException Unsupported(Token at, string what) => source.Error(at, $"The file has {what}, and only linear programs are supported.");

    /// <summary>A lower or an upper limit, which is null if it is infinite.</summary>
    public Rational? Limit(Token at, Rational value, bool isUpper)
    {
        if (Rational.Abs(value) < Infinity)
            return value;
        if (value.Sign > 0 != isUpper)
            throw source.Error(at, $"A size of 1e20 or more means infinity, and nothing can be at {(isUpper ? "most minus" : "least")} infinity.");
        if (Rational.Abs(value) < InfinityForAll)
            Warn(at, "A size of 1e20 or more is read as no limit. Some solvers keep it as a number.");
        return null;
    }

    /// <summary>A number, or a word for infinity.</summary>
    public Rational Amount(Token word) =>
        IsInfinityWord(word.Span.TrimStart("+-\u2212")) ? (word.Span[0] is '-' or Characters.Minus ? -InfinityForAll : InfinityForAll) * InfinityForAll : source.Number(word);

    public LinearProblem ToProblem(bool relaxes)
    {
        var problem = new LinearProblem(Name) { ObjectiveName = Objective.Name };
        Variable Add(Column column) =>
            column.IsInteger && !relaxes ? problem.AddIntegerVariable(column.Name, column.Lower, column.Upper) : problem.AddVariable(column.Name, column.Lower, column.Upper);

        Variable[] variables = [.. Columns.Select(Add)];
        LinearExpression Sum(Row row) => LinearExpression.Of(row.Terms.Select(term => new Term(variables[term.Column.Index], term.Value)));

        var names = new NamePool(RowsByName.Keys);
        foreach (Row row in Rows)
            problem.AddConstraint(row.Name ?? names.Take(FormattableString.Invariant($"c{problem.Constraints.Count + 1}")), row.Lower, Sum(row), row.Upper);
        if (Sense == ObjectiveSense.Maximize)
            problem.Maximize(Sum(Objective) + Constant);
        else
            problem.Minimize(Sum(Objective) + Constant);
        return problem;
    }

    public sealed class Column(string name, int index)
    {
        public string Name => name;

        public int Index => index;

        public Rational? Lower { get; set; } = Rational.Zero;

        public Rational? Upper { get; set; }

        public bool IsInteger { get; set; }

        /// <summary>Where the file gives each bound, if it does.</summary>
        public Token? LowerAt { get; set; }

        public Token? UpperAt { get; set; }
    }

    public sealed class Row(string? name)
    {
        public string? Name { get; set; } = name;

        public List<(Column Column, Rational Value)> Terms { get; } = [];

        public Rational? Lower { get; set; }

        public Rational? Upper { get; set; }
    }
}
