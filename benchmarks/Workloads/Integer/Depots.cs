using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>Which sites to open, and what each sends to each shop.</summary>
[LinearProgram]
public sealed partial class Depots(int sites, int shops) : ISizedModel
{
    public double[] Demand { get; } = new double[shops];
    public double[] Capacity { get; } = new double[sites];
    public double[] Rent { get; } = new double[sites];
    public double[,] Rate { get; } = new double[sites, shops];

    [Variable] public double[,] Ship { get; } = new double[sites, shops];
    [Variable] public bool[] Open { get; } = new bool[sites];

    [Constraint] bool Served => All(Demand.Length, j => Sum(Open.Length, i => Ship[i, j]) == Demand[j]);
    [Constraint] bool Room => All(Open.Length, i => Sum(Demand.Length, j => Ship[i, j]) <= (Open[i] ? Capacity[i] : 0));

    [Minimize] public double Cost => Sum(Open.Length, i => (Open[i] ? Rent[i] : 0) + Sum(Demand.Length, j => Rate[i, j] * Ship[i, j]));

    public void SetData(ReadOnlySpan<double> draw) => new DrawReader(draw).Fill(Demand).Fill(Capacity).Fill(Rent).Fill(Rate);
}
