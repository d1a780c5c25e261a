using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SimplexGen.Sparse;
using Xunit.Abstractions;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>Random source text through the real generator, against the exact solver.</summary>
public class DifferentialTests(ITestOutputHelper output)
{
    /// <summary>The one strategy that also serves a matrix that is data.</summary>
    private const string Together = "are chosen together";

    /// <summary>The one that needs constant costs.</summary>
    private const string ByRatio = "by the ratio test";

    /// <summary>The table of bases.</summary>
    private const string AtOnce = "so all are tested at once";

    private const int SettlingSolves = 12;

    public static TheoryData<int, Flavour> Cases
    {
        get
        {
            var cases = new TheoryData<int, Flavour>();
            foreach (int bits in (int[])[64, 128, 256, 512])
            {
                foreach (Flavour flavour in Enum.GetValues<Flavour>())
                    cases.Add(bits, flavour);
            }

            return cases;
        }
    }

    public static TheoryData<int, string, int, int> Strategies
    {
        get
        {
            var cases = new TheoryData<int, string, int, int>();
            foreach (int bits in (int[])[64, 128, 256, 512])
            {
                cases.Add(bits, AtOnce, 3, 5);
                cases.Add(bits, "in place of equalities", 10, 14);
                cases.Add(bits, ByRatio, 4, 12);
                cases.Add(bits, "over the non-zeros only", 12, 20);
                cases.Add(bits, Together, 9, 14);
                cases.Add(bits, "The ratio test looks at only", 20, 24);
            }

            return cases;
        }
    }

