namespace SimplexGen.Tail;

/// <summary>A product mix that must earn a target: just under its best profit, exactly that, or past it.</summary>
[LinearProgram, Sizes(8, 30, 100)]
public sealed partial class ProfitTarget : IFamily
{
    const int Size = 20;
    const int Products = 2 * Size;

    readonly double[,] use = new double[Size, Products];
    readonly double[] stock = new double[Size], profit = new double[Products];
    double target = double.NegativeInfinity;
    ProfitTarget? untargeted;

    [Variable] public double[] Make { get; } = new double[Products];

    [Constraint] bool Earns => Profit >= target;
    [Constraint] bool Fits => All(Size, i => Sum(Products, j => use[i, j] * Make[j]) <= stock[i]);

    [Maximize] public double Profit => Dot(profit, Make);

    public void Draw(Dice dice)
    {
        dice.Fill(profit, 1, 2);
        dice.Fill(stock, 50, 100);
        dice.Fill(use, 0, 1);

        untargeted ??= new();
        profit.CopyTo(untargeted.profit, 0);
        stock.CopyTo(untargeted.stock, 0);
        Array.Copy(use, untargeted.use, use.Length);
        target = untargeted.Resolve().Objective * dice.Pick(0.999, 1, 1 + 1e-14, 1 + 1e-12, 1 + 1e-9, 1 + 1e-6, 1.001, 1.05);
    }
}
