using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The most valuable choice of items, within one or more capacities.</summary>
[LinearProgram]
public sealed partial class Knapsack(int items, int capacities) : ISizedModel
{
    public double[] Value { get; } = new double[items];
    public double[,] Weight { get; } = new double[capacities, items];
    public double[] Capacity { get; } = new double[capacities];

    [Variable] public bool[] Take { get; } = new bool[items];

    [Constraint] bool Fits => All(Capacity.Length, r => Sum(Take.Length, i => Take[i] ? Weight[r, i] : 0) <= Capacity[r]);

    [Maximize] public double Worth => Sum(Take.Length, i => Take[i] ? Value[i] : 0);

    public void SetData(ReadOnlySpan<double> draw) => new DrawReader(draw).Fill(Value).Fill(Weight).Fill(Capacity);
}
