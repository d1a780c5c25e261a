using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Battery"/> for any number of steps.</summary>
[LinearProgram]
public sealed partial class SizedBattery(int steps, double efficiency) : ISizedModel
{
    public double[] Price { get; } = new double[steps];
    public double StartLevel { get; set; }

    [Variable(Max = 3)] public double[] Charge { get; } = new double[steps];
    [Variable(Max = 3)] public double[] Discharge { get; } = new double[steps];
    [Variable(Max = 10)] public double[] Level { get; } = new double[steps];

    double LevelBefore(int t) => t == 0 ? StartLevel : Level[t - 1];

    [Constraint] bool Balance => All(Price.Length, t => Level[t] == LevelBefore(t) + efficiency * Charge[t] - Discharge[t] / efficiency);

    [Minimize] public double Bill => Sum(Price.Length, t => Price[t] * (Charge[t] - Discharge[t]));

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..^1].CopyTo(Price);
        StartLevel = draw[^1];
    }
}
