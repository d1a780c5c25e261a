using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Mix"/> for any products and resources.</summary>
[LinearProgram]
public sealed partial class SizedMix(double[,] use) : ISizedModel
{
    public double[] Margin { get; } = new double[use.GetLength(1)];
    public double[] Stock { get; } = new double[use.GetLength(0)];

    [Variable] public double[] Make { get; } = new double[use.GetLength(1)];

    [Constraint] bool InStock => All(Stock.Length, r => Sum(Make.Length, p => use[r, p] * Make[p]) <= Stock[r]);

    [Maximize] public double Profit => Dot(Margin, Make);

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Margin.Length].CopyTo(Margin);
        draw[Margin.Length..].CopyTo(Stock);
    }
}
