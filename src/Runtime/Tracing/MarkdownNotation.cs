namespace SimplexGen.Tracing;

/// <summary>Writes a tableau as a pipe table, and a dictionary as a list.</summary>
internal sealed class MarkdownNotation : Notation
{
    private const int NarrowestColumn = 3;

    // Leading blanks would turn a list item into a block of code.
    public override string Name(string name) => base.Name(name).TrimStart();

    public override string Pivot(Rational value) => $"**{Number(value)}**";

    public override string Table(string[][] cells, int basicRows)
    {
        List<string[]> rows = [.. Align(cells, NarrowestColumn)];
        rows.Insert(1, [.. rows[0].Select((cell, column) => new string('-', cell.Length - 1) + (column == 0 ? '-' : ':'))]);
        return string.Join('\n', rows.Select(row => $"| {string.Join(" | ", row)} |"));
    }

    public override string Equations(string[][] cells) => string.Join('\n', cells.Select(row => "- " + string.Join(' ', row.Where(cell => cell.Length > 0))));

    protected override string Escape(char character) => @"\`*_[]<>()#+-.|&~$".Contains(character) ? $@"\{character}" : character.ToString();
}