    public static TheoryData<int, Trait, string, int, int> Presolves
    {
        get
        {
            var cases = new TheoryData<int, Trait, string, int, int>();
            foreach (int bits in (int[])[64, 128, 256, 512])
            {
                cases.Add(bits, Trait.None, "The dual problem is searched first", 45, 5);
                cases.Add(bits, Trait.AbsoluteValues, "are one piecewise cost", 3, 3);
                cases.Add(bits, Trait.FarUnits, "units that are powers of two", 9, 9);
                cases.Add(bits, Trait.Needless, "since those are most of it", 20, 20);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void SmallModelsAreNeverWrong(int vectorBits, Flavour flavour)
    {
        var random = new Random((vectorBits * 10) + (int)flavour);
        Compare(vectorBits, 40 * Math.Min(Soak.Factor, 10), true, [.. Enumerable.Range(0, 8 * Soak.Factor).Select(index =>
            new RandomShape(random.Next(), flavour, random.Next(index % 2 == 0 ? 5 : 14), 1 + random.Next(index % 2 == 0 ? 5 : 14)))]);
    }

    [Theory]
    [InlineData(64, Flavour.Integers, 20, 40)]
    [InlineData(128, Flavour.Packing, 12, 70)]
    [InlineData(128, Flavour.Integers, 85, 14)]
    [InlineData(256, Flavour.Integers, 8, 110)]
    [InlineData(256, Flavour.Packing, 155, 10)]
    [InlineData(512, Flavour.Integers, 6, 210)]
    public void RowsThatTakeSeveralPassesAndColumnsThatTakeSeveralMasksAreNeverWrong(int vectorBits, Flavour flavour, int rows, int columns) =>
        Compare(vectorBits, 6, false, [.. Enumerable.Range(0, Soak.Factor).Select(seed => new RandomShape(seed + rows, flavour, rows, columns))]);

    [Theory]
    [InlineData(64, Flavour.Integers)]
    [InlineData(128, Flavour.BadEntries)]
    [InlineData(256, Flavour.BadUnits)]
    [InlineData(512, Flavour.BadEntries)]
    public void ModelsThatListTheirTermsAreNeverWrong(int vectorBits, Flavour flavour) =>
        Compare(vectorBits, 30, false, [.. Enumerable.Range(vectorBits, 100 * Soak.Factor)
            .Select(seed => new RandomShape(seed, flavour, rows: 42, columns: 38, density: 0.08))
            .Where(static shape => ModelSource.IsDecidedFor(shape, "a list of the non-zeros"))
            .Take(3 * Soak.Factor)]);

    /// <summary>Random models seldom happen on these, so models are drawn until enough have.</summary>
    [Theory]
    [MemberData(nameof(Strategies))]
    public void EveryStrategyIsNeverWrong(int vectorBits, string decision, int rows, int columns)
    {
        var random = new Random(vectorBits + rows);
        Compare(vectorBits, 40, false, [.. Enumerable.Range(0, 2000 * Soak.Factor)
            .Select(trial => (Seed: random.Next(), Flavour: (Flavour)(trial % 4), Rows: 1 + random.Next(rows), Columns: 2 + random.Next(columns)))
            .Select(static drawn => new RandomShape(drawn.Seed, drawn.Flavour, drawn.Rows, drawn.Columns))
            .Where(shape => decision != ByRatio || shape.Costs.All(static cost => cost is not { Slot: >= 0 }))
            .Where(shape => shape.DataCount > 0 && (shape.HasConstantMatrix || decision == Together) && ModelSource.IsDecidedFor(shape, decision))
            .Take(5 * Soak.Factor)]);
    }

    [Theory]
    [MemberData(nameof(Presolves))]
    public void EveryPresolvedFormIsNeverWrong(int vectorBits, Trait trait, string decision, int rows, int columns)
    {
        var random = new Random(vectorBits + rows);
        RandomShape[] shapes = [.. Enumerable.Range(0, 500 * Soak.Factor)
            .Select(trial => new RandomShape(random.Next(), (Flavour)(trial % 2), rows - random.Next(3), columns - random.Next(3), trait: trait) { NoLimitChance = 0.003 })
            .Where(shape => shape.DataCount > 0 && ModelSource.IsDecidedFor(shape, decision))
            .Take(4 * Soak.Factor)];

        Tally tally = Compare(vectorBits, 30, false, shapes);
        Assert.True(tally.Presolved > tally.Optimal / 2, $"Only {tally.Presolved} of {tally.Optimal} optima came of the presolved form.");
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void ModelsSizedByDataAreNeverWrongOnEitherEngine(int vectorBits, Flavour flavour)
    {
        var random = new Random(vectorBits + (int)flavour);
        RandomShape[] shapes = [.. Enumerable.Range(0, 6 * Soak.Factor).Select(_ => new RandomShape(random.Next(), flavour, random.Next(14), 1 + random.Next(14)))];
        Compare(vectorBits, 90, false, shapes, isSizedByData: true);
    }

    /// <summary>The kernel is tried only while a basis has been holding, so each draw follows a run of solves that change nothing.</summary>
    [Theory]
    [MemberData(nameof(Cases))]
    public void AKeptBasisIsNeverWrong(int vectorBits, Flavour flavour)
    {
        var random = new Random(vectorBits - (int)flavour);
        RandomShape[] Shapes(int count) => [.. Enumerable.Range(0, count * Soak.Factor).Select(index =>
            new RandomShape(random.Next(), flavour, 2 + random.Next(11), 4 + random.Next(12)) { NoLimitChance = index % 2 == 0 ? 0.03 : 0.4 })];

        Compare(vectorBits, 50, false, Shapes(4), settles: true);
        Compare(vectorBits, 50, false, Shapes(1), isSizedByData: true, settles: true);
    }

    [Theory]
    [InlineData(64, Flavour.Integers)]
    [InlineData(128, Flavour.Packing)]
    [InlineData(256, Flavour.Decimals)]
    [InlineData(512, Flavour.Integers)]
    public void ADebugBuildMakesTheSamePivots(int vectorBits, Flavour flavour)
    {
        var random = new Random(vectorBits);
        RandomShape[] tabled = [.. Enumerable.Range(0, 2000).Select(_ => new RandomShape(random.Next(), flavour, 1 + random.Next(3), 2 + random.Next(5)))
            .Where(static shape => shape is { DataCount: > 0, HasConstantMatrix: true } && ModelSource.IsDecidedFor(shape, AtOnce)).Take(2)];
        RandomShape[] shapes = [.. tabled, .. Enumerable.Range(0, 5 * Soak.Factor).Select(_ => new RandomShape(random.Next(), flavour, 2 + random.Next(11), 4 + random.Next(12)))];
        Assert.Equal(2, tabled.Length);
        CSharpCompilation release = Compiled.Parse([.. shapes.Select(static (shape, index) => new ModelSource(shape, index).Write($"Model{index}", ""))]);
        CSharpCompilation debug = release.RemoveAllSyntaxTrees().WithOptions(release.Options.WithOptimizationLevel(OptimizationLevel.Debug))
            .AddSyntaxTrees(release.SyntaxTrees.Select(static tree => CSharpSyntaxTree.ParseText(tree.GetText(), Compiled.Language.WithPreprocessorSymbols("DEBUG"))));
        Assembly[] builds = [new Compiled(release, vectorBits).Load(), new Compiled(debug, vectorBits).Load()];
        for (int index = 0; index < shapes.Length; index++)
        {
            IRandomModel[] models = [.. builds.Select(build => (IRandomModel)Activator.CreateInstance(build.GetType($"Model{index}")!)!)];
            for (int draw = 0; draw < 30; draw++)
            {
                shapes[index].Draw(models[0].D, 1);
                models[0].D.CopyTo(models[1].D, 0);
                Assert.Equal(models[0].Solve(), models[1].Solve());
                Assert.Equal(models[0].Point, models[1].Point);
            }
        }
    }

    [Fact]
    public void APinnedWidthReachesTheTableauOfAModelSizedByData()
    {
        const string Source = """
            [LinearProgram]
            public partial class Packing(double[][] use)
            {
                [Variable] public double[] Make { get; } = new double[use.Length];
                [Constraint] bool Fits => use.All(row => Dot(row, Make) <= 1);
                [Maximize] double Total => Make.Sum();
            }

            public static class Program
            {
                public static double[] Run() => [.. Enumerable.Range(0, 20).Select(seed => Draw(new Random(seed)).Solve().Objective)];

                static Packing Draw(Random random) => new([.. Enumerable.Range(0, 30).Select(_ => Enumerable.Range(0, 30).Select(_ => random.NextDouble()).ToArray())]);
            }
            """;
        static double[] Optima(int vectorBits) => (double[])new Compiled(Compiled.Parse(Source), vectorBits).Run()!;

        (double[] plain, double[] wide) = (Optima(64), Optima(512));
        Assert.All(plain.Zip(wide), static pair => Assert.Equal(pair.First, pair.Second, 1e-12));
        Assert.NotEqual(plain, wide);
    }

    /// <summary>Every fifth draw changes the sizes, and two changes in three move to the other engine.</summary>
    private static FloatingEngine Resize(IRandomModel model, int draw)
    {
        model.GetType().GetProperty("Spare")?.SetValue(model, draw / 5 * 7 % 4);
        return Engines.Both[draw / 5 * 2 / 3 % 2];
    }

    private Tally Compare(int vectorBits, int draws, bool variesRule, RandomShape[] shapes, bool isSizedByData = false, bool settles = false)
    {
        Assert.NotEmpty(shapes);

        // Shapes that were chosen for their header are written as they were then.
        bool variesText = isSizedByData || variesRule || settles;
        ModelSource[] sources = [.. shapes.Select((shape, index) => new ModelSource(shape, variesText ? index : 0) { IsSizedByData = isSizedByData })];
        string[] texts = [.. sources.Select((source, index) => source.Write($"Model{index}", !variesRule || index % 8 < 4 ? "" : $"Rule = PivotRule.{(PivotRule)(index % 8 - 3)}"))];
        Assembly assembly = new Compiled(Compiled.Parse(texts), vectorBits).Load();
        List<string> faults = [];
        List<SolveResult> results = [];
        (int kernels, int optimal, int presolved) = (0, 0, 0);
        for (int index = 0; index < shapes.Length; index++)
        {
            IRandomModel Create() => (IRandomModel)Activator.CreateInstance(assembly.GetType($"Model{index}")!)!;

            (RandomShape shape, IRandomModel model) = (shapes[index], Create());
            var judge = new Judge(shape, sources[index].PriceSigns, model);
            for (int draw = 0; draw < (shape.DataCount == 0 && !isSizedByData ? 2 : draws); draw++)
            {
                for (int repeat = 0; settles && draw > 0 && repeat < SettlingSolves && results[^1] is { IsOptimal: true, UsedFallback: false }; repeat++)
                    Engines.On(Resize(model, draw - 1), () => model.Resolve());
                kernels += Loading.HasKernel(model) ? 1 : 0;
                shape.Draw(model.D, settles && draw % 10 > 0 ? 0.08 : draw % 4 < 3 ? 1 : 0.2);
                ExactSolution exact = shape.ToProblem(model.D).SolveExact();
                void Record(string call, SolveResult result)
                {
                    results.Add(result);
                    if (result.IsOptimal && call == "Solve")
                        (optimal, presolved) = (optimal + 1, presolved + (Loading.WasPresolved(model) ? 1 : 0));
                    if ((judge.Fault(result.Status, result.Objective, exact) ?? (Loading.GaveUp(model) ? "the loader gave up" : null)) is { } fault)
                        faults.Add($"{call}, draw {draw}, fallback {result.UsedFallback}: {fault}\nD = [{string.Join(", ", model.D)}]\n{texts[index]}");
                }

                FloatingEngine engine = Resize(model, draw);
                Record("Resolve", Engines.On(engine, () => model.Resolve()));
                if (draw % 3 == 0)
                    Record("Solve", Engines.On(engine, () => model.Solve()));
                if (draw == 0)
                    AssertSameProblem(exact, model.ToProblem().SolveExact());
            }

            IRandomModel fresh = Create();
            model.D.CopyTo(fresh.D, 0);
            FloatingEngine last = Resize(fresh, draws - 1);
            Assert.Equal(Engines.On(last, () => fresh.Solve()), model.Solve());
            Assert.Equal(fresh.Point, model.Point);
        }

        output.WriteLine($"{shapes[0].Flavour}: {results.Count} solves, {faults.Count} wrong, {results.Count(static result => result.UsedFallback)} fallbacks; "
            + string.Join(", ", results.CountBy(static result => result.Status).OrderBy(static pair => pair.Key).Select(pair => $"{pair.Value} {pair.Key} ({results.Count(result => result.UsedFallback && result.Status == pair.Key)})")));
        Assert.True(faults.Count == 0, faults.MinBy(static fault => fault.Length));
        Assert.True(!settles || isSizedByData || kernels > 0, "No draw met a kernel.");
        return new(optimal, presolved);
    }

    private static void AssertSameProblem(ExactSolution byHand, ExactSolution generated)
    {
        Assert.Equal(byHand.Status, generated.Status);
        if (byHand.IsOptimal)
            Assert.Equal(byHand.Objective, generated.Objective);
    }

    /// <summary>How many fresh solves were optimal, and how many of those ended in a presolved form.</summary>
    private readonly record struct Tally(int Optimal, int Presolved);
}
