using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Cover"/> for any hours and shifts.</summary>
[LinearProgram]
public sealed partial class SizedCover(double[,] output) : ISizedModel
{
    public double[] Wage { get; } = new double[output.GetLength(1)];
    public double[] Need { get; } = new double[output.GetLength(0)];

    [Variable] public double[] Staff { get; } = new double[output.GetLength(1)];

    [Constraint] bool Covered => All(Need.Length, h => Sum(Staff.Length, s => output[h, s] * Staff[s]) >= Need[h]);

    [Minimize] public double Wages => Dot(Wage, Staff);

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Wage.Length].CopyTo(Wage);
        draw[Wage.Length..].CopyTo(Need);
    }
}
