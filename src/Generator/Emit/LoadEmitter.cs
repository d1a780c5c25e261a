using System.Globalization;
using System.Text.RegularExpressions;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the method that copies a model's data into its cells, touching only the cells that data can change.</summary>
internal sealed class LoadEmitter
{
    public const string MethodName = GeneratedNames.Prefix + "Load";

    /// <summary>The JIT stops optimising a method that is much longer.</summary>
    private const int StatementsInAMethod = 100;

    /// <summary>Larger numbers stay as they are, so that a loop's arithmetic on them can't overflow.</summary>
    private const int LargestRolledNumber = 1_000_000;

    /// <summary>An integer of a template, with the plus that joins it to a named offset.</summary>
    private static readonly Regex Slot = new("(?<sum> \\+ (?<=Generated\\.Offsets\\.\\w+ \\+ ))?(?<kind>[\u0001\u0002])(?<index>\\d+)\u0003", RegexOptions.CultureInvariant);

    private static readonly Regex Element = new(@"^(?<cell>[^=]*) = (?<sign>-?)(?<array>[^[]*)\[(?<indexes>[^]]*)\];$", RegexOptions.CultureInvariant);

    private readonly NameScope names;
    private readonly DataPrinter data;
    private readonly string cells;
    private readonly SolverPlan plan;
    private readonly Offsets offsets;

    public LoadEmitter(SolverPlan plan, Offsets offsets)
    {
        (this.plan, this.offsets, names) = (plan, offsets, new NameScope(plan.Model.Source));
        data = new DataPrinter(plan.Model.Source, names) { Otherwise = Captured };
        cells = names.Take("cells");
        Values = new CellValues(plan, Cell);
    }

    public CellValues Values { get; }

    public void Write(CodeWriter code) => code.Member(
        $"// Copies the data into the cells. False if some of it can't be read.\n{Known.Optimized}\nprivate bool {MethodName}(ref double {cells})", () =>
    {
        List<Statement[]> parts = [.. Roll(Values.Data).Concat(Roll(Values.Bounds))
            .Select(static (statement, index) => (statement, index))
            .GroupBy(static item => item.index / StatementsInAMethod, static item => item.statement)
            .Select(static part => part.ToArray())];
        string[] partNames = parts.Count > 1 ? [.. parts.Select(_ => names.Take("LoadPart"))] : [];
        (string Name, ModelMember Member)[] runs = [.. plan.Model.Captures.Members.Select(member => (names.Take("run" + member.Name), member))];
        code.Block("try", () =>
        {
            code.Line($"if (this.{FitEmitter.MethodName}() is not null)\n    return false;");
            new FitEmitter(code, plan).WriteBlanking();
            foreach ((string name, _) in runs)
                code.Line($"{name}(ref {cells});");
            if (parts is [var only])
                WriteStatements(code, only);
            foreach (string name in partNames)
                code.Line($"{name}(ref {cells});");
            foreach (Datum isWrong in Values.WrongSigns)
                code.Line($"if ({data.Print(isWrong)})\n    return false;");
            code.Line("return true;");
        });
        string fault = names.Take("fault");
        code.Block($"catch (global::System.Exception {fault}) when ({Known.Writer}.IsDataFault({fault}))", () => code.Line("return false;"));

        foreach ((string name, Statement[] part) in partNames.Zip(parts, static (name, part) => (name, part)))
            code.Member($"{Known.Optimized}\nvoid {name}(ref double {cells})", () => WriteStatements(code, part));
        foreach ((string name, ModelMember member) in runs)
            code.Member($"{Known.Optimized}\nvoid {name}(ref double {cells})", () => new CaptureEmitter(code, names, data, plan, offsets, cells).Write(member));
    });

    private string Captured(Datum captured) => data.Print(Cell(plan.CapturesPlace + plan.Model.Captures.PlaceOf((Captured)captured)));

    private Access Cell(int place)
    {
        (string constant, int distance) = offsets.Locate(place);
        return new(DataType.Double, $"{Known.Compiler}.Unsafe.Add(ref {cells}, {constant} + {{0}})", "", (Datum[])[Literal.Int(distance)]);
    }

    /// <summary>Gathers the assignments that read alike, but for their integers, into loops.</summary>
    private IEnumerable<Statement> Roll(IEnumerable<CellValue> values)
    {
        List<(Pattern Pattern, List<long[]> Numbers)> groups = [];
        Dictionary<Pattern, List<long[]>> byPattern = [];
        (CellValue? last, List<long[]> alike) = (null, []);
        foreach (CellValue value in values)
        {
            // Most cells of a large model hold the next element of one array, and need not be printed to know their pattern.
            if (last is not null && NumbersIfAlike(last, value) is { } same)
            {
                alike.Add(same);
                continue;
            }

            (Pattern pattern, long[] numbers) = PatternOf(value);
            if (!byPattern.TryGetValue(pattern, out alike!))
                groups.Add((pattern, byPattern[pattern] = alike = []));
            alike.Add(numbers);
            last = pattern.IsElement && numbers.Length == ElementOf(value.Value)!.Arguments.Count ? value : null;
        }

        return groups.SelectMany(static group => Progression.Find(group.Numbers).Select(progression =>
        {
            var statement = new Statement(group.Pattern.Owner, group.Pattern.Template, progression);
            return group.Pattern.IsElement ? AsCopy(statement) : statement;
        }));
    }

