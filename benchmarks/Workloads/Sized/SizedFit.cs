using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Fit"/> for any curves and readings.</summary>
[LinearProgram]
public sealed partial class SizedFit(double[,] curves) : ISizedModel
{
    public double[] Reading { get; } = new double[curves.GetLength(0)];

    [Variable(Free = true)] public double[] Coefficient { get; } = new double[curves.GetLength(1)];
    [Variable] public double Miss { get; private set; }

    double Curve(int i) => Sum(Coefficient.Length, k => curves[i, k] * Coefficient[k]);

    [Constraint] bool Within => All(Reading.Length, i => Curve(i) - Miss <= Reading[i] && Curve(i) + Miss >= Reading[i]);

    [Minimize] public double WorstMiss => Miss;

    public void SetData(ReadOnlySpan<double> draw) => draw.CopyTo(Reading);
}
