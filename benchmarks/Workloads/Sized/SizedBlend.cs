using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Blend"/> for any grades and stocks.</summary>
[LinearProgram]
public sealed partial class SizedBlend(int grades, int stocks, double least) : ISizedModel
{
    public double[] Price { get; } = new double[stocks];
    public double[,] Content { get; } = new double[grades, stocks];

    [Variable(Max = 0.4)] public double[] Share { get; } = new double[stocks];

    [Constraint] bool Graded => All(Content.GetLength(0), g => Sum(Share.Length, s => Content[g, s] * Share[s]) >= least);
    [Constraint] bool Whole => Share.Sum() == 1;

    [Minimize] public double Cost => Dot(Price, Share);

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Price.Length].CopyTo(Price);
        draw[Price.Length..].CopyTo(Content.Elements());
    }
}
