namespace SimplexGen.Tail;

/// <summary>A dense product mix with more limits than products.</summary>
[LinearProgram, Sizes(8, 40, 160)]
public sealed partial class TallPacking : IFamily
{
    const int Size = 40;
    const int Products = Size * 5 / 8;

    readonly double[,] use = new double[Size, Products];
    readonly double[] stock = new double[Size], profit = new double[Products];

    [Variable] public double[] Make { get; } = new double[Products];

    [Constraint] bool Fits => All(Size, i => Sum(Products, j => use[i, j] * Make[j]) <= stock[i]);

    [Maximize] public double Profit => Dot(profit, Make);

    public void Draw(Dice dice)
    {
        dice.Fill(profit, 1, 2);
        dice.Fill(stock, 50, 100);
        dice.Fill(use, 0, 1);
    }
}
