using System.Diagnostics;
using SimplexGen;

const int Scenarios = 1_000_000, BatchSize = 10_000;
var random = new Random(1);
var options = new SolveOptions { MaxDegreeOfParallelism = -1 };

// One batch of instances is used over and over, so memory doesn't grow with the scenarios.
Plant[] plants = [.. Enumerable.Range(0, BatchSize).Select(_ => new Plant())];
var results = new SolveResult[BatchSize];
List<double> profits = new(Scenarios);
double worthOfAnHour = 0;

var clock = Stopwatch.StartNew();
for (int done = 0; done < Scenarios; done += BatchSize)
{
    foreach (Plant plant in plants)
        (plant.Steel, plant.Hours, plant.FrameMargin, plant.Promised) = (Around(900, 0.4), Around(480, 0.15), Around(70, 0.3), Around(100, 0.5));

    Plant.SolveAll(plants, results, options);
    for (int index = 0; index < BatchSize; index++)
    {
        if (!results[index].IsOptimal)
            continue;
        profits.Add(results[index].Objective);
        worthOfAnHour += plants[index].Analysis.Labour.ShadowPrice;
    }
}

Console.WriteLine($"{Scenarios:N0} scenarios took {clock.Elapsed.TotalSeconds:0.0} s.");
profits.Sort();
Console.WriteLine($"The promised frames can't be made in {1 - (double)profits.Count / Scenarios:0.0%} of them.");
Console.WriteLine($"In the rest, the median profit is {profits[profits.Count / 2]:N0}, and one in twenty earns less than {profits[profits.Count / 20]:N0}.");
Console.WriteLine($"One more hour of labour is worth {worthOfAnHour / profits.Count:0.00} on average.");

double Around(double usual, double spread) => usual * (1 + spread * (2 * random.NextDouble() - 1));

/// <summary>A week's production, when supplies, margins and orders are all unsure.</summary>
[LinearProgram]
public partial class Plant
{
    public double Steel { get; set; }
    public double Hours { get; set; }
    public double FrameMargin { get; set; }
    public double Promised { get; set; }

    [Variable] public double Frames { get; private set; }
    [Variable(Max = 150)] public double Racks { get; private set; }
    [Variable(Max = 300)] public double Stands { get; private set; }

    [Constraint] bool Material => 5 * Frames + 3 * Racks + Stands <= Steel;
    [Constraint] bool Labour => 2 * Frames + 1.5 * Racks + 0.8 * Stands <= Hours;
    [Constraint] bool Orders => Frames >= Promised;

    [Maximize] public double Profit => FrameMargin * Frames + 48 * Racks + 21 * Stands;
}
