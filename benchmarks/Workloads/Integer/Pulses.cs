using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>Thrusters that are either off, or on for at least a shortest pulse.</summary>
[LinearProgram]
public sealed partial class Pulses(int thrusters, int axes) : ISizedModel
{
    public const double Shortest = 0.2;

    public double[] FuelRate { get; } = new double[thrusters];
    public double[,] Effect { get; } = new double[axes, thrusters];
    public double[] Wanted { get; } = new double[axes];

    [Variable] public double[] Burn { get; } = new double[thrusters];
    [Variable] public bool[] On { get; } = new bool[thrusters];

    [Constraint] bool Longest => All(On.Length, j => Burn[j] <= (On[j] ? 1 : 0));
    [Constraint] bool Pulse => All(On.Length, j => Burn[j] >= (On[j] ? Shortest : 0));
    [Constraint] bool Push => All(Wanted.Length, k => Sum(Burn.Length, j => Effect[k, j] * Burn[j]) == Wanted[k]);

    [Minimize] public double Fuel => Dot(FuelRate, Burn);

    public void SetData(ReadOnlySpan<double> draw) => new DrawReader(draw).Fill(FuelRate).Fill(Effect).Fill(Wanted);
}
