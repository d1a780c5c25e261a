using SimplexGen.Tracing;

namespace SimplexGen.Reports;

/// <summary>Every step as a tableau and as a dictionary. The script shows one at a time.</summary>
internal static class Stepper
{
    /// <summary>About how many letters fit beside a picture, and what a column takes besides its heading.</summary>
    private const int MostLetters = 80, Padding = 2, NarrowestColumn = 3;

    private const string HelperNote = " A name with .max or .min in it is a variable or a row that stands for an Abs, a Max or a Min.";

    /// <summary>Whether the tableau needs the whole width of the page, and its headings turned upright.</summary>
    public static bool IsWide(Study study) => study.Steps is [{ Tableau.Columns: var columns }, ..]
        && columns.Select(static column => column.Name).Concat(["Value", "Ratio", columns.MaxBy(static column => column.Name.Length)?.Name ?? ""])
            .Sum(static heading => Math.Max(heading.Length, NarrowestColumn) + Padding) > MostLetters;

    public static Markup Of(Study study) => study.Steps.Count == 0 ? Markup.None : $"""
        <div id="stepper"{(IsWide(study) ? Markup.Of($" class=\"wide\"") : Markup.None)} data-layout="tableau">
        <div class="controls">
        <button id="back" aria-label="Previous step">← Back</button>
        <button id="next" aria-label="Next step">Next →</button>
        <span id="position" class="quiet" aria-live="polite"></span>
        <span class="choice"><button data-layout="tableau" aria-pressed="true">Tableau</button><button data-layout="dictionary" aria-pressed="false">Dictionary</button></span>
        </div>
        {study.Steps.Select(Step)}
        <p class="quiet">The arrow keys step too. A constraint's name stands for its slack.{(study.Variables.Count < study.Problem.Variables.Count ? HelperNote : "")}</p>
        </div>
        """;

    private static Markup Step(TraceStep step, int index)
    {
        string[] resting = [.. step.Tableau.Columns.Where(static column => !column.IsBasic && column.Value.Sign != 0).Select(static column => $"{column.Name} = {Figures.Fraction(column.Value)}")];
        return $"""
            <div class="step{(index == 0 ? " current" : "")}" data-step="{index}">
            <p><b>Phase {(step.Phase == 1 ? "I" : "II")}:</b> {new StepPrinter(step, new Notation()).Action()}</p>
            <div class="scroll tableau">{Tableau(step)}</div>
            <div class="scroll dictionary">{Dictionary(step.Tableau)}</div>
            {(resting.Length == 0 ? Markup.None : $"""<p class="quiet">On a bound, outside the basis: {string.Join(", ", resting)}.</p>""")}
            </div>

            """;
    }

    private static IEnumerable<(TableauEquation Row, bool IsCost, bool Leaves)> RowsOf(TableauSnapshot tableau) =>
        tableau.Rows.Select((row, index) => (row, false, index == tableau.PivotRow)).Concat(new[] { tableau.ObjectiveRow, tableau.PhaseOneRow }.OfType<TableauEquation>().Select(static row => (row, true, false)));

    private static Markup Class(bool isInRow, bool isInColumn, bool isZero = false) =>
        isInRow && isInColumn ? Markup.Of($" class=\"pivot\"") : isInRow || isInColumn ? Markup.Of($" class=\"lit\"") : isZero ? Markup.Of($" class=\"zero\"") : Markup.None;

    private static Markup Line(TableauEquation row, bool isCost, bool leaves, Markup cells) => $"<tr{(isCost ? Markup.Of($" class=\"total\"") : Markup.None)}><th{Class(leaves, false)}>{row.Name}</th>{cells}</tr>";

    private static Markup Tableau(TraceStep step)
    {
        TableauSnapshot tableau = step.Tableau;
        Dictionary<string, string> ratios = step.Ratios.ToDictionary(static ratio => ratio.Name, static ratio => Figures.Fraction(ratio.Ratio));
        IEnumerable<Markup> headings = tableau.Columns.Select((column, index) => Markup.Of($"<th{Class(false, index == tableau.PivotColumn)}><span>{column.Name}</span></th>"));
        IEnumerable<Markup> Cells(TableauEquation row, bool leaves) => row.Coefficients.Append(row.Value)
            .Select((value, index) => Markup.Of($"<td{Class(leaves, index == tableau.PivotColumn, value.Sign == 0)}>{Figures.Fraction(value)}</td>"));
        IEnumerable<Markup> lines = RowsOf(tableau).Select(line =>
            Line(line.Row, line.IsCost, line.Leaves, $"{Cells(line.Row, line.Leaves)}<td{Class(line.Leaves, false)}>{(line.IsCost ? "" : ratios.GetValueOrDefault(line.Row.Name))}</td>"));
        return $"<table><thead><tr><th>Basis</th>{headings}<th>Value</th><th>Ratio</th></tr></thead><tbody>{lines}</tbody></table>";
    }

    private static Markup Dictionary(TableauSnapshot tableau)
    {
        int[] nonbasic = [.. Enumerable.Range(0, tableau.Columns.Count).Where(column => !tableau.Columns[column].IsBasic)];
        string Term(Rational value, int column) => value.Sign == 0 ? "" : $"{(value.Sign < 0 ? '−' : '+')} {(Rational.Abs(value) == 1 ? "" : Figures.Fraction(Rational.Abs(value)) + " ")}{tableau.Columns[column].Name}";
        IEnumerable<Markup> Terms(TableauEquation row, bool isCost, bool leaves) =>
            nonbasic.Select(column => Markup.Of($"<td{Class(leaves, column == tableau.PivotColumn)}>{Term((isCost ? 1 : -1) * row.Coefficients[column], column)}</td>"));
        IEnumerable<Markup> lines = RowsOf(tableau).Select(line =>
            Line(line.Row, line.IsCost, line.Leaves, $"<td{Class(line.Leaves, false)}>= {Figures.Fraction(line.Row.Constant)}</td>{Terms(line.Row, line.IsCost, line.Leaves)}"));
        return $"<table><tbody>{lines}</tbody></table>";
    }
}
