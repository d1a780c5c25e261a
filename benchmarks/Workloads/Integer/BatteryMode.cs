using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>A battery that can either charge or discharge in an hour, where a price may be negative.</summary>
[LinearProgram]
public sealed partial class BatteryMode(int hours) : ISizedModel
{
    public const double Efficiency = 0.9, Rating = 5, Size = 10;

    public double[] Price { get; } = new double[hours];
    public double Start { get; set; }

    [Variable] public double[] Charge { get; } = new double[hours];
    [Variable] public double[] Discharge { get; } = new double[hours];
    [Variable(Max = Size)] public double[] Level { get; } = new double[hours];
    [Variable] public bool[] IsCharging { get; } = new bool[hours];

    [Constraint] bool Flow => All(Level.Length, t => Level[t] == (t == 0 ? Start : Level[t - 1]) + (Efficiency * Charge[t]) - (Discharge[t] / Efficiency));
    [Constraint] bool In => All(Level.Length, t => Charge[t] <= (IsCharging[t] ? Rating : 0));
    [Constraint] bool Out => All(Level.Length, t => Discharge[t] <= (IsCharging[t] ? 0 : Rating));
    [Constraint] bool Refilled => Level[^1] >= Start;

    [Minimize] public double Cost => Sum(Price.Length, t => Price[t] * (Charge[t] - Discharge[t]));

    public void SetData(ReadOnlySpan<double> draw) => Start = new DrawReader(draw).Fill(Price).Next;
}
