namespace SimplexGen.Tail;

/// <summary>Transport with equalities on both sides, one of them redundant, and amounts in tenths, whose totals agree only to rounding.</summary>
[LinearProgram, Sizes(3, 7, 12)]
public sealed partial class BalancedTransport : IFamily
{
    const int Size = 5;
    const int Markets = 2 * Size;

    readonly double[,] profit = new double[Size, Markets];
    readonly double[] supply = new double[Size], demand = new double[Markets];

    [Variable] public double[,] Ship { get; } = new double[Size, Markets];

    [Constraint] bool Sent => All(Size, i => Sum(Markets, j => Ship[i, j]) == supply[i]);
    [Constraint] bool Received => All(Markets, j => Sum(Size, i => Ship[i, j]) == demand[j]);

    [Maximize] public double Profit => Sum(Size, i => Sum(Markets, j => profit[i, j] * Ship[i, j]));

    public void Draw(Dice dice)
    {
        Array.Clear(supply);
        for (int market = 0; market < Markets; market++)
        {
            demand[market] = dice.Whole(0, 6) / 10.0;
            supply[dice.Whole(0, Size - 1)] += demand[market];
        }

        for (int cell = 0; cell < profit.Length; cell++)
            profit[cell / Markets, cell % Markets] = dice.Whole(-2, 7) / 10.0;
    }
}
