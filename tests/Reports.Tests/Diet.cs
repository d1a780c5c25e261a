namespace SimplexGen.Reports.Tests;

internal sealed record Food(string Name, double Price, double[] Gives);

internal sealed record Nutrient(string Name, int Index, double Need);

/// <summary>A keyed model whose names hold positions, and whose labels hold keys.</summary>
[LinearProgram]
internal sealed partial class Diet
{
    public Diet(Food[] foods, Nutrient[] nutrients) => (Foods, Nutrients, Buy) = (foods, nutrients, new double[foods.Length]);

    public Food[] Foods { get; }

    public Nutrient[] Nutrients { get; }

    [Variable(Max = 50, Names = nameof(Foods))] public double[] Buy { get; }

    [Constraint] public bool Enough => Nutrients.All(nutrient => Linear.Sum(Buy.Length, food => Foods[food].Gives[nutrient.Index] * Buy[food]) >= nutrient.Need);

    [Minimize] public double Cost => Linear.Sum(Buy.Length, food => Foods[food].Price * Buy[food]);

    /// <summary>Each food is cheaper than the one before, so only the last is bought, and only protein binds.</summary>
    public static Diet Of(double protein, params string[] foods) =>
        new([.. foods.Select((name, index) => new Food(name, foods.Length - index, [1, 1, 2]))], [new("iron", 0, 1), new("fibre", 1, 2), new("protein", 2, protein)]);

    public static Diet WithLongLabels(int foods)
    {
        var random = new Random(1);
        return new(
            [.. Enumerable.Range(0, foods).Select(index => new Food($"stone-ground wholemeal flour from mill {index}", random.Next(1, 20), [.. Enumerable.Range(0, 6).Select(_ => (double)random.Next(9))]))],
            [.. Enumerable.Range(0, 6).Select(index => new Nutrient($"polyunsaturated_fatty_acids_of_group_{index}", index, 20 + index))]);
    }
}
