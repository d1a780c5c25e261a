using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Orders"/> for any machines and jobs.</summary>
[LinearProgram]
public sealed partial class SizedOrders(double[,] rate, double[] wear) : ISizedModel
{
    public double[] Hours { get; } = new double[rate.GetLength(0)];
    public double[] Ordered { get; } = new double[rate.GetLength(1)];

    [Variable] public double[,] Run { get; } = new double[rate.GetLength(0), rate.GetLength(1)];

    [Constraint] bool InTime => All(Hours.Length, m => Sum(Ordered.Length, j => Run[m, j]) <= Hours[m]);
    [Constraint] bool Filled => All(Ordered.Length, j => Sum(Hours.Length, m => rate[m, j] * Run[m, j]) == Ordered[j]);

    [Minimize] public double Wear => Sum(Hours.Length, m => Sum(Ordered.Length, j => wear[m] * Run[m, j]));

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Hours.Length].CopyTo(Hours);
        draw[Hours.Length..].CopyTo(Ordered);
    }
}
