using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>A matrix that is data: the cheapest mix of fourteen stocks that meets six grades.</summary>
[LinearProgram]
public sealed partial class Blend
{
    public const int Grades = 6, Stocks = 14;

    public double[] Price { get; } = new double[Stocks];
    public double[,] Content { get; } = new double[Grades, Stocks];

    [Variable(Max = 0.4)] public double[] Share { get; } = new double[Stocks];

    [Constraint] bool Graded => All(Grades, g => Sum(Stocks, s => Content[g, s] * Share[s]) >= 4.5);
    [Constraint] bool Whole => Share.Sum() == 1;

    [Minimize] public double Cost => Dot(Price, Share);
}
