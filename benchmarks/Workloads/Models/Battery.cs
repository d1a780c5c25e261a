using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>A day of charging and discharging a battery against hourly prices.</summary>
[LinearProgram]
public sealed partial class Battery
{
    public const int Hours = 24;
    const double Efficiency = 0.95;

    public double[] Price { get; } = new double[Hours];
    public double StartLevel { get; set; }

    [Variable(Max = 3)] public double[] Charge { get; } = new double[Hours];
    [Variable(Max = 3)] public double[] Discharge { get; } = new double[Hours];
    [Variable(Max = 10)] public double[] Level { get; } = new double[Hours];

    double LevelBefore(int t) => t == 0 ? StartLevel : Level[t - 1];

    [Constraint] bool Balance => All(Hours, t => Level[t] == LevelBefore(t) + Efficiency * Charge[t] - Discharge[t] / Efficiency);

    [Minimize] public double Bill => Sum(Hours, t => Price[t] * (Charge[t] - Discharge[t]));
}
