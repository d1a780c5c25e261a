namespace SimplexGen.Tail;

/// <summary>Predictive control of a free mass, with a constant matrix and costly fuel.</summary>
[LinearProgram, Sizes(5, 15, 40)]
public sealed partial class ThriftyControl : IFamily
{
    const int Size = 15;
    const double Step = 0.1;

    readonly Plant plant = new(1, Step, 0, 1);

    [Variable(Free = true)] public double[] Position { get; } = new double[Size];
    [Variable(Min = -5, Max = 5)] public double[] Velocity { get; } = new double[Size];
    [Variable(Max = 20)] public double[] Up { get; } = new double[Size];
    [Variable(Max = 20)] public double[] Down { get; } = new double[Size];

    [Constraint] bool Moves => All(Size, t => Position[t] == PositionBefore(t) + Step * VelocityBefore(t));
    [Constraint] bool Speeds => All(Size, t => Velocity[t] == VelocityBefore(t) + Plant.Gain * (Up[t] - Down[t]));

    [Minimize] public double Cost => Sum(Size, t => 10 * Math.Abs(Position[t]) + 0.3 * (Up[t] + Down[t]));

    double PositionBefore(int t) => t == 0 ? plant.Position : Position[t - 1];

    double VelocityBefore(int t) => t == 0 ? plant.Velocity : Velocity[t - 1];

    public void Draw(Dice dice) => plant.Advance(Up[0] - Down[0], dice);
}
