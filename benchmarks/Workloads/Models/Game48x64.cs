using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The column player's best strategy in a zero-sum game of 48 by 64 moves, scaled by the game's value.</summary>
[LinearProgram]
public sealed partial class Game48x64
{
    const int Rows = 48, Columns = 64;

    public double[,] Payoff { get; } = new double[Rows, Columns];

    [Variable] public double[] Weight { get; } = new double[Columns];

    [Constraint] bool LossLimit => All(Rows, i => Sum(Columns, j => Payoff[i, j] * Weight[j]) <= 1);

    [Maximize] public double TotalWeight => Sum(Columns, j => Weight[j]);
}