    /// <summary>Prints an assignment with slots for its integers.</summary>
    private (Pattern Pattern, long[] Numbers) PatternOf(CellValue value)
    {
        List<long> numbers = [];
        data.IntegerHook = (number, isOperand) =>
        {
            if (!CanRoll(number))
                return $"({CodeWriter.Number(number)})";
            numbers.Add(number);
            return $"{(isOperand ? '\u0002' : '\u0001')}{CodeWriter.Number(numbers.Count - 1)}\u0003";
        };
        string template = $"{data.Print(Cell(value.Place))} = {data.Print(value.Value)};";
        data.IntegerHook = null;
        return (new Pattern(value.Owner, template, IsArrayElement(value.Value)), [.. numbers]);
    }

    private static bool CanRoll(long number) => Math.Abs(number) <= LargestRolledNumber;

    private static Access? ElementOf(Datum value) => (value is Unary { Operator: "-" } negated ? negated.Operand : value) as Access;

    private long[]? NumbersIfAlike(CellValue last, CellValue value)
    {
        (Access known, Access? element) = (ElementOf(last.Value)!, ElementOf(value.Value));
        if (value.Owner != last.Owner || value.Value is Unary != last.Value is Unary || element?.Code != known.Code || !ReferenceEquals(element.Arguments[0], known.Arguments[0]))
            return null;

        long[] numbers = new long[element.Arguments.Count];
        (string constant, numbers[0]) = offsets.Locate(value.Place);
        if (constant != offsets.Locate(last.Place).Constant)
            return null;

        for (int position = 1; position < numbers.Length; position++)
        {
            if (element.Arguments[position] is not Literal { Type.Code: "int" } index || !CanRoll(numbers[position] = index.ToInt()))
                return null;
        }

        return numbers;
    }

    private static bool IsArrayElement(Datum value) => ElementOf(value) is
    {
        Code: "{0}[{1}]" or "{0}[{1}, {2}]",
        Arguments: [Access { Type.Code: "double[]" or "double[,]", Arguments.Count: 0 }, ..] arguments,
    } && arguments.Skip(1).All(static index => index is Literal { Type.Code: "int" });

    /// <summary>An innermost loop that steps along an array's last index and along the cells becomes one vectorised copy.</summary>
    private static Statement AsCopy(Statement statement)
    {
        if (statement.Numbers.Loops is not [.., { Steps: [1, 1] or [1, 0, 1] } inner] || Element.Match(statement.Template) is not { Success: true, Groups: var parts }
            || Slot.Matches(statement.Template).Count != inner.Steps.Length)
        {
            return statement;
        }

        string copy = $"{Known.Services}.DataArrays.Copy(ref {parts["cell"]}, {CodeWriter.Number(inner.Count)}, {parts["sign"]}1, {parts["array"]}, {parts["indexes"]});";
        return new Statement(statement.Owner, copy, statement.Numbers with { Loops = [.. statement.Numbers.Loops.Take(statement.Numbers.Loops.Length - 1)] });
    }

    private void WriteStatements(CodeWriter code, Statement[] statements)
    {
        string? owner = null;
        foreach (Statement statement in statements)
        {
            if (statement.Owner != owner)
            {
                code.Gap();
                code.Line("// " + (owner = statement.Owner));
            }

            Stride[] loops = statement.Numbers.Loops;
            string[] counters = [.. loops.Select((_, depth) => names.Take("ijk".Substring(Math.Min(depth, 2), 1)))];
            string assignment = Slot.Replace(statement.Template, slot =>
            {
                string number = NumberIn(statement.Numbers, int.Parse(slot.Groups["index"].Value, CultureInfo.InvariantCulture), counters, slot.Groups["kind"].Value == "\u0002");
                return slot.Groups["sum"].Success && number == "0" ? "" : slot.Groups["sum"].Value + number;
            });
            for (int depth = 0; depth < loops.Length; depth++)
                code.Line($"{new string(' ', 4 * depth)}for (int {counters[depth]} = 0; {counters[depth]} < {CodeWriter.Number(loops[depth].Count)}; {counters[depth]}++)");
            code.Verbatim(new string(' ', 4 * loops.Length) + assignment);
            foreach (string counter in counters)
                names.Release(counter);
        }

        code.Gap();
    }

    private static string NumberIn(Progression numbers, int slot, string[] counters, bool isOperand)
    {
        List<string> terms = [.. numbers.Loops.Select((loop, depth) => loop.Steps[slot] switch
        {
            0 => "",
            1 => counters[depth],
            long step => $"{CodeWriter.Number(step)} * {counters[depth]}",
        }).Where(static term => term.Length > 0)];
        if (numbers.Start[slot] != 0 || terms.Count == 0)
            terms.Insert(0, CodeWriter.Number(numbers.Start[slot]));

        string sum = string.Join(" + ", terms).Replace("+ -", "- ");
        return isOperand && !sum.All(char.IsLetterOrDigit) ? $"({sum})" : sum;
    }

    private sealed record Pattern(string Owner, string Template, bool IsElement);

    private sealed record Statement(string Owner, string Template, Progression Numbers);
}
