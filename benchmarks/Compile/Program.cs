using System.Globalization;
using System.Runtime;
using SimplexGen.Benchmarks;
using SimplexGen.Benchmarks.Compile;

// Times the generator and the analyzer in a warm compiler, as an editor or a build server has.
// With the argument "sizes", times solving and building against a model's size.
if (args is ["sizes"])
{
    Sweep.Run();
    return;
}

const int WarmUps = 150, Rounds = 9;

string Model(string members) => $$"""
    [LinearProgram] partial class Model
    {
        public double[,] Use { get; } = new double[100, 200];
        public double[] Limit { get; } = new double[100];
        [Variable(Max = 9)] public double[] X { get; } = new double[200];
        [Maximize] double Goal => X.Sum();
        {{members}}
    }
    """;

(string Name, string Source)[] models =
[
    ("transport", new StreamReader(typeof(Build).Assembly.GetManifestResourceStream("Transport.cs")!).ReadToEnd()),
    ("100 × 200, all data", Model("[Constraint] bool C => All(100, i => Sum(200, j => Use[i, j] * X[j]) <= Limit[i]);")),
    ("100 × 200, all constant", Model("[Constraint] bool C => All(100, i => Sum(200, j => (1 + (i * i + 3) * (j + i + 1) * (j + 7) % 101) * X[j]) <= 5000 + i);")),
    ("`All(1_000_000, …)` three deep", Model("[Constraint] bool C => All(1_000_000, i => All(1_000_000, j => All(1_000_000, k => X[0] <= i + j + k)));")),
    ("`All(700, …)` three deep", Model("[Constraint] bool C => All(700, i => All(700, j => All(700, k => X[0] <= i + j + k)));")),
    ("40 helpers that double", Model($"double H0 => X[0]; {string.Concat(Enumerable.Range(1, 40).Select(n => $"double H{n} => H{n - 1} + H{n - 1}; "))} [Constraint] bool C => H40 <= 1;")),
];

// The JIT optimises a method only after some thirty calls, and in the background.
for (int turn = 0; turn < WarmUps; turn++)
    Build.Of(models[turn < 2 ? 1 + turn : 0].Source);
for (long compiled = -1; compiled != (compiled = JitInfo.GetCompiledMethodCount());)
    Thread.Sleep(500);

var table = new MarkdownTable("Model", "Generator", "Analyzer", "Both", "After an unrelated edit", "Reported");
foreach ((string name, string source) in models)
{
    Build[] builds = [.. Enumerable.Range(0, Rounds).Select(_ => Build.Of(source))];
    string Median(Func<Build, double> time) => builds.Select(time).Order().ElementAt(Rounds / 2).ToString("N1", CultureInfo.InvariantCulture);

    table.Add(name, Median(build => build.Generator), Median(build => build.Analyzer), Median(build => build.Generator + build.Analyzer), Median(build => build.AfterEdit), builds[0].Findings);
}

Console.WriteLine($"Milliseconds, the median of {Rounds} builds.\n");
table.Print();
