namespace SimplexGen.Benchmarks;

/// <summary>A Markdown table whose columns also line up in a terminal.</summary>
internal sealed class MarkdownTable(params IEnumerable<string> headings)
{
    const int NarrowestColumn = 3;

    readonly List<string[]> rows = [[.. headings]];

    /// <summary>Whether the columns after the first hold numbers, which are aligned to the right.</summary>
    public bool IsNumeric { get; init; } = true;

    /// <summary>Adds a row. A short one ends in empty cells.</summary>
    public void Add(params IEnumerable<string> cells) => rows.Add([.. cells.Concat(rows[0].Select(_ => "")).Take(rows[0].Length)]);

    public void Print()
    {
        int[] widths = [.. rows[0].Select((_, column) => Math.Max(NarrowestColumn, rows.Max(row => row[column].Length)))];
        string[] rule = [.. widths.Select((width, column) => new string('-', width - 1) + (AlignsRight(column) ? ':' : '-'))];
        foreach (string[] row in rows.Skip(1).Prepend(rule).Prepend(rows[0]))
        {
            IEnumerable<string> cells = row.Select((cell, column) => AlignsRight(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]));
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }

        Console.WriteLine();
    }

    bool AlignsRight(int column) => IsNumeric && column > 0;
}
