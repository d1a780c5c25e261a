using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes data as doubles, for a loader. A variable is NaN while data is read, and a NaN that reaches a row is found there. Any
/// other read of a double is tested where it stands.
/// </summary>
internal sealed class RoundedPrinter(Model model, NameScope names) : DataPrinter(model, names)
{
    private readonly HashSet<Access> reachingRow = new(ByReference<Access>.Instance);
    private readonly bool hasIntegers = model.HasIntegers;
    private bool isSilent;

    /// <summary>A coefficient or a limit, fit to be an operand. A constant is the nearest double to what was typed.</summary>
    public string Number(Datum datum)
    {
        reachingRow.UnionWith(Walk.All([datum], static node => node is DataSum or Unary or Binary { Operator: "*" or "/" }).OfType<Access>());
        string code = Operand(datum is Literal exact ? new Literal(DataType.Double, exact.Value, exact.Infinity) : ConstantFolder.Convert(datum, DataType.Double));
        reachingRow.Clear();
        return code;
    }

    /// <summary>An integer may cancel a huge constant exactly, and what is left must not have been rounded away.</summary>
    public string Factor(Scaled scaled) =>
        hasIntegers && scaled is { Divides: false, Operand: not VariableTerm } ? $"{Known.Loader}.Moderate({Number(scaled.Factor)})" : Number(scaled.Factor);

    /// <summary>For code that can't be passed through a method, or that was read before.</summary>
    public string Silently(Datum datum)
    {
        isSilent = true;
        string code = Print(datum);
        isSilent = false;
        return code;
    }

    protected override string Read(Access access, Func<string> print) =>
        access.Type == DataType.Double && !isSilent && !reachingRow.Contains(access) ? $"{Known.Loader}.Known({print()})" : print();
}
