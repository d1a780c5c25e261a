using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Diet"/> for any table of foods.</summary>
[LinearProgram]
public sealed partial class SizedDiet(double[,] content) : ISizedModel
{
    public double[] Price { get; } = new double[content.GetLength(1)];
    public double[] Need { get; } = new double[content.GetLength(0)];

    [Variable(Max = 4)] public double[] Servings { get; } = new double[content.GetLength(1)];

    [Constraint] bool MeetsNeed => All(Need.Length, i => Sum(Servings.Length, j => content[i, j] * Servings[j]) >= Need[i]);

    [Minimize] public double Cost => Dot(Price, Servings);

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Price.Length].CopyTo(Price);
        draw[Price.Length..].CopyTo(Need);
    }
}
