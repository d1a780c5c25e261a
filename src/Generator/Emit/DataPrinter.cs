using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes data as C# for one generated method. Sums and verbatim code become local functions, so that they need no
/// delegate and their own names clash with nothing.
/// </summary>
internal class DataPrinter(NameScope names)
{
    private readonly Dictionary<(string Type, string Parameters, string Body), string> functions = [];

    /// <summary>Writes an integer constant, told whether it stands as an operand. Null writes it as it is.</summary>
    public Func<int, bool, string>? IntegerHook { get; set; }

    /// <summary>The name of each enclosing loop's index, by depth.</summary>
    protected IReadOnlyList<string> Indexes { get; set; } = [];

    public string Print(Datum datum) => datum switch
    {
        Literal literal => Print(literal, isOperand: false),
        LoopIndex index => Indexes[index.Depth],
        DataSum sum => Checked(sum.IsChecked, string.Concat(sum.Parts.Select((part, position) => (position == 0 ? part.IsNegated ? "-" : "" : part.IsNegated ? " - " : " + ") + Operand(part.Value)))),
        Binary binary => Checked(binary.IsChecked, $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}"),
        Unary unary => unary.Operator + Operand(unary.Operand),
        Cast { Type.Kind: DataKind.Integer } cast => $"unchecked(({cast.Type.Code}){Operand(cast.Operand)})",
        Cast cast => $"({cast.Type.Code}){Operand(cast.Operand)}",
        Choice choice => $"{Operand(choice.Condition)} ? {Operand(choice.WhenTrue)} : {Operand(choice.WhenFalse)}",
        Table table => $"({table.Type.Code})new {table.ItemType.Code}[] {{ {string.Join(", ", table.Items.Select(Print))} }}",
        Pick pick => Switch(pick, Print),
        Total total => Add(total, total.Type.Code, Print),
        Access access => Read(access, () => Readable.Fill(access.Code, (index, isReceiver) => isReceiver ? Operand(access.Arguments[index]) : Print(access.Arguments[index]))),
        Verbatim verbatim => Read(verbatim, () => Call(verbatim)),
        _ => throw new ArgumentOutOfRangeException(nameof(datum)),
    };

    /// <summary>Writes the local functions that what was printed so far needs.</summary>
    public void WriteFunctions(CodeWriter code)
    {
        foreach (var function in functions)
        {
            code.Gap();
            code.Verbatim($"{function.Key.Type} {function.Value}({function.Key.Parameters}) {function.Key.Body}");
        }
    }

    /// <summary>Runs <paramref name="body"/> with the loop's index in scope, given the header of its for statement.</summary>
    public T InLoop<T>(Loop loop, Func<string, T> body)
    {
        (string from, string to) = (Integer(loop.From), Integer(loop.To));
        IReadOnlyList<string> outside = Indexes;
        string index = names.Take(loop.Name), end = names.Take(loop.Name + "End");
        Indexes = Readable.With(outside, loop.Depth, index);
        T result = body(loop.To is Literal
            ? $"for (int {index} = {from}; {index} < {to}; {index}++)"
            : $"for (int {index} = {from}, {end} = {to}; {index} < {end}; {index}++)");
        Indexes = outside;
        names.Release(index);
        names.Release(end);
        return result;
    }

    /// <summary>An index, a size or a condition.</summary>
    public virtual string Integer(Datum datum) => Print(datum);

    /// <summary>A read of the user's own member or code.</summary>
    protected virtual string Read(Datum datum, Func<string> print) => print();

    protected string Operand(Datum datum) => datum switch
    {
        Literal literal => Print(literal, isOperand: true),
        LoopIndex or Total or Access or Verbatim => Print(datum),
        _ => $"({Print(datum)})",
    };

    protected string Switch(Pick pick, Func<Datum, string> item) =>
        $"{Operand(pick.Index)} switch {{ {string.Concat(pick.Table.Items.Select((value, index) => $"{CodeWriter.Number(index)} => {item(value)}, "))}_ => throw new global::System.IndexOutOfRangeException() }}";

    /// <summary>Calls a local function that adds up the total, in the given type.</summary>
    protected string Add(Total total, string type, Func<Datum, string> term)
    {
        string arguments = string.Join(", ", total.OuterIndexes.Select(Print));
        (IReadOnlyList<string> outside, Func<int, bool, string>? hook) = (Indexes, IntegerHook);
        string[] parameters = [.. total.OuterIndexes.Select((_, depth) => names.Take("index" + CodeWriter.Number(depth)))];
        string sum = names.Take("sum");
        (Indexes, IntegerHook) = (parameters, null);
        string body = InLoop(total.Loop, header => $"{{ {type} {sum} = 0; {header} {sum} += {term(total.Body)}; return {sum}; }}");
        (Indexes, IntegerHook) = (outside, hook);
        foreach (string name in parameters.Append(sum))
            names.Release(name);
        return $"{Function("Total", type, string.Join(", ", parameters.Select(static name => "int " + name)), body)}({arguments})";
    }

    private static string Checked(bool isChecked, string code) => isChecked ? $"checked({code})" : code;

    private string Print(Literal literal, bool isOperand)
    {
        if (IntegerHook is not null && literal.Type == DataType.Int)
            return IntegerHook(literal.ToInt(), isOperand);

        string code = LiteralPrinter.Print(literal);
        return isOperand && code[0] is '-' or '(' ? $"({code})" : code;
    }

    private string Call(Verbatim verbatim)
    {
        string parameters = string.Join(", ", verbatim.Parameters.Select((name, index) => $"{verbatim.Arguments[index].Type.Code} {CodeWriter.Identifier(name)}"));
        return $"{Function("Datum", verbatim.Type.Code, parameters, $"=> {verbatim.Code};")}({string.Join(", ", verbatim.Arguments.Select(Print))})";
    }

    private string Function(string name, string type, string parameters, string body)
    {
        if (!functions.TryGetValue((type, parameters, body), out string? existing))
            functions[(type, parameters, body)] = existing = names.Take(name);
        return existing;
    }
}
