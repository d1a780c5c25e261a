namespace SimplexGen.Tail;

/// <summary>A game whose payoffs are only -1, 0 and 1.</summary>
[LinearProgram, Sizes(5, 30, 159)]
public sealed partial class Game : IFamily
{
    const int Size = 20;

    readonly double[,] payoff = new double[Size, Size];

    [Variable] public double[] Play { get; } = new double[Size];
    [Variable(Free = true)] public double Worth { get; private set; }

    [Constraint] bool Mixed => Play.Sum() == 1;
    [Constraint] bool Safe => All(Size, reply => Sum(Size, move => payoff[reply, move] * Play[move]) >= Worth);

    [Maximize] public double Value => Worth;

    public void Draw(Dice dice)
    {
        for (int cell = 0; cell < payoff.Length; cell++)
            payoff[cell / Size, cell % Size] = dice.Whole(-1, 1);
    }
}
