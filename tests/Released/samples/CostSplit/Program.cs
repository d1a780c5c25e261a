using SimplexGen;
using static SimplexGen.Linear;

string[] towns = ["Upton", "Midford", "Lowick"];
var pipeline = new Pipeline { Alone = [6500, 4200, 1500], WithoutEach = [5300, 8000, 10_300], Together = 10_600 };
if (!pipeline.Solve().IsOptimal)
    throw new InvalidOperationException(pipeline.Analysis.Explain());

foreach ((string town, Rational share) in towns.Zip(pipeline.Share))
    Console.WriteLine($"{town} pays {share}, which is about {share.ToDouble():N2}.");
Console.WriteLine($"The shares add up to exactly {pipeline.Share.Sum()}.");
Console.WriteLine($"Every town and every pair saves at least {pipeline.LeastSaving} of what it would pay by itself.");

/// <summary>Splits the cost of a shared water main, so that whoever gains least from sharing gains as much as can be.</summary>
[LinearProgram]
public partial class Pipeline
{
    const int Towns = 3;

    /// <summary>The cost of a main for one town, for the other two, and for all three.</summary>
    public required decimal[] Alone { get; init; }
    public required decimal[] WithoutEach { get; init; }
    public decimal Together { get; init; }

    [Variable] public Rational[] Share { get; } = new Rational[Towns];
    [Variable(Free = true)] public Rational Saving { get; private set; }

    Rational Paid => Share.Sum();

    [Constraint] bool CoversCost => Paid == Together;
    [Constraint] bool NoTownLeaves => All(Towns, t => Share[t] <= Alone[t] * (1 - Saving));
    [Constraint] bool NoPairLeaves => All(Towns, t => Paid - Share[t] <= WithoutEach[t] * (1 - Saving));

    [Maximize] public Rational LeastSaving => Saving;
}
