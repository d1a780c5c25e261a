namespace SimplexGen.Tail;

/// <summary>A diet whose cost is held at or just below its least, while its bulk is minimised.</summary>
[LinearProgram, Sizes(6, 30, 100)]
public sealed partial class Budget : IFamily
{
    const int Size = 12;
    const int Foods = 2 * Size;

    readonly double[,] content = new double[Size, Foods];
    readonly double[] need = new double[Size], price = new double[Foods], bulk = new double[Foods];
    double budget = double.PositiveInfinity;
    Budget? unlimited;

    [Variable] public double[] Buy { get; } = new double[Foods];

    [Constraint] bool Enough => All(Size, i => Sum(Foods, j => content[i, j] * Buy[j]) >= need[i]);
    [Constraint] bool Affordable => Dot(price, Buy) <= budget;

    [Minimize] public double Bulk => Dot(bulk, Buy);

    public void Draw(Dice dice)
    {
        dice.Fill(price, 1, 2);
        dice.Fill(bulk, 1, 2);
        dice.Fill(need, 10, 20);
        dice.Fill(content, 0, 1);

        unlimited ??= new();
        price.CopyTo(unlimited.bulk, 0);
        need.CopyTo(unlimited.need, 0);
        Array.Copy(content, unlimited.content, content.Length);
        budget = unlimited.Resolve().Objective * dice.Pick(1.01, 1, 1 - 1e-14, 1 - 1e-9, 0.999);
    }
}
