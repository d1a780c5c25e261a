namespace SimplexGen.Tail;

/// <summary>A polynomial in the calendar year, whose terms dwarf the readings by more than a double can hold.</summary>
[LinearProgram, Sizes(20, 40, IsIllPosed = true)]
public sealed partial class RawPowerFit : IFamily
{
    const int Size = 20;
    const int Terms = 3 + Size / 7, FirstYear = 1990;

    readonly double[,] power = new double[Size, Terms];
    readonly double[] reading = new double[Size];

    [Variable(Free = true)] public double[] Weight { get; } = new double[Terms];

    [Minimize] public double Error => Sum(Size, i => Math.Abs(Sum(Terms, k => power[i, k] * Weight[k]) - reading[i]));

    public void Draw(Dice dice)
    {
        for (int i = 0; i < Size; i++)
        {
            reading[i] = Math.Sin(i / 12.0) + dice.Uniform(-1e-4, 1e-4);
            for (int k = 0; k < Terms; k++)
                power[i, k] = Math.Pow(FirstYear + i, k);
        }
    }
}
