using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The cheapest way to serve markets from plants.</summary>
[LinearProgram]
public sealed partial class Transport
{
    public const int Plants = 5, Markets = 8;

    public double[] Supply { get; } = new double[Plants];
    public double[] Demand { get; } = new double[Markets];
    public double[,] Cost { get; } = new double[Plants, Markets];

    [Variable] public double[,] Ship { get; } = new double[Plants, Markets];

    [Constraint] bool WithinSupply => All(Plants, p => Sum(Markets, m => Ship[p, m]) <= Supply[p]);
    [Constraint] bool MeetsDemand => All(Markets, m => Sum(Plants, p => Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(Plants, p => Sum(Markets, m => Cost[p, m] * Ship[p, m]));
}
