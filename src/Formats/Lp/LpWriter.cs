namespace SimplexGen.Formats;

/// <summary>Writes the part of the LP format that every reader knows.</summary>
internal sealed class LpWriter(PortableProblem problem, TextWriter writer)
{
    private const int LineWidth = 100;

    private int lineLength;

    public void Write()
    {
        writer.WriteLine($"\\ {problem.Name}");
        writer.WriteLine(problem.IsMaximum ? "Maximize" : "Minimize");

        // Naming every variable here keeps their order, and keeps those that no row has.
        WriteRow(problem.ObjectiveName, problem.Columns.Select(static column => (column.Name, column.Cost)), "");
        writer.WriteLine("Subject To");
        foreach (PortableProblem.Row row in problem.Rows)
        {
            string limit = row switch
            {
                { Lower: { } lower } => $" {(lower == row.Upper ? "=" : ">=")} {problem.Number(lower)}",
                { Upper: { } upper } => $" <= {problem.Number(upper)}",
                _ => " >= -1e30",
            };
            WriteRow(row.Name, row.Terms.Select(term => (problem.Columns[term.Variable.Index].Name, term.Coefficient)).DefaultIfEmpty((problem.Columns[0].Name, 0)), limit);
        }

        List<PortableProblem.Column> bounded = problem.Columns.FindAll(static column => column is not { Lower.Sign: 0, Upper: null });
        if (bounded.Count > 0)
            writer.WriteLine("Bounds");
        bounded.ForEach(column => writer.WriteLine(column switch
        {
            { Lower: null, Upper: null } => $" {column.Name} free",
            { Lower: { } lower, Upper: null } => $" {column.Name} >= {problem.Number(lower)}",
            { Lower: { } lower } when lower == column.Upper => $" {column.Name} = {problem.Number(lower)}",
            _ => $" {(column.Lower is { } lower ? problem.Number(lower) : "-inf")} <= {column.Name} <= {problem.Number(column.Upper.Value)}",
        }));
        List<PortableProblem.Column> integers = problem.Columns.FindAll(static column => column.IsInteger);
        if (integers.Count > 0)
            writer.WriteLine("General");
        integers.ForEach(column => writer.WriteLine(" " + column.Name));
        writer.WriteLine("End");
    }

    private void WriteRow(string name, IEnumerable<(string Name, Rational Value)> terms, string limit)
    {
        lineLength = 0;
        Append($" {name}:");
        bool isFirst = true;
        foreach ((string variable, Rational value) in terms)
        {
            Append($" {(value.Sign < 0 ? "- " : isFirst ? "" : "+ ")}{(Rational.Abs(value) == 1 ? "" : problem.Number(Rational.Abs(value)) + " ")}{variable}");
            isFirst = false;
        }

        writer.WriteLine(limit);
    }

    private void Append(string piece)
    {
        if (lineLength > 0 && lineLength + piece.Length > LineWidth)
        {
            writer.WriteLine();
            lineLength = 0;
        }

        writer.Write(piece);
        lineLength += piece.Length;
    }
}
