using SimplexGen;
using static SimplexGen.Linear;

var diet = new Diet([new("oats", 2, 4), new("beans", 3, 8), new("eggs", 5, 10)]);
diet.Solve();
Console.WriteLine($"{string.Join(", ", diet.Buy)} costs {diet.Cost}");

public record Food(string Name, double Price, double Protein);

[LinearProgram]
public partial class Diet(Food[] foods)
{
    [Variable(Max = 2)] public double[] Buy { get; } = new double[foods.Length];

    public Food[] Foods { get; } = foods;

    [Constraint] bool Enough => Sum(Foods.Length, f => Foods[f].Protein * Buy[f]) >= 16;

    [Minimize] public double Cost => Sum(Foods.Length, f => Foods[f].Price * Buy[f]);
}
