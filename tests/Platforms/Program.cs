using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen;

List<(string Name, SolveResult Result, double Expected)> cases =
[
    ("a table of bases", new Workshop().Solve(), 2200),
    ("both phases", new Haulage().Solve(), 153.675),
    ("a warm start", Haulage.AfterAChange(), 155.925),
    ("cells on the heap", new Stockpile().Solve(), 150),
    ("sizes from data", new Knapsack([60, 100, 120], [10, 20, 30]).Solve(), 240),
    ("exact arithmetic", new Thirds().Solve(), 0.5),
];
AddCases(cases);

int wrong = 0;
foreach ((string name, SolveResult result, double expected) in cases)
{
    bool isRight = Math.Abs(result.Objective - expected) <= 1e-9 * Math.Abs(expected);
    Console.WriteLine($"{(isRight ? "right" : "WRONG")}: {name}, {result}");
    wrong += isRight ? 0 : 1;
}

if (wrong == 0)
    Console.WriteLine($"Every answer is right on {RuntimeInformation.ProcessArchitecture}{(RuntimeFeature.IsDynamicCodeSupported ? "" : ", as Native AOT")}.");
return wrong;

internal partial class Program
{
    /// <summary>The script that publishes this may supply more.</summary>
    static partial void AddCases(List<(string Name, SolveResult Result, double Expected)> cases);
}
