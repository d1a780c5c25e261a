using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Knapsack"/> with constant sizes, for which a dual simplex method is generated.</summary>
[LinearProgram]
public sealed partial class ConstantKnapsacks : ISizedModel
{
    public const int Items = 20, Capacities = 5;

    public double[] Value { get; } = new double[Items];
    public double[,] Weight { get; } = new double[Capacities, Items];
    public double[] Capacity { get; } = new double[Capacities];

    [Variable] public bool[] Take { get; } = new bool[Items];

    [Constraint] bool Fits => All(Capacities, r => Sum(Items, i => Take[i] ? Weight[r, i] : 0) <= Capacity[r]);

    [Maximize] public double Worth => Sum(Items, i => Take[i] ? Value[i] : 0);

    public void SetData(ReadOnlySpan<double> draw) => new DrawReader(draw).Fill(Value).Fill(Weight).Fill(Capacity);
}
