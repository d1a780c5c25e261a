namespace SimplexGen.Tail;

/// <summary>Predictive control of an inverted pendulum.</summary>
[LinearProgram, Sizes(5, 15, 40)]
public sealed partial class UnstableControl : IFamily
{
    const int Size = 40;

    readonly Plant plant = new(1, 0.05, 0.98, 1);

    [Variable(Free = true)] public double[] Position { get; } = new double[Size];
    [Variable(Min = -5, Max = 5)] public double[] Velocity { get; } = new double[Size];
    [Variable(Max = 20)] public double[] Up { get; } = new double[Size];
    [Variable(Max = 20)] public double[] Down { get; } = new double[Size];

    [Constraint] bool Moves => All(Size, t => Position[t] == plant.Stay * PositionBefore(t) + plant.Carry * VelocityBefore(t));
    [Constraint] bool Speeds => All(Size, t => Velocity[t] == plant.Pull * PositionBefore(t) + plant.Keep * VelocityBefore(t) + Plant.Gain * (Up[t] - Down[t]));

    [Minimize] public double Cost => Sum(Size, t => 100 * Math.Abs(Position[t]) + 0.01 * (Up[t] + Down[t]));

    double PositionBefore(int t) => t == 0 ? plant.Position : Position[t - 1];

    double VelocityBefore(int t) => t == 0 ? plant.Velocity : Velocity[t - 1];

    public void Draw(Dice dice) => plant.Advance(Up[0] - Down[0], dice);
}
