using SimplexGen;

var diet = new Diet
{
    Foods = [new("oats", 2, new() { ["energy"] = 4, ["protein"] = 1 }), new("beans", 3, new() { ["energy"] = 2, ["protein"] = 3 })],
    Needs = new() { ["energy"] = 16, ["protein"] = 9 },
};
diet.Solve();
Console.WriteLine(diet.Analysis.Explain());

public record Food(string Name, double Price, Dictionary<string, double> Gives);

/// <summary>The cheapest foods that meet every need.</summary>
[LinearProgram]
public partial class Diet
{
    public required List<Food> Foods { get; init; }
    public required Dictionary<string, double> Needs { get; init; }

    [Variable] public Dictionary<Food, double> Buy { get; } = [];

    [Constraint] bool Enough => Needs.All(need => Foods.Sum(food => food.Gives[need.Key] * Buy[food]) >= need.Value);

    [Minimize] public double Cost => Foods.Sum(food => food.Price * Buy[food]);
}
