namespace SimplexGen.Tail;

/// <summary>A blend in which each row, each variable and the cost has a unit of its own, from nano to giga.</summary>
[LinearProgram, Sizes(5, 24, 120)]
public sealed partial class EngineeringUnits : IFamily
{
    const int Size = 12;
    const int Parts = 2 * Size;

    readonly double[,] content = new double[Size, Parts];
    readonly double[] least = new double[Size], most = new double[Size], price = new double[Parts], unit = new double[Parts], recipe = new double[Parts];

    [Variable] public double[] Use { get; } = new double[Parts];

    [Constraint] bool InRange => All(Size, i => least[i] <= Amount(i) && Amount(i) <= most[i]);

    [Minimize] public double Cost => Dot(price, Use);

    double Amount(int i) => Sum(Parts, j => content[i, j] * Use[j]);

    public void Draw(Dice dice)
    {
        double money = Prefix(dice);
        dice.Fill(recipe, 0, 1);
        for (int j = 0; j < Parts; j++)
        {
            unit[j] = Prefix(dice);
            price[j] = dice.Uniform(1, 2) * money * unit[j];
        }

        for (int i = 0; i < Size; i++)
        {
            (double measure, double amount) = (Prefix(dice), 0);
            for (int j = 0; j < Parts; j++)
            {
                double share = Math.Max(dice.Uniform(-1, 1), 0);
                content[i, j] = share * measure * unit[j];
                amount += share * recipe[j] * measure;
            }

            (least[i], most[i]) = (0.9 * amount, 1.1 * amount);
        }
    }

    static double Prefix(Dice dice) => dice.Pick(1e-9, 1e-6, 1e-3, 1, 1, 1e3, 1e6, 1e9);
}
