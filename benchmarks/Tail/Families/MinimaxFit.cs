namespace SimplexGen.Tail;

/// <summary>The polynomial that strays least from a smooth curve on 0 to 1, of degree 3 to 9.</summary>
[LinearProgram, Sizes(8, 30, 80)]
public sealed partial class MinimaxFit : IFamily
{
    const int Size = 30;
    const int Terms = 3 + Size / 11;

    readonly double[,] power = new double[Size, Terms];
    readonly double[] reading = new double[Size];

    [Variable(Free = true)] public double[] Weight { get; } = new double[Terms];
    [Variable] public double Gap { get; private set; }

    [Constraint] bool Close => All(Size, i => MissAt(i) <= Gap && -MissAt(i) <= Gap);

    [Minimize] public double Worst => Gap;

    double MissAt(int i) => Sum(Terms, k => power[i, k] * Weight[k]) - reading[i];

    public void Draw(Dice dice)
    {
        (double frequency, double noise) = (dice.Uniform(1, 6), dice.Pick(0, 1e-6, 1e-2));
        for (int i = 0; i < Size; i++)
        {
            double place = (i + dice.Uniform(0, 0.5)) / Size;
            reading[i] = Math.Sin(frequency * place) + noise * dice.Uniform(-1, 1);
            for (int k = 0; k < Terms; k++)
                power[i, k] = Math.Pow(place, k);
        }
    }
}
