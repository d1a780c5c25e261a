namespace SimplexGen.Generator.Modeling;

internal enum DataKind
{
    Boolean,
    Integer,
    Real,
    Other,
}

/// <summary>The C# type of a datum. <paramref name="Code"/> names it from anywhere.</summary>
internal sealed record DataType(DataKind Kind, string Code, int Bits = 0, bool IsSigned = true)
{
    public static readonly DataType Boolean = new(DataKind.Boolean, "bool");
    public static readonly DataType Int = new(DataKind.Integer, "int", 32);
    public static readonly DataType Double = new(DataKind.Real, "double");
    public static readonly DataType Float = new(DataKind.Real, "float");
    public static readonly DataType Decimal = new(DataKind.Real, "decimal");
    public static readonly DataType Rational = new(DataKind.Real, "global::SimplexGen.Rational");

    public bool IsNumber => Kind is DataKind.Integer or DataKind.Real;
}
