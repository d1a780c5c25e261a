namespace SimplexGen.Tail;

/// <summary>Equalities with no objective, whose right sides come from a sparse point, and are sometimes out of reach.</summary>
[LinearProgram, Sizes(5, 25, 100)]
public sealed partial class Feasibility : IFamily
{
    const int Size = 15;
    const int Unknowns = 2 * Size;

    readonly double[,] effect = new double[Size, Unknowns];
    readonly double[] wanted = new double[Size], point = new double[Unknowns];

    [Variable(Max = 1)] public double[] Drive { get; } = new double[Unknowns];

    [Constraint] bool Met => All(Size, i => Sum(Unknowns, j => effect[i, j] * Drive[j]) == wanted[i]);

    public void Draw(Dice dice)
    {
        double overreach = dice.Pick(1, 1, 1, 2.5);
        dice.Fill(effect, -1, 1);
        for (int j = 0; j < Unknowns; j++)
            point[j] = overreach * Math.Clamp(dice.Uniform(-0.5, 1.1), 0, 1);
        for (int i = 0; i < Size; i++)
        {
            wanted[i] = 0;
            for (int j = 0; j < Unknowns; j++)
                wanted[i] += effect[i, j] * point[j];
        }
    }
}
