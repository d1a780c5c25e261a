using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Thrusters"/> for any layout.</summary>
[LinearProgram]
public sealed partial class SizedThrusters(double[,] effect, double[] burn) : ISizedModel
{
    public double[] Demand { get; } = new double[effect.GetLength(0)];

    [Variable(Max = 1)] public double[] Throttle { get; } = new double[burn.Length];

    [Constraint] bool Met => All(Demand.Length, a => Sum(Throttle.Length, j => effect[a, j] * Throttle[j]) == Demand[a]);

    [Minimize] public double Fuel => Dot(burn, Throttle);

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(Demand);
}
