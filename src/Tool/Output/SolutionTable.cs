using System.Globalization;
using SimplexGen.Tracing;

namespace SimplexGen.Tool;

/// <summary>Prints an answer for a person to read.</summary>
internal static class SolutionTable
{
    /// <summary>A longer cell sticks out, and doesn't widen its whole column.</summary>
    private const int WidestColumn = 40;

    /// <summary>A larger conflict reads better as a table alone.</summary>
    private const int MostInSentence = 8;

    public static void Print(Outcome outcome, TextWriter output)
    {
        (Answer answer, LinearProblem problem) = (outcome.Answer, outcome.Problem);
        output.WriteLine($"Status:    {outcome.StatusName.Replace("Limit", " limit", StringComparison.Ordinal)}");
        if (outcome.Objective is { } objective)
            output.WriteLine($"Objective: {objective}{(objective.Exact is { } exact && !Rational.IsInteger(exact) ? $" (about {new Figure(objective.Value)})" : "")}");
        if (outcome.Search is { } search)
            PrintSearch(search, output);
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Pivots:    {outcome.Pivots}"));
        if (answer.Status == SolveStatus.Optimal)
        {
            Table(output, ["Variable", "Value", "Reduced cost"], from variable in problem.Variables let found = outcome.OfVariable(variable) select Cells(variable.Name, found.Value, found.ReducedCost));
            Table(output, ["Constraint", "Activity", "Slack", "Shadow price"], from row in problem.Constraints let found = outcome.OfConstraint(row) select Cells(row.Name, found.Activity, found.Slack, found.ShadowPrice));
        }
        else if (answer.Status == SolveStatus.Unbounded)
        {
            output.WriteLine($"{output.NewLine}The objective improves without end along this ray.");
            Table(output, ["Variable", "Rate"], answer.Ray.Select(static component => Cells(component.Name, new Figure(component.Rate))));
        }
        else if (outcome.Conflict.IsOfIntegrality)
        {
            output.WriteLine($"{output.NewLine}It is integrality that fails: {Printable.Of(outcome.Conflict.ToString())}.");
            Table(output, ["Name", "Kind", "Limit"], outcome.Conflict.Select(static member => CellsOf(member)[..^1]));
        }
        else if (outcome.Conflict.Count > 0)
        {
            output.WriteLine($"{output.NewLine}This conflict can't all hold, though any smaller part of it can{(outcome.Conflict.Count <= MostInSentence ? $": {Printable.Of(outcome.Conflict.ToString())}" : "")}.");
            Table(output, ["Name", "Kind", "Limit", "Multiplier"], outcome.Conflict.Select(CellsOf));
        }
    }

    private static void PrintSearch(SolveResult search, TextWriter output)
    {
        if (double.IsFinite(search.Bound))
            output.WriteLine($"Bound:     {new Figure(search.Bound)}");
        if (double.IsFinite(search.Gap))
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Gap:       {100 * search.Gap:G3}%"));
        output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Nodes:     {search.Nodes}"));
    }

    private static string[] CellsOf(ConflictMember member) =>
        Cells(member.Name, member.IsBound ? "bound" : "constraint", $"{(member.IsLower ? ">=" : "<=")} {new Figure(member.Limit.ToDouble())}", new Figure(member.Multiplier.ToDouble()));

    private static string[] Cells(string name, params object[] figures) => [Printable.Of(name), .. figures.Select(static figure => figure.ToString()!)];

    private static void Table(TextWriter output, string[] headings, IEnumerable<string[]> body)
    {
        string[][] rows = [headings, .. body];
        if (rows.Length == 1)
            return;

        int[] widths = [.. headings.Select((_, column) => Math.Min(rows.Max(row => row[column].Length), WidestColumn))];
        output.WriteLine();
        foreach (string[] row in rows)
            output.WriteLine(string.Join("  ", row.Select((cell, column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))));
    }
}
