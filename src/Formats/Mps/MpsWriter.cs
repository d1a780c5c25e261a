using System.Text;

namespace SimplexGen.Formats;

/// <summary>Writes free MPS that is also fixed MPS, as long as every name and number fits its field.</summary>
internal sealed class MpsWriter(PortableProblem problem, TextWriter writer)
{
    /// <summary>GLPK refuses OBJSENSE and Clp ignores it. They pass over this comment, by which the reader restores a maximisation.</summary>
    public const string NegatedNote = "* The objective is negated: the problem is a maximisation.";

    private const int NameWidth = 8, NumberWidth = 12;

    private readonly StringBuilder body = new();
    private bool fitsFixed = true, isAmongIntegers;

    public void Write()
    {
        int sign = problem.IsMaximum ? -1 : 1;
        if (problem.IsMaximum)
        {
            writer.WriteLine(NegatedNote);
            problem.Warn("Not every solver reads a maximisation from MPS, so the objective is written negated. Others will find the same point, and minus the optimum.");
        }

        Section("ROWS");
        Line("N", problem.ObjectiveName);
        problem.Rows.ForEach(row => Line(row.Lower is null ? (row.Upper is null ? "N" : "L") : row.Lower == row.Upper ? "E" : "G", row.Name));

        Section("COLUMNS");
        ILookup<int, (string Row, Rational Value)> entries = problem.Rows.SelectMany(static row => row.Terms, static (row, term) => (row, term))
            .ToLookup(static entry => entry.term.Variable.Index, static entry => (entry.row.Name, entry.term.Coefficient));
        foreach ((int index, PortableProblem.Column column) in problem.Columns.Select(static (column, index) => (index, column)))
        {
            Mark(column.IsInteger);
            if (column.Cost.Sign != 0 || !entries.Contains(index))
                Line("", column.Name, problem.ObjectiveName, sign * column.Cost);
            foreach ((string row, Rational value) in entries[index])
                Line("", column.Name, row, value);
        }

        Mark(isInteger: false);

        // HiGHS takes a set that is named like a row or a column to be left out.
        var setNames = new DistinctNames([problem.ObjectiveName, .. problem.Rows.Select(static row => row.Name), .. problem.Columns.Select(static column => column.Name)], static name => name);
        (string sides, string ranges, string bounds) = (setNames.Invent("RHS"), setNames.Invent("RNG"), setNames.Invent("BND"));
        Section("RHS");
        foreach (PortableProblem.Row row in problem.Rows.Where(static row => (row.Lower ?? row.Upper) is { Sign: not 0 }))
            Line("", sides, row.Name, row.Lower ?? row.Upper);
        WriteIfAny("RANGES", problem.Rows.FindAll(static row => row.Lower < row.Upper), row => Line("", ranges, row.Name, row.Upper - row.Lower));
        WriteIfAny("BOUNDS", problem.Columns.FindAll(static column => column is not { Lower.Sign: 0, Upper: null, IsInteger: false }), column => WriteBounds(bounds, column));
        Section("ENDATA");

        // Clp needs to be told that a file is free.
        writer.WriteLine($"NAME          {problem.Name}{(fitsFixed ? "" : " FREE")}");
        writer.Write(body);
    }

    private void WriteIfAny<T>(string section, List<T> items, Action<T> write)
    {
        if (items.Count > 0)
            Section(section);
        items.ForEach(write);
    }

    private void WriteBounds(string set, PortableProblem.Column column)
    {
        if (column.Lower == column.Upper)
        {
            Line(column.Lower is null ? "FR" : "FX", set, column.Name, column.Lower);
            return;
        }

        if (column.Lower is null)
            Line("MI", set, column.Name);
        else if (column.Lower != 0)
            Line("LO", set, column.Name, column.Lower);
        if (column.Upper is not null)
            Line("UP", set, column.Name, column.Upper);
        else if (column.IsInteger)
            Line("PL", set, column.Name);
    }

    /// <summary>Opens or closes a run of integers. Solvers give one with no upper bound the bound 1, unless PL says otherwise.</summary>
    private void Mark(bool isInteger)
    {
        if (isInteger != isAmongIntegers)
            body.Append("    MARKER    'MARKER'                 ").Append(isInteger ? "'INTORG'" : "'INTEND'").Append(writer.NewLine);
        isAmongIntegers = isInteger;
    }

    private void Section(string name) => body.Append(name).Append(writer.NewLine);

    private void Line(string type, string first, string second = "", Rational? value = null)
    {
        string number = value is { } given ? problem.Number(given) : "";
        fitsFixed &= first.Length <= NameWidth && second.Length <= NameWidth && number.Length <= NumberWidth && Ascii.IsValid(first) && Ascii.IsValid(second);
        body.Append($" {type,-2} {first,-NameWidth}  {second,-NameWidth}  {number,NumberWidth}".TrimEnd()).Append(writer.NewLine);
    }
}
