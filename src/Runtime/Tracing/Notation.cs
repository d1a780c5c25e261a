namespace SimplexGen.Tracing;

/// <summary>Writes names, numbers and tables in plain text. Each markup overrides what it writes differently.</summary>
internal class Notation
{
    public static Notation Of(TraceFormat format) => format switch
    {
        TraceFormat.Text => new Notation(),
        TraceFormat.Markdown => new MarkdownNotation(),
        TraceFormat.Latex => new LatexNotation(),
        _ => throw new ArgumentOutOfRangeException(nameof(format), "There is no such format."),
    };

    /// <summary>The name on one line, safe in a sentence and in a cell.</summary>
    public virtual string Name(string name) => string.Concat(Printable.Of(name, ' ').Select(Escape));

    public virtual string Number(Rational value) => value.ToString();

    public virtual string NumberInProse(Rational value) => Number(value);

    public virtual string Pivot(Rational value) => $"[{Number(value)}]";

    /// <summary>A term that follows another, or nothing if its coefficient is zero.</summary>
    public virtual string Term(Rational coefficient, string name) => coefficient.Sign == 0
        ? ""
        : $"{(coefficient.Sign < 0 ? '-' : '+')} {(Rational.Abs(coefficient) == Rational.One ? "" : Factor(Rational.Abs(coefficient)))}{Name(name)}";

    /// <summary>A table of a heading, the given number of basic rows, and then the cost rows.</summary>
    public virtual string Table(string[][] cells, int basicRows)
    {
        List<string> lines = [.. Align(cells).Select(row => $"{row[0]} | {string.Join("  ", row.Skip(1))}".TrimEnd())];
        string rule = new('-', lines.Max(line => line.Length));
        if (basicRows > 0)
            lines.Insert(1 + basicRows, rule);
        lines.Insert(1, rule);
        return string.Join('\n', lines);
    }

    /// <summary>Equations, each given as its name, an equals sign, its constant and its terms.</summary>
    public virtual string Equations(string[][] cells) => string.Join('\n', Align(cells).Select(row => string.Join(' ', row.Where(cell => cell.Length > 0)).TrimEnd()));

    protected static string[][] Align(string[][] cells, int leastWidth = 0)
    {
        int[] widths = [.. cells[0].Select((_, column) => Math.Max(leastWidth, cells.Max(row => row[column].Length)))];
        return [.. cells.Select(row => row.Select((cell, column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])).ToArray())];
    }

    protected virtual string Escape(char character) => character.ToString();

    protected virtual string Factor(Rational size) => Number(size) + " ";
}
