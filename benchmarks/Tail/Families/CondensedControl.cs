namespace SimplexGen.Tail;

/// <summary>The pendulum again with its states eliminated, which makes the matrix dense and its entries grow with the horizon.</summary>
[LinearProgram, Sizes(6, 20, 80)]
public sealed partial class CondensedControl : IFamily
{
    const int Size = 20;
    const double Reach = 20;

    readonly Plant plant = new(1, 0.05, 0.98, 1);
    readonly double[] coast = new double[Size], response = new double[Size];

    [Variable(Max = Reach)] public double[] Up { get; } = new double[Size];
    [Variable(Max = Reach)] public double[] Down { get; } = new double[Size];

    [Minimize] public double Cost => Sum(Size, t => 100 * Math.Abs(PositionAt(t)) + 0.01 * (Up[t] + Down[t]));

    double PositionAt(int t) => coast[t] + Sum(t + 1, earlier => response[t - earlier] * (Up[earlier] - Down[earlier]));

    public void Draw(Dice dice)
    {
        plant.Advance(Up[0] - Down[0], dice);
        (double Position, double Velocity) free = plant.Next(plant.Position, plant.Velocity, 0), pushed = plant.Next(0, 0, 1);
        for (int t = 0; t < Size; t++)
        {
            (free, pushed) = (plant.Next(free.Position, free.Velocity, 0), plant.Next(pushed.Position, pushed.Velocity, 0));
            (coast[t], response[t]) = (free.Position, pushed.Position);
        }
    }
}
