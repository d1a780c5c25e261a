using static SimplexGen.Linear;
using static SimplexGen.Workloads.BatteryMode;

namespace SimplexGen.Workloads;

/// <summary><see cref="BatteryMode"/> with constant sizes, for which a dual simplex method is generated.</summary>
[LinearProgram]
public sealed partial class ConstantBatteryMode : ISizedModel
{
    public const int Hours = 24;

    public double[] Price { get; } = new double[Hours];
    public double Start { get; set; }

    [Variable] public double[] Charge { get; } = new double[Hours];
    [Variable] public double[] Discharge { get; } = new double[Hours];
    [Variable(Max = Size)] public double[] Level { get; } = new double[Hours];
    [Variable] public bool[] IsCharging { get; } = new bool[Hours];

    [Constraint] bool Flow => All(Hours, t => Level[t] == (t == 0 ? Start : Level[t - 1]) + (Efficiency * Charge[t]) - (Discharge[t] / Efficiency));
    [Constraint] bool In => All(Hours, t => Charge[t] <= (IsCharging[t] ? Rating : 0));
    [Constraint] bool Out => All(Hours, t => Discharge[t] <= (IsCharging[t] ? 0 : Rating));
    [Constraint] bool Refilled => Level[^1] >= Start;

    [Minimize] public double Cost => Sum(Hours, t => Price[t] * (Charge[t] - Discharge[t]));

    public void SetData(ReadOnlySpan<double> draw) => Start = new DrawReader(draw).Fill(Price).Next;
}
