using SimplexGen;
using SimplexGen.Geometry;

var bakery = new Bakery();
bakery.Solve();
Console.WriteLine($"The solver's plan earns {bakery.Takings:0.##}, but it is one of many.");

Polyhedron best = bakery.ToProblem().OptimalFace();
Console.WriteLine($"The best plans make a face of dimension {best.Dimension}. Every mix of these earns the same:");
foreach (RationalVector plan in best.Vertices())
    Console.WriteLine("  " + string.Join(", ", best.CoordinateNames.Zip(plan, (name, amount) => $"{name} = {amount}")));

foreach (string product in best.CoordinateNames)
{
    Rational[] amounts = [.. best.Project(product).Vertices().Select(end => end[0])];
    Console.WriteLine(amounts.Length == 1 ? $"{product} must be {amounts[0]}." : $"{product} can be anything from {amounts.Min()} to {amounts.Max()}.");
}

/// <summary>Trays to bake. Three of the products earn the same for an hour of the oven, so they tie.</summary>
[LinearProgram]
public partial class Bakery
{
    [Variable(Max = 12)] public double Loaves { get; private set; }
    [Variable(Max = 20)] public double Rolls { get; private set; }
    [Variable(Max = 4)] public double Cakes { get; private set; }
    [Variable] public double Biscuits { get; private set; }

    [Constraint] bool Oven => Loaves + 0.5 * Rolls + 1.5 * Cakes + 0.5 * Biscuits <= 16;
    [Constraint] bool Flour => 8 * Loaves + 3 * Rolls + 2 * Cakes + Biscuits <= 110;

    [Maximize] public double Takings => 40 * Loaves + 20 * Rolls + 60 * Cakes + 15 * Biscuits;
}
