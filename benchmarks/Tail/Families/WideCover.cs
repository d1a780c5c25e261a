namespace SimplexGen.Tail;

/// <summary>A diet with twice as many foods as needs, each of them limited.</summary>
[LinearProgram, Sizes(6, 32, 160)]
public sealed partial class WideCover : IFamily
{
    const int Size = 16;
    const int Foods = 2 * Size;

    readonly double[,] content = new double[Size, Foods];
    readonly double[] need = new double[Size], price = new double[Foods];

    [Variable(Max = 40.0 / Size)] public double[] Buy { get; } = new double[Foods];

    [Constraint] bool Enough => All(Size, i => Sum(Foods, j => content[i, j] * Buy[j]) >= need[i]);

    [Minimize] public double Cost => Dot(price, Buy);

    public void Draw(Dice dice)
    {
        dice.Fill(price, 1, 2);
        dice.Fill(need, 10, 20);
        dice.Fill(content, 0, 1);
    }
}
