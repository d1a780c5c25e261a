using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The cheapest servings of food that meet every nutritional need.</summary>
[LinearProgram]
public sealed partial class Diet
{
    public const int Nutrients = 9, Foods = 20;

    public double[] Price { get; } = new double[Foods];
    public double[] Need { get; } = new double[Nutrients];

    [Variable(Max = 4)] public double[] Servings { get; } = new double[Foods];

    static int Nutrient(int i, int j) => (7 * i + 3 * j + 5 * i * j + j * j) % 23;

    [Constraint] bool MeetsNeed => All(Nutrients, i => Sum(Foods, j => Nutrient(i, j) * Servings[j]) >= Need[i]);

    [Minimize] public double Cost => Dot(Price, Servings);
}
