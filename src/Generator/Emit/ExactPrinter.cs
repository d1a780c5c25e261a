using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes data as exact amounts: constants as they were typed, and each read of the user's data announced to the
/// <paramref name="watch"/>, which names it if it goes wrong.
/// </summary>
internal sealed class ExactPrinter(Model model, NameScope names, string watch, Formulas formulas) : DataPrinter(model, names)
{
    private const int MostIndexesShown = 4;

    /// <summary>A message shows locals by their definitions, as far as these keep it short.</summary>
    private const int MostLocalsOpened = 6, LargestDefinitionShown = 12;

    private readonly NameScope names = names;
    private readonly Dictionary<int, string> twins = [];

    /// <summary>The datum that has been announced as a whole, and so need not be as a part.</summary>
    private Datum? announced;

    private bool isSilent;

    public static string Exactly(Literal literal) => literal switch
    {
        { Infinity: not 0 } => Known.Amount + (literal.Infinity > 0 ? ".PlusInfinity" : ".MinusInfinity"),
        _ => Rational.IsInteger(literal.Value) && Rational.Abs(literal.Value) <= int.MaxValue ? literal.Value.ToString() : LiteralPrinter.Exact(literal.Value),
    };

    /// <summary>A real local that holds a formula has a second one beside it, with the exact value.</summary>
    public string? TwinOf(Local local) => local.Type.Kind != DataKind.Real || !formulas.Includes(local) ? null
        : twins.TryGetValue(local.Id, out string? name) ? name : twins[local.Id] = names.Take(Print(local) + "Exactly");

    public string Amount(Datum datum) => datum switch
    {
        Literal literal => Exactly(literal),
        Cast { Type.Kind: DataKind.Real, Operand.Type.IsNumber: true } cast when formulas.Includes(cast) || cast.Type == DataType.Rational || cast.Operand.Type.Kind == DataKind.Integer =>
            Amount(cast.Operand),
        Choice choice => $"({Watched(choice.Condition)} ? {Typed(choice.WhenTrue)} : {Typed(choice.WhenFalse)})",
        Pick { Type.Kind: DataKind.Real } pick => $"({Switch(pick, Typed)})",
        { Type.Kind: DataKind.Real } when formulas.Includes(datum) =>
            datum is Local || datum.Type == DataType.Rational ? Formula(datum) : $"{Known.Amount}.Of({Formula(datum)}, (double){Operand(datum)})",
        { Type.Code: "int" } when formulas.Includes(datum) => Operand(datum),
        { Type.Code: "double" or "float" } => Announce(datum, "Number", () => Print(datum)),
        _ => Announce(datum, "Exact", () => Widened(datum)),
    };

    /// <summary>An amount that is of that type before any conversion, as an operator needs.</summary>
    public string Typed(Datum datum) => Amount(datum) is var amount && amount.StartsWith(watch + ".", StringComparison.Ordinal) ? amount : $"({Known.Amount})({amount})";

    /// <summary>An index, a key, a condition or a number that is kept.</summary>
    public string Watched(Datum datum) => MayFail(datum) ? Announce(datum, datum is Access { Type.Code: "double" } ? "Part" : "Value", () => Print(datum)) : Print(datum);

    /// <summary>The statement that announces what can't be passed through a generic method, or null if it can't fail.</summary>
    public string? Step(Datum datum) => MayFail(datum) ? $"{watch}.Step({Place(datum)});" : null;

    /// <summary>For code that has been announced as a statement, or that was read before.</summary>
    public string Silently(Datum datum)
    {
        (bool wasSilent, isSilent) = (isSilent, true);
        string code = Print(datum);
        isSilent = wasSilent;
        return code;
    }

    protected override string Read(Access access, Func<string> print) =>
        access.Type == DataType.Double && !isSilent && !ReferenceEquals(access, announced) ? Announce(access, "Part", print) : print();

    private static bool MayFail(Datum datum) => Walk.Within(datum).Any(static part => part is Access or BufferItem or Pick or Binary { Operator: "/" or "%" });

    /// <summary>An index is shown even where its own condition fails, so it must not be able to throw.</summary>
    private static bool IsSafeAnywhere(Datum index) => index switch
    {
        Literal or Local => true,
        DataSum { IsChecked: false } sum => sum.Parts.All(static part => IsSafeAnywhere(part.Value)),
        Binary { IsChecked: false } binary => IsSafeAnywhere(binary.Left) && (binary.Operator is "/" or "%" ? binary.Right is Literal { Value.Sign: > 0 } : IsSafeAnywhere(binary.Right)),
        _ => false,
    };

    private string Formula(Datum datum) => datum switch
    {
        Local { Type.Kind: DataKind.Real } local => TwinOf(local)!,
        DataSum { Type.Kind: DataKind.Real } sum => $"({string.Concat(sum.Parts.Select((part, position) => (part.IsNegated ? " - " : position == 0 ? "" : " + ") + Formula(part.Value))).TrimStart()})",
        Binary { Type.Kind: DataKind.Real } binary => $"({Formula(binary.Left)} {binary.Operator} {Formula(binary.Right)})",
        Unary { Type.Kind: DataKind.Real } unary => $"(-{Formula(unary.Operand)})",
        _ => Typed(datum),
    };

    private string Widened(Datum datum) => datum.Type switch
    {
        { Code: "ulong" } => $"(global::System.Numerics.BigInteger){Operand(datum)}",
        { Kind: DataKind.Integer } => $"(long){Operand(datum)}",
        _ => Print(datum),
    };

    private string Announce(Datum datum, string ending, Func<string> print)
    {
        string place = Place(datum);
        announced = datum;
        return $"{watch}.At({place}).{ending}({print()})";
    }

    /// <summary>A format for the datum in the user's own names, then the indexes that fill it.</summary>
    private string Place(Datum datum)
    {
        (List<string> indexes, int opened, Readable readable) = ([], 0, null!);
        string? Shown(Datum part)
        {
            bool isIndex = part is not Literal && part.Type == DataType.Int && !ReferenceEquals(part, datum) && IsSafeAnywhere(part);
            if (isIndex && indexes.Count < MostIndexesShown)
            {
                indexes.Add(Silently(part));
                return Readable.Hole(indexes.Count - 1);
            }

            return part is Local local && formulas.DefinitionOf(local) is { Size: <= LargestDefinitionShown } value and not NewBuffer && opened++ < MostLocalsOpened
                ? ReferenceEquals(part, datum) ? readable.Of(value) : readable.Operand(value)
                : null;
        }

        readable = new Readable(Shown);
        return string.Join(", ", indexes.Prepend(CodeWriter.Quote(readable.Of(datum))));
    }
}
