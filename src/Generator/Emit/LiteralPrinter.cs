using System.Globalization;
using System.Numerics;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes constants as C# of the right type, the same in every culture.</summary>
internal static class LiteralPrinter
{
    private static readonly BigInteger LargestDecimal = new(decimal.MaxValue);

    public static string Print(Literal literal) => literal.Type switch
    {
        { Kind: DataKind.Boolean } => literal.IsZero ? "false" : "true",
        { Code: "int" } => literal.Value.ToString(),
        { Kind: DataKind.Integer } => $"({literal.Type.Code})({literal.Value})",
        { Code: "double" } => Double(literal.ToDouble()),
        { Code: "decimal" } when BigInteger.Abs(literal.Value.Numerator) <= LargestDecimal && literal.Value.Denominator <= LargestDecimal =>
            Rational.IsInteger(literal.Value) ? $"{literal.Value}m" : $"({literal.Value.ToString().Replace("/", "m / ")}m)",
        { Code: Known.Rational } when literal.Infinity == 0 => Exact(literal.Value),
        _ => $"({literal.Type.Code})({Double(literal.ToDouble())})",
    };

    public static string Double(double value)
    {
        if (double.IsInfinity(value))
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";

        if (value == (int)value)
            return CodeWriter.Number((int)value) + ".0";

        // "R" is neither shortest nor always right on .NET Framework, which Visual Studio's compiler runs on.
        string text = ((string[])["G15", "G16", "G17"]).Select(format => value.ToString(format, CultureInfo.InvariantCulture))
            .First(candidate => double.TryParse(candidate, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) && parsed == value);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    public static string Exact(Rational value) => BigInteger.Abs(value.Numerator) <= long.MaxValue && value.Denominator <= long.MaxValue
        ? $"new {Known.Rational}({value.Numerator.ToString(CultureInfo.InvariantCulture)}, {value.Denominator.ToString(CultureInfo.InvariantCulture)})"
        : $"{Known.Rational}.Parse(\"{value}\")";
}
