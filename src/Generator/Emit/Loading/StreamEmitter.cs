using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program in doubles, so that a streamed local holds only its constant. A subclass deals with the terms.</summary>
internal abstract class StreamEmitter(CodeWriter code, NameScope names, RoundedPrinter data, Streaming streaming, string loader) : MemberEmitter(code, names, data, loader + ".Sums")
{
    protected RoundedPrinter Printer { get; } = data;

    protected Streaming Streaming => streaming;

    protected string Loader { get; } = loader;

    protected override string NumberType => "double";

    protected override string Number(Datum datum) => Printer.Number(datum);

    protected override string FactorOf(Scaled scaled) => Printer.Factor(scaled);

    protected override string Data(Datum datum) => datum.Type.IsPlain ? Printer.Print(datum) : Printer.Silently(datum);

    protected void WriteStreamed(Statement statement, Local local)
    {
        List<string> constants = [];
        if (Streaming.ValueOf(statement) is { } value)
            Stream(value, null, streaming.IsNegated(local), constants);
        if (statement is Let && streaming.HasConstant(local))
            Code.Verbatim($"double {Printer.Print(local)} = {Total(constants)};");
        else if (constants.Count > 0)
            Code.Verbatim($"{Printer.Print(local)} = {Total(statement is Accumulate ? [Printer.Print(local), .. constants] : constants)};");
    }

    /// <summary>Writes the terms of a row or an objective, and gives its constant.</summary>
    protected string Stream(LinearNode value)
    {
        List<string> constants = [];
        Stream(value, null, false, constants);
        return Total(constants);
    }

    protected virtual void Stream(LinearNode node, string? scale, bool isNegated, List<string> constants)
    {
        (string sign, string times) = (isNegated ? "-" : "", scale is null ? "" : scale + " * ");
        switch (node)
        {
            case StoredTerm { Holder: Boxed boxed }:
                Stream(boxed.Value, scale, isNegated, constants);
                break;
            case StoredTerm { Holder: Local local } when streaming.HasConstant(local):
                constants.Add(times + Printer.Print(local));
                break;
            case DataTerm { Value: not Literal { IsZero: true } } datum:
                constants.Add(sign + times + Number(datum.Value));
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Stream(part.Value, scale, isNegated != part.IsNegated, constants);
                break;
            case Scaled scaled:
                Stream(scaled.Operand, Product(scale, scaled, isShared: scaled.Operand is Addition or StoredTerm), isNegated, constants);
                break;
        }
    }

    protected void WriteKey(Level level, int log)
    {
        if (level.Key is { } key)
            Code.Verbatim($"{Loader}.Names.Key({CodeWriter.Number(log)}, {Printer.Silently(key)});");
    }

    /// <summary>A long chain is added up in statements, which the compiler needs no deep recursion for.</summary>
    private string Total(List<string> constants)
    {
        if (constants.Count <= 2)
            return constants is [var first, var second] ? $"{Known.Services}.Limits.Sum({first}, {second})" : constants.FirstOrDefault() ?? "0";

        string total = Names.Take("constant");
        Code.Verbatim($"double {total} = {constants[0]};");
        constants.Skip(1).ToList().ForEach(constant => Code.Verbatim($"{total} = {Total([total, constant])};"));
        return total;
    }
}
