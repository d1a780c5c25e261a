using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes data as C# for one generated method, with the meaning that it had where it was written.</summary>
internal class DataPrinter(Model model, NameScope names)
{
    private readonly Dictionary<int, string> locals = [];
    private bool isChecked = model.Support.ChecksOverflow;

    /// <summary>Writes an integer constant, told whether it stands as an operand. Null writes it as it is.</summary>
    public Func<int, bool, string>? IntegerHook { get; set; }

    /// <summary>Writes the data that only this method's own emitter knows of.</summary>
    public Func<Datum, string>? Otherwise { get; init; }

    public string Print(Datum datum) => datum switch
    {
        Literal literal => Print(literal.AsRun, isOperand: false),
        Local local => locals.TryGetValue(local.Id, out string? name) ? name : locals[local.Id] = names.Take(local.Name),
        DataSum sum => Checking(sum, sum.IsChecked, () => string.Concat(sum.Parts.Select((part, position) =>
            position == 0 ? (part.IsNegated ? "-" : "") + First(part.Value, sum.Parts.ElementAtOrDefault(1)?.Value) : (part.IsNegated ? " - " : " + ") + Operand(part.Value)))),
        Binary binary => Checking(binary, binary.IsChecked, () => $"{First(binary.Left, binary.Right)} {binary.Operator} {Operand(binary.Right)}"),
        Unary unary => Checking(unary, unary.IsChecked, () => unary.Operator + First(unary.Operand, null)),
        Cast cast => Checking(cast, cast.IsChecked, () => $"({cast.Type.Code}){First(cast.Operand, null)}"),
        Choice choice => $"{Operand(choice.Condition)} ? {Operand(choice.WhenTrue)} : {Operand(choice.WhenFalse)}",
        Table table => $"{(table.Type.IsNameable ? $"({table.Type.Code})" : "")}new {table.ItemType.Code}[] {{ {string.Join(", ", table.Items.Select(Print))} }}",
        Pick pick => Switch(pick, Print),
        Access access => Read(access, () => Readable.Fill(access.Code, (index, isOperand) => isOperand ? Operand(access.Arguments[index]) : Print(access.Arguments[index]), isCode: true)),
        Assumed assumed => Print(assumed.Actual),
        NewBuffer buffer => $"new {buffer.Type.Code}()",
        BufferCount count => Operand(count.Buffer) + ".Count",
        BufferItem item => $"{Operand(item.Buffer)}[{Print(item.Index)}]",
        _ => Otherwise?.Invoke(datum) ?? throw new ArgumentOutOfRangeException(nameof(datum)),
    };

    public string Operand(Datum datum) => datum switch
    {
        Literal literal => Print(literal.AsRun, isOperand: true),
        DataSum or Binary or Unary or Cast or Choice or Table or Pick => $"({Print(datum)})",
        Assumed assumed => Operand(assumed.Actual),
        _ => Print(datum),
    };

    /// <summary>A read of the user's own member or code.</summary>
    protected virtual string Read(Access access, Func<string> print) => print();

    protected string Switch(Pick pick, Func<Datum, string> item) =>
        $"{Operand(pick.Index)} switch {{ {string.Concat(pick.Table.Items.Select((value, index) => $"{CodeWriter.Number(index)} => {item(value)}, "))}_ => throw new global::System.IndexOutOfRangeException() }}";

    /// <summary>Integer constants that were not folded throw when they are run. As a constant expression they would not compile.</summary>
    private string First(Datum first, Datum? second) => first is Literal && second is null or Literal && (second is null || first.Type != DataType.Double)
        ? $"{Known.Services}.Copied.Late({Print(first)})"
        : Operand(first);

    private string Checking(Datum operation, bool wanted, Func<string> print)
    {
        if (operation.Type.Kind != DataKind.Integer || wanted == isChecked)
            return print();

        isChecked = wanted;
        string code = print();
        isChecked = !wanted;
        return $"{(wanted ? "checked" : "unchecked")}({code})";
    }

    private string Print(Literal literal, bool isOperand)
    {
        if (IntegerHook is not null && literal.Type == DataType.Int)
            return IntegerHook(literal.ToInt(), isOperand);

        string code = LiteralPrinter.Print(literal);
        return isOperand && code[0] is '-' or '(' ? $"({code})" : code;
    }
}
