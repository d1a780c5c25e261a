namespace SimplexGen.Tail;

/// <summary>A battery that trades on a tariff of a few levels, with losses.</summary>
[LinearProgram, Sizes(6, 24, 106)]
public sealed partial class Storage : IFamily
{
    const int Size = 24;

    readonly double[] price = new double[Size];
    double start;

    [Variable(Max = 5)] public double[] Charge { get; } = new double[Size];
    [Variable(Max = 5)] public double[] Sell { get; } = new double[Size];
    [Variable(Max = 10)] public double[] Level { get; } = new double[Size];

    [Constraint] bool Balance => All(Size, t => Level[t] == 0.99 * (t == 0 ? start : Level[t - 1]) + 0.9 * Charge[t] - Sell[t] / 0.9);
    [Constraint] bool Refilled => Level[Size - 1] >= start;

    [Minimize] public double Cost => Sum(Size, t => price[t] * (Charge[t] - Sell[t]));

    public void Draw(Dice dice)
    {
        start = dice.Whole(0, 10);
        for (int t = 0; t < Size; t++)
            price[t] = dice.Pick(-10, 0, 20, 20, 40, 90);
    }
}
