namespace SimplexGen.Tail;

/// <summary>A regression by least absolute errors, on correlated inputs. Some readings fit exactly and some are wild.</summary>
[LinearProgram, Sizes(8, 25, 80)]
public sealed partial class RobustFit : IFamily
{
    const int Size = 20;
    const int Inputs = 2 + Size / 8;

    readonly double[,] input = new double[Size, Inputs];
    readonly double[] reading = new double[Size];

    [Variable(Free = true)] public double[] Weight { get; } = new double[Inputs];

    [Minimize] public double Error => Sum(Size, i => Math.Abs(Sum(Inputs, k => input[i, k] * Weight[k]) - reading[i]));

    public void Draw(Dice dice)
    {
        for (int i = 0; i < Size; i++)
        {
            double shared = dice.Uniform(0, 10);
            reading[i] = dice.Pick(0, 0, 0.01, 0.01, 0.01, 50) * dice.Uniform(-1, 1);
            for (int k = 0; k < Inputs; k++)
            {
                input[i, k] = k == 0 ? 1 : shared + dice.Uniform(-0.1, 0.1);
                reading[i] += (k + 1) * input[i, k];
            }
        }
    }
}
