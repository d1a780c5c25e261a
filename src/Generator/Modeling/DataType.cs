namespace SimplexGen.Generator.Modeling;

internal enum DataKind
{
    Boolean,
    Integer,
    Real,
    Other,

    /// <summary>A linear expression that has been stored.</summary>
    Linear,

    /// <summary>Rows that have been stored, and not yet required.</summary>
    Truth,

    /// <summary>A list that the generated code keeps for itself.</summary>
    Buffer,
}

/// <summary>The C# type of a datum. <paramref name="Code"/> names it from anywhere.</summary>
internal sealed record DataType(DataKind Kind, string Code, int Bits = 0, bool IsSigned = true)
{
    public static readonly DataType Boolean = new(DataKind.Boolean, "bool");
    public static readonly DataType Int = new(DataKind.Integer, "int", 32);
    public static readonly DataType Long = new(DataKind.Integer, "long", 64);
    public static readonly DataType Double = new(DataKind.Real, "double");
    public static readonly DataType Float = new(DataKind.Real, "float");
    public static readonly DataType Decimal = new(DataKind.Real, "decimal");
    public static readonly DataType Rational = new(DataKind.Real, "global::SimplexGen.Rational");
    public static readonly DataType Linear = new(DataKind.Linear, "global::SimplexGen.CompilerServices.StoredSum");
    public static readonly DataType Truth = new(DataKind.Truth, "global::SimplexGen.CompilerServices.StoredRows");
    public static readonly DataType Void = new(DataKind.Other, "void");

    /// <summary>The type of a value that the generated code declares with <c>var</c>.</summary>
    public static readonly DataType Inferred = new(DataKind.Other, "var") { IsNameable = false };

    /// <summary>An enum counts as the integer beneath it, so that it can index and be compared at compile time.</summary>
    public bool IsEnum { get; init; }

    /// <summary>False for an anonymous type, and for one that the generated file can't see.</summary>
    public bool IsNameable { get; init; } = true;

    public bool IsNumber => Kind is DataKind.Integer or DataKind.Real && !IsEnum;

    /// <summary>Whether constants of it are worked out at compile time.</summary>
    public bool IsPlain => Kind is DataKind.Boolean or DataKind.Integer or DataKind.Real;

    public bool HoldsVariables => Kind is DataKind.Linear or DataKind.Truth;

    public static DataType BufferOf(DataType item) => new(DataKind.Buffer, $"global::System.Collections.Generic.List<{item.Code}>");
}
