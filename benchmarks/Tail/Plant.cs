namespace SimplexGen.Tail;

/// <summary>A plant with a position and a velocity, in closed loop. Every so often it is knocked to a state of any size from 1 to 1e-20.</summary>
public sealed class Plant(double stay, double carry, double pull, double keep)
{
    /// <summary>What a unit of thrust adds to the velocity in one step.</summary>
    public const double Gain = 0.05;

    const int StepsBetweenKnocks = 50;

    public double Stay { get; } = stay;
    public double Carry { get; } = carry;
    public double Pull { get; } = pull;
    public double Keep { get; } = keep;

    public double Position { get; private set; }
    public double Velocity { get; private set; }

    public (double Position, double Velocity) Next(double position, double velocity, double thrust) =>
        (Stay * position + Carry * velocity, Pull * position + Keep * velocity + Gain * thrust);

    public void Advance(double thrust, Dice dice)
    {
        if (dice.Step % StepsBetweenKnocks != 0 && double.IsFinite(thrust))
        {
            (Position, Velocity) = Next(Position, Velocity, thrust);
            return;
        }

        double size = dice.Whole(0, 1) == 0 ? 1 : dice.PowerOfTen(-20, 0);
        (Position, Velocity) = (size * dice.Uniform(-0.5, 0.5), size * dice.Uniform(-0.5, 0.5));
    }
}
