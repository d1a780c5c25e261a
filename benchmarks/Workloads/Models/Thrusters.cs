using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The throttle settings that give a demanded force and torque for the least fuel.</summary>
[LinearProgram]
public sealed partial class Thrusters
{
    const int Count = 8;

    public double ForceX { get; set; }
    public double ForceY { get; set; }
    public double Torque { get; set; }

    [Variable(Max = 1)] public double[] Throttle { get; } = new double[Count];

    [Constraint]
    bool Surge => Throttle[0] + Throttle[1] - Throttle[2] - Throttle[3] + 0.6 * Throttle[6] - 0.6 * Throttle[7] == ForceX;

    [Constraint]
    bool Sway => 0.2 * Throttle[2] - 0.2 * Throttle[3] + Throttle[4] - Throttle[5] + 0.8 * Throttle[6] - 0.8 * Throttle[7] == ForceY;

    [Constraint]
    bool Yaw => 0.5 * Throttle[0] - 0.5 * Throttle[1] + 0.4 * Throttle[2] - 0.4 * Throttle[3]
        + 0.9 * Throttle[4] + 0.7 * Throttle[5] - 0.8 * Throttle[6] - 0.3 * Throttle[7] == Torque;

    [Minimize] public double Fuel => Sum(Count, j => (1 + j / 10.0) * Throttle[j]);
}
