using System.Globalization;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>Writes a random shape as C#, choosing at random among the ways to say the same thing.</summary>
internal sealed class ModelSource(RandomShape shape, int seed)
{
    private readonly Random random = new(seed);
    private readonly List<string> members = [];
    private readonly List<string> variables = [];

    /// <summary>For each row, what turns the price as written into the price per unit of its lower limit, and of its upper.</summary>
    public List<(int Lower, int Upper)> PriceSigns { get; } = [];

    /// <summary>Adds variables and rows that have no bearing on the others, and whose number is the datum Spare.</summary>
    public bool IsSizedByData { get; init; }

    /// <summary>Whether the generated header names this decision, for the shape as the seed 0 writes it.</summary>
    public static bool IsDecidedFor(RandomShape shape, string decision) =>
        new Compiled(new ModelSource(shape, 0).Write("Model", "")).Files[0].Contains(decision, StringComparison.Ordinal);

    public string Write(string name, string attributeArguments)
    {
        // A dictionary is loaded in full at each solve, and a list can be refilled.
        if (IsSizedByData && seed % 2 == 0)
        {
            members.Add($"public {name}() => Spare = 0; public int Spare {{ set {{ Idle.Clear(); Idle.AddRange(new double[value + 1]); }} }}");
            members.Add("[Variable(Max = 1)] public List<double> Idle { get; } = []; [Constraint] bool Rests => All(Idle.Count - 1, k => Idle[k] + Idle[k + 1] >= 1);");
        }
        else if (IsSizedByData)
        {
            members.Add("public int Spare { get; set; } [Variable(Max = 1)] public Dictionary<int, double> Idle { get; } = [];");
            members.Add("[Constraint] bool Rests => All(Spare, k => Idle[k] + Idle[k + 1] >= 1);");
        }

        WriteVariables();
        for (int row = 0; row < shape.Rows.Count; row++)
            WriteRow(row, shape.Rows[row]);

        string Each(Func<int, string> item) => string.Join(", ", Enumerable.Range(0, shape.Rows.Count).Select(item));

        return $$"""
            [LinearProgram({{attributeArguments}})]
            public sealed partial class {{name}} : SimplexGen.Generator.Tests.Differential.IRandomModel
            {
                public double[] D { get; } = new double[{{shape.DataCount}}];
                public bool Yes { get; } = true;
                double Datum(int slot) => D[slot];
                static double Scaled(double factor, double value) => value * factor;
                {{string.Join("\n    ", members)}}
                [{{(shape.IsMaximum ? "Maximize" : "Minimize")}}] public double Goal => {{Sum(shape.Costs)}};
                public double[] Point { get { return [{{string.Join(", ", variables)}}]; } }
                public double[] Activities { get { return [{{Each(row => $"Sum{row}")}}]; } }
                public double[] Prices { get { return [{{Each(row => $"Analysis.Row{row}.ShadowPrice")}}]; } }
                public string Explain() => Analysis.Explain();
                public SolveResult[] SolveBatch(SimplexGen.Generator.Tests.Differential.IRandomModel?[] models)
                {
                    var results = new SolveResult[models.Length];
                    SolveAll(Array.ConvertAll(models, model => ({{name}})model!), results);
                    return results;
                }
            }
            """;
    }

    private static string Literal(double value) => double.IsFinite(value)
        ? value.ToString("R", CultureInfo.InvariantCulture) + (value == Math.Floor(value) && Math.Abs(value) < 1000 ? "" : "d")
        : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";

    private void WriteVariables()
    {
        for (int column = 0; column < shape.Bounds.Length;)
        {
            (double min, double max) = shape.Bounds[column];
            int count = shape.Bounds.Skip(column).TakeWhile(bounds => bounds == (min, max)).Count();
            string attribute = $"[Variable({(double.IsFinite(min) ? "Min = " + Literal(min) : "Free = true")}, Max = {Literal(max)})]", name = $"X{column}";
            if (count == 1)
            {
                members.Add($"{attribute} public double {name} {{ get; private set; }}");
                variables.Add(name);
            }
            else
            {
                bool isGrid = count % 2 == 0;
                members.Add($"{attribute} public readonly double[{(isGrid ? "," : "")}] {name} = new double[{(isGrid ? $"{count / 2}, 2" : count)}];");
                variables.AddRange(Enumerable.Range(0, count).Select(index => isGrid ? $"{name}[{index / 2}, {index % 2}]" : $"{name}[{index}]"));
            }

            column += count;
        }
    }

    private string Text(Number number) => number.Slot < 0 ? $"({Literal(number.Constant)})" : random.Next(4) == 0 ? $"Datum({number.Slot})" : $"D[{number.Slot}]";

    private string Term(Number entry, int column) => (Text(entry), variables[column]) is var (factor, variable) ? random.Next(12) switch
    {
        0 => $"{variable} * {factor}",
        1 => $"-({factor} * -{variable})",
        2 => $"Scaled({factor}, {variable})",
        3 => $"{factor} * (2 * {variable}) / 2",
        4 => $"Sum(1, 4, k => k % 3 == 2 ? {factor} * {variable} : 0)",
        5 when entry.Slot >= 0 => $"(Yes ? {factor} * {variable} : {variable} + 1)",
        _ => $"{factor} * {variable}",
    } : "";

    private string Sum(IEnumerable<Number?> entries) =>
        string.Join(" + ", entries.Select((entry, column) => entry is null ? null : Term(entry, column)).OfType<string>().DefaultIfEmpty("0.0"));

    private void WriteRow(int index, RandomRow row)
    {
        members.Add($"double Sum{index} => {Sum(row.Entries)};");
        string sum = $"Sum{index}";
        (string Text, int Sign) Compare(Number limit, string forward, string backward, bool maySplit)
        {
            int split = random.Next(row.Entries.Length + 1);
            return random.Next(maySplit ? 3 : 2) switch
            {
                0 => ($"{sum} {forward} {Text(limit)}", 1),
                1 => ($"{Text(limit)} {backward} {sum}", -1),
                _ => ($"{Sum(row.Entries.Select((entry, column) => column < split ? entry : null))} {forward} {Text(limit)} - ({Sum(row.Entries.Select((entry, column) => column < split ? null : entry))})", 1),
            };
        }

        // An empty range is not one row but two facts about data, which have no price.
        if (row is { Lower: { } lower, Upper: { } upper } && !ReferenceEquals(lower, upper))
        {
            sum = row.Entries.All(static entry => entry is null) ? $"0 * {variables[0]}" : sum;
            ((string first, int lowerSign), (string second, int upperSign)) = (Compare(lower, ">=", "<=", false), Compare(upper, "<=", ">=", false));
            members.Add($"[Constraint] bool Row{index} => {(random.Next(2) == 0 ? $"{first} && {second}" : $"{second} && {first}")};");
            PriceSigns.Add((lowerSign, upperSign));
            return;
        }

        (string text, int sign) = row.Lower is null ? Compare(row.Upper!, "<=", ">=", true) : row.Upper is null ? Compare(row.Lower, ">=", "<=", true) : Compare(row.Lower, "==", "==", true);
        members.Add($"[Constraint] bool Row{index} => {text};");
        PriceSigns.Add((sign, sign));
    }
}
