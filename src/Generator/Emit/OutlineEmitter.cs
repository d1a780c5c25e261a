using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the map from an unrolled model's members to its rows and columns. The hidden ones come last.</summary>
internal sealed class OutlineEmitter(CodeWriter code, ExpandedModel expanded)
{
    private const string HiddenName = "\"(hidden)\"";

    private readonly Model model = expanded.Source;

    public void Write()
    {
        string objective = model.Objective is { } declared ? CodeWriter.Quote(declared.Name) : "null";
        Row[] pieces = [.. expanded.Rows.Where(static row => row.IsHelper)];
        code.Open($"private static {Known.Services}.ModelOutline Outline() => new({CodeWriter.Quote(model.Type.Name)}, {objective}, {(expanded.IsMaximum ? "true" : "false")},", "[");
        foreach (ModelVariable variable in model.Variables)
            code.Line(GroupOf(variable) + ",");
        if (expanded.Columns.Count(static column => column.Extremum is not null) is > 0 and int hidden)
            code.Line($"new {Known.Services}.ArrayGroup({HiddenName}, double.NegativeInfinity, double.PositiveInfinity, {Numbers([hidden])}),");
        code.Close("],");

        code.Open("", "[");
        ILookup<string, Row> rowsByConstraint = expanded.Rows.Where(static row => !row.IsHelper).ToLookup(static row => row.Constraint.Name);
        foreach (ModelConstraint constraint in model.Constraints)
        {
            Row[] rows = [.. rowsByConstraint[constraint.Name]];
            int width = rows.Select(static row => row.Indexes.Length).DefaultIfEmpty().Max();
            string indexes = Numbers(rows.SelectMany(row => row.Indexes.Concat(Enumerable.Repeat(int.MinValue, width - row.Indexes.Length))));
            code.Line($"new({CodeWriter.Quote(constraint.Name)}, {Details(rows, indexes)}){(constraint.IsSequence ? " { IsSequence = true }" : "")},");
        }

        if (pieces.Length > 0)
            code.Line($"new({HiddenName}, {Details(pieces, Numbers(Enumerable.Range(0, pieces.Length)))}, defines: {Numbers(pieces.Select(static row => row.Defines))}),");
        code.Close("]);");
    }

    private static string Numbers(IEnumerable<int> numbers) =>
        $"[{string.Join(", ", numbers.Select(static number => number == int.MinValue ? "int.MinValue" : CodeWriter.Number(number)))}]";

    private static string Details(Row[] rows, string indexes)
    {
        string bounded = rows.Any(static row => row.IsBound) ? ", bounded: " + Numbers(rows.Select(static row => row.IsBound ? row.Entries[0].Column : -1)) : "";
        string reversals = rows.Any(static row => row.Reversal != Reversal.None) ? ", reversals: " + Numbers(rows.Select(static row => (int)row.Reversal)) : "";
        return $"{CodeWriter.Number(rows.Length)}, {indexes}{bounded}{reversals}";
    }

    private string GroupOf(ModelVariable variable)
    {
        string min = LiteralPrinter.Double(variable.Min?.ToDouble() ?? double.NegativeInfinity), max = LiteralPrinter.Double(variable.Max?.ToDouble() ?? double.PositiveInfinity);
        (string kind, string indexes) = variable.Form == VariableForm.Jagged
            ? ("Listed", $"[{string.Join(", ", expanded.Columns.Where(column => ReferenceEquals(column.Variable, variable)).Select(static column => Numbers(column.Indexes)))}]")
            : ("Array", Numbers(FitEmitter.LengthsOf(variable)));
        return $"new {Known.Services}.{kind}Group({CodeWriter.Quote(variable.Name)}, {min}, {max}, {indexes})";
    }
}
