using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes data as exact amounts: constants as they were typed, and each read of the user's data announced to the
/// <paramref name="watch"/>, which names it if it goes wrong.
/// </summary>
internal sealed class ExactPrinter(Model model, NameScope names, string watch) : DataPrinter(names)
{
    private const int MostIndexesShown = 4;

    /// <summary>The datum that has been announced as a whole, and so need not be as a part.</summary>
    private Datum? announced;

    public string Amount(Datum datum) => datum switch
    {
        Literal { Infinity: not 0 } infinite => Known.Amount + (infinite.Infinity > 0 ? ".PlusInfinity" : ".MinusInfinity"),
        Literal literal => Rational.IsInteger(literal.Value) && Rational.Abs(literal.Value) <= int.MaxValue ? literal.Value.ToString() : LiteralPrinter.Exact(literal.Value),
        Cast { Type.Kind: DataKind.Real, Operand.Type.IsNumber: true } cast when cast.IsStatic || cast.Type == DataType.Rational || cast.Operand.Type.Kind == DataKind.Integer =>
            Amount(cast.Operand),
        Choice choice => $"({Integer(choice.Condition)} ? {Typed(choice.WhenTrue)} : {Typed(choice.WhenFalse)})",
        Pick { Type.Kind: DataKind.Real } pick => $"({Switch(pick, Typed)})",
        { IsStatic: true, Type.Kind: DataKind.Integer } => datum.Type == DataType.Int ? Operand(datum) : $"({Known.Rational}){Widened(datum)}",
        DataSum { IsStatic: true } sum => $"({string.Concat(sum.Parts.Select(static part => part.IsNegated ? " - " : " + ").Zip(sum.Parts, (sign, part) => sign + Typed(part.Value))).Substring(3)})",
        Binary { IsStatic: true } binary => $"({Typed(binary.Left)} {binary.Operator} {Typed(binary.Right)})",
        Unary { IsStatic: true } unary => $"(-{Typed(unary.Operand)})",
        Total { IsStatic: true } total => Add(total, Known.Amount, Amount),
        { Type.Code: "double" or "float" } => Announce(datum, "Number", () => Print(datum)),
        _ => Announce(datum, "Exact", () => Widened(datum)),
    };

    /// <summary>An amount that is of that type before any conversion, as an operator needs.</summary>
    public string Typed(Datum datum) => Amount(datum) is var amount && amount.StartsWith(watch + ".", StringComparison.Ordinal) ? amount : $"({Known.Amount})({amount})";

    public override string Integer(Datum datum) => datum.IsStatic ? Print(datum) : Announce(datum, "Value", () => Print(datum));

    public string Length(AssumedLength assumed) => Announce(assumed.Actual, "Length", () => $"{Print(assumed.Actual)}, {CodeWriter.Number(assumed.Length)}");

    protected override string Read(Datum datum, Func<string> print) =>
        datum.Type == DataType.Double && !ReferenceEquals(datum, announced) ? Announce(datum, "Part", print) : print();

    private string Widened(Datum datum) => datum.Type switch
    {
        { Code: "ulong" } => $"(global::System.Numerics.BigInteger){Operand(datum)}",
        { Kind: DataKind.Integer } => $"(long){Operand(datum)}",
        _ => Print(datum),
    };

    private string Announce(Datum datum, string ending, Func<string> print)
    {
        List<string> indexes = [];
        string? Hole(Datum part)
        {
            if (part is Literal or not { IsStatic: true, Type.Code: "int" } || indexes.Count == MostIndexesShown || !IsSafeAnywhere(part))
                return null;
            indexes.Add(Print(part));
            return $"{{{CodeWriter.Number(indexes.Count - 1)}}}";
        }

        string display = new Readable(model, Indexes, Hole).Of(datum);
        announced = datum;
        return $"{watch}.At({string.Join(", ", indexes.Prepend(CodeWriter.Quote(display)))}).{ending}({print()})";
    }

    /// <summary>An index is shown even where its own condition fails, so it must not be able to throw.</summary>
    private static bool IsSafeAnywhere(Datum index) => index switch
    {
        Literal or LoopIndex => true,
        DataSum { IsChecked: false } sum => sum.Parts.All(static part => IsSafeAnywhere(part.Value)),
        Binary { IsChecked: false } binary => IsSafeAnywhere(binary.Left) && (binary.Operator is "/" or "%" ? binary.Right is Literal : IsSafeAnywhere(binary.Right)),
        _ => false,
    };
}
