namespace SimplexGen.Tracing;

/// <summary>Writes a tableau or a dictionary as a displayed array.</summary>
internal sealed class LatexNotation : Notation
{
    public override string Name(string name) => $@"\textrm{{{base.Name(name)}}}";

    public override string Number(Rational value) => Rational.IsInteger(value)
        ? value.ToString()
        : $@"{(value.Sign < 0 ? "-" : "")}\frac{{{(Rational)Rational.Abs(value).Numerator}}}{{{(Rational)value.Denominator}}}";

    public override string NumberInProse(Rational value) => $"${Number(value)}$";

    public override string Pivot(Rational value) => $@"\fbox{{${Number(value)}$}}";

    // The empty group makes the sign a binary operator, which is spaced as one.
    public override string Term(Rational coefficient, string name) => coefficient.Sign == 0 ? "" : "{}" + base.Term(coefficient, name);

    public override string Table(string[][] cells, int basicRows) =>
        Display($"l|{new string('r', cells[0].Length - 1)}", cells.Select((row, index) => Line(row) + (index == 0 || index == basicRows ? @" \hline" : "")));

    public override string Equations(string[][] cells) => Display($"lc{new string('r', cells[0].Length - 2)}", cells.Select(Line));

    protected override string Escape(char character) => character switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{character}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        _ => character.ToString(),
    };

    protected override string Factor(Rational size) => Number(size) + @"\,";

    private static string Line(string[] row) => string.Join(" & ", row) + @" \\";

    private static string Display(string columns, IEnumerable<string> lines) =>
        string.Join('\n', [@"\[", $@"\begin{{array}}{{{columns}}}", .. lines, @"\end{array}", @"\]"]);
}
