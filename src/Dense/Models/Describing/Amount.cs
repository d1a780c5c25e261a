using System.ComponentModel;
using System.Numerics;

namespace SimplexGen.CompilerServices;

/// <summary>
/// An exact number; or an infinite one, which is allowed in a limit only; or what has no value, which is a fault only
/// once it reaches a row. It remembers the datum that could be to blame.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Amount : IAdditionOperators<Amount, Amount, Amount>, IMultiplyOperators<Amount, Amount, Amount>
{
    /// <summary>Stands in the place of the sign of an infinity.</summary>
    private const int Undefined = 2;

    /// <summary>A local that is multiplied at each turn of a loop is rounded past this many bits.</summary>
    private const int MostBitsKept = 4096;

    private readonly int kind;

    internal Amount(Rational value, int infinity = 0, object? source = null) => (Value, kind, Source) = (value, infinity, source);

    public static Amount PlusInfinity => new(0, 1, "a constant");

    public static Amount MinusInfinity => new(0, -1, "a constant");

    internal Rational Value { get; }

    /// <summary>The datum that it came from, or the fault if it has no value. Its text is made only when it is shown.</summary>
    internal object? Source { get; }

    internal int Infinity => kind == Undefined ? throw new InvalidModelDataException((string)Source!) : kind;

    internal int Sign => kind != 0 ? kind : Value.Sign;

    public static implicit operator Amount(int value) => new(value);

    public static implicit operator Amount(Rational value) => new(value);

    public static Amount operator -(Amount amount) => amount.kind == Undefined ? amount : new(-amount.Value, -amount.kind, amount.Source);

    public static Amount operator +(Amount left, Amount right) => (left.kind, right.kind) switch
    {
        (0, 0) => new(left.Value + right.Value, 0, left.Source ?? right.Source),
        (0, _) or (_, Undefined) => right,
        _ when left.kind == -right.kind => Fault($"{left.Source} and {right.Source} are both infinite, and their difference is not a number."),
        _ => left,
    };

    public static Amount operator -(Amount left, Amount right) => left + -right;

    public static Amount operator *(Amount left, Amount right)
    {
        if (left.kind == 0 && right.kind == 0)
            return new(left.Value * right.Value, 0, right.Source is not null && (left.Source is null || right.Sign <= 0) ? right.Source : left.Source);
        if (left.kind == Undefined || right.kind == Undefined)
            return left.kind == Undefined ? left : right;

        object? source = left.kind != 0 ? left.Source : right.Source;
        return left.Sign * right.Sign is not 0 and int sign ? new(0, sign, source) : Fault($"{source} is infinite and is multiplied by zero.");
    }

    public static Amount operator /(Amount left, Amount right) => right switch
    {
        { kind: Undefined } => right,
        { Sign: 0 } => Fault($"{right.Source ?? "a datum"} is zero, and the model divides by it."),
        { kind: 0 } => left * new Amount(1 / right.Value, 0, right.Source),
        _ => left * 0,
    };

    /// <summary>The exact value of arithmetic on constants and indexes, or what C# made of it where there is none or it grows long.</summary>
    public static Amount Of(Amount exact, double asRun)
    {
        if (exact.kind == 0 && exact.Value.Numerator.GetBitLength() + exact.Value.Denominator.GetBitLength() <= MostBitsKept)
            return exact;
        return double.IsFinite(asRun) ? Rational.FromDouble(asRun) : double.IsNaN(asRun) ? Fault("arithmetic on constants and indexes gives NaN.") : new(0, Math.Sign(asRun), "a constant");
    }

    /// <summary>The value, for use as a coefficient.</summary>
    internal Rational Finite() => Infinity == 0 ? Value : throw new InvalidModelDataException($"{Source} is infinite, which only a limit may be.");

    private static Amount Fault(string message) => new(0, Undefined, message);
}
