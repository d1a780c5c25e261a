using SimplexGen;
using static SimplexGen.Linear;

/// <summary>How hard to fire each of eight thrusters, to give a craft the force and torque it asks for on the least fuel.</summary>
[LinearProgram]
public partial class Allocation
{
    public const int Thrusters = 8;

    // What each thruster gives at full throttle.
    static ReadOnlySpan<double> Forward => [1, 1, -1, -1, 0, 0, .6, -.6];
    static ReadOnlySpan<double> Sideways => [0, 0, .2, -.2, 1, -1, .8, -.8];
    static ReadOnlySpan<double> Turning => [.5, -.5, .4, -.4, .9, .7, -.8, -.3];

    public double ForceX { get; set; }
    public double ForceY { get; set; }
    public double Torque { get; set; }

    /// <summary>How much of its throttle each thruster has left: 0 once it has failed.</summary>
    public double[] Health { get; } = [1, 1, 1, 1, 1, 1, 1, 1];

    [Variable] public double[] Throttle { get; } = new double[Thrusters];

    [Constraint] bool Available => All(Thrusters, j => Throttle[j] <= Health[j]);
    [Constraint] bool GivesForceX => Dot(Forward, Throttle) == ForceX;
    [Constraint] bool GivesForceY => Dot(Sideways, Throttle) == ForceY;
    [Constraint] bool GivesTorque => Dot(Turning, Throttle) == Torque;

    [Minimize] public double Fuel => Sum(Thrusters, j => (1 + j / 10.0) * Throttle[j]);
}
