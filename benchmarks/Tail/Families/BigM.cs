namespace SimplexGen.Tail;

/// <summary>Depots that open by degrees, with a big M on each route and a huge price on unmet demand.</summary>
[LinearProgram, Sizes(2, 5, 8)]
public sealed partial class BigM : IFamily
{
    const int Size = 4;
    const int Shops = 2 * Size;

    readonly double[,] rate = new double[Size, Shops];
    readonly double[] rent = new double[Size], capacity = new double[Size], demand = new double[Shops];
    double big, penalty;

    [Variable(Max = 1)] public double[] Open { get; } = new double[Size];
    [Variable] public double[,] Ship { get; } = new double[Size, Shops];
    [Variable] public double[] Unmet { get; } = new double[Shops];

    [Constraint] bool Served => All(Shops, j => Sum(Size, i => Ship[i, j]) + Unmet[j] == demand[j]);
    [Constraint] bool Room => All(Size, i => Sum(Shops, j => Ship[i, j]) <= capacity[i]);
    [Constraint] bool Switched => All(Size, i => All(Shops, j => Ship[i, j] <= big * Open[i]));

    [Minimize] public double Cost => Dot(rent, Open) + Sum(Size, i => Sum(Shops, j => rate[i, j] * Ship[i, j])) + penalty * Unmet.Sum();

    public void Draw(Dice dice)
    {
        (big, penalty) = (dice.PowerOfTen(4, 10), dice.PowerOfTen(4, 10));
        dice.Fill(rent, 200, 600);
        dice.Fill(capacity, 20, 70);
        dice.Fill(demand, 5, 35);
        dice.Fill(rate, 1, 10);
    }
}
