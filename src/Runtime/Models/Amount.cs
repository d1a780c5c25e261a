using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>An exact number, or an infinite one, which is allowed in a limit only and so remembers where it came from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Amount
{
    private readonly string? source;

    internal Amount(Rational value, int infinity = 0, string? source = null) => (Value, Infinity, this.source) = (value, infinity, source);

    public static Amount PlusInfinity => new(0, 1, "a constant");

    public static Amount MinusInfinity => new(0, -1, "a constant");

    internal Rational Value { get; }

    internal int Infinity { get; }

    private int Sign => Infinity != 0 ? Infinity : Value.Sign;

    public static implicit operator Amount(int value) => new(value);

    public static implicit operator Amount(Rational value) => new(value);

    public static Amount operator -(Amount amount) => new(-amount.Value, -amount.Infinity, amount.source);

    public static Amount operator +(Amount left, Amount right) => (left.Infinity, right.Infinity) switch
    {
        (0, 0) => new(left.Value + right.Value),
        (0, _) => right,
        _ when left.Infinity == -right.Infinity => throw new InvalidModelDataException($"{left.source} and {right.source} are both infinite, and their difference is not a number."),
        _ => left,
    };

    public static Amount operator -(Amount left, Amount right) => left + -right;

    public static Amount operator *(Amount left, Amount right)
    {
        if (left.Infinity == 0 && right.Infinity == 0)
            return new(left.Value * right.Value);

        string? source = left.Infinity != 0 ? left.source : right.source;
        return left.Sign * right.Sign is not 0 and int sign
            ? new(0, sign, source)
            : throw new InvalidModelDataException($"{source} is infinite and is multiplied by zero.");
    }

    public static Amount operator /(Amount left, Amount right) => right switch
    {
        { Sign: 0 } => throw new InvalidModelDataException($"{right.source ?? "a datum"} is zero, and the model divides by it."),
        { Infinity: 0 } => left * new Amount(1 / right.Value),
        _ => left * 0,
    };

    /// <summary>The value, for use as a coefficient.</summary>
    internal Rational Finite() => Infinity == 0 ? Value : throw new InvalidModelDataException($"{source} is infinite, which only a limit may be.");
}
