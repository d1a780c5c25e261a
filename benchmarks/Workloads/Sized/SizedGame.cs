using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Game16"/> for any number of moves, which is a dense packing problem.</summary>
[LinearProgram]
public sealed partial class SizedGame(int rows, int columns) : ISizedModel
{
    public double[,] Payoff { get; } = new double[rows, columns];

    [Variable] public double[] Weight { get; } = new double[columns];

    [Constraint] bool LossLimit => All(Payoff.GetLength(0), i => Sum(Weight.Length, j => Payoff[i, j] * Weight[j]) <= 1);

    [Maximize] public double TotalWeight => Weight.Sum();

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(Payoff.Elements());
}
