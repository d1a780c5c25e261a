using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>Free variables: the parabola whose worst miss of twelve readings is least.</summary>
[LinearProgram]
public sealed partial class Fit
{
    public const int Readings = 12;

    public double[] Reading { get; } = new double[Readings];

    [Variable(Free = true)] public double[] Coefficient { get; } = new double[3];
    [Variable] public double Miss { get; private set; }

    double Curve(int i) => Coefficient[0] + i / 4.0 * Coefficient[1] + i * i / 16.0 * Coefficient[2];

    [Constraint] bool Within => All(Readings, i => Curve(i) - Miss <= Reading[i] && Curve(i) + Miss >= Reading[i]);

    [Minimize] public double WorstMiss => Miss;
}
