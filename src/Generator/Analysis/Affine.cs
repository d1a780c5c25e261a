namespace SimplexGen.Generator.Analysis;

/// <summary>An exact linear function of the data: a constant, then a weight for each of a list of cells.</summary>
internal sealed class Affine(Rational[] weights)
{
    public Rational[] Weights { get; } = weights;

    public Rational Constant => Weights[0];

    public bool IsConstant => Weights.Skip(1).All(Rational.IsZero);

    public static Affine operator -(Affine left, Affine right) => left.Plus(-1, right);

    public static Affine Of(Rational constant, int cellCount) => new([constant, .. new Rational[cellCount]]);

    public static Affine OfCell(int position, int cellCount) => new([.. Enumerable.Range(-1, cellCount + 1).Select(index => index == position ? Rational.One : Rational.Zero)]);

    public Affine Plus(Rational factor, Affine other) => factor.Sign == 0
        ? this
        : new([.. Weights.Select((weight, index) => other.Weights[index].Sign == 0 ? weight : weight + (factor * other.Weights[index]))]);

    public Affine Times(Rational factor) => new(Array.ConvertAll(Weights, weight => weight * factor));
}
