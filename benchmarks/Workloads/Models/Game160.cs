using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Game16"/> with as many rows as an unrolled solver can have.</summary>
[LinearProgram]
public sealed partial class Game160 : ISizedModel
{
    const int Rows = 160, Columns = 160;

    public double[,] Payoff { get; } = new double[Rows, Columns];

    [Variable] public double[] Weight { get; } = new double[Columns];

    [Constraint] bool LossLimit => All(Rows, i => Sum(Columns, j => Payoff[i, j] * Weight[j]) <= 1);

    [Maximize] public double TotalWeight => Sum(Columns, j => Weight[j]);

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(Payoff.Elements());
}
