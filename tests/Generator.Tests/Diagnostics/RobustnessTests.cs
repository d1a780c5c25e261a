using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SimplexGen.Generator.Tests.Diagnostics;

public class RobustnessTests
{
    private static readonly string[] Sound =
    [
        ExampleModels.Workshop, ExampleModels.Storage, ExampleModels.Packing,
        """
        [LinearProgram] partial class Mixed(int[] counts)
        {
            const double Third = 1.0 / 3; static ReadOnlySpan<double> Row => [1, 2, 3]; public bool On = true;
            [Variable(Free = true, Max = 4)] public double X, Y; [Variable] double[,] G = new double[2, 3]; [Variable] double[] V = [0, 0, 0];
            static double Twice(double v, int n = 2) => n * v; bool Cap(int i) => V[i] <= Math.Max(i - 1, 2) * X;
            [Constraint] bool A => On ? Dot(Row, V) >= Twice(Y) : All(1, 3, Cap);
            [Constraint] bool B => Enumerable.Range(0, 2).Where(i => i != 1).All(i => G[i, 2] / Third == V[^1] + counts.Sum(c => c switch { 1 => 2, _ => c }));
            [Constraint] bool C => 1 <= X + Y && X + Y <= 2 && (!On || G.Cast<double>().Sum() <= 7 % 4);
            [Maximize] double Goal => X - Sum(V.Length, i => (double)counts[i] * V[i]);
        }
        """,
        """
        public record Site(string Name, double Rent); public class Pipe { public int To; [Variable] public double Flow { get; set; } }
        public static class Algebra { public static double Over<T>(this IEnumerable<T> items, Func<T, double> term) { double sum = 0; foreach (T item in items) sum += term(item); return sum; } }
        public class Basis(int count) { [Variable] public double[] V { get; } = new double[count]; [Constraint] protected bool Low => V.All(v => v is >= 1 and <= 5); }
        [LinearProgram] partial class Keyed(List<Site> sites, Pipe[] pipes) : Basis(3)
        {
            [Variable] public Dictionary<(Site From, int Day), double> Ship { get; } = []; [Variable(Names = nameof(sites))] public List<double> L = [];
            [Constraint] IEnumerable<bool> A() { var level = 0.0; for (int t = 0; t < 3; t++) { if (t == 1) continue; level += sites.Over(s => Ship[(s, t)]); yield return level <= L[t]; } }
            [Constraint] IEnumerable<bool> B => from p in pipes group p.Flow by p.To into g let most = g.Key * 2 select g.Sum() <= most;
            [Minimize(Priority = 1)] double Goal { get { var terms = new List<double>(); foreach (var (key, load) in Ship) terms.Add(key.From.Rent * load); return terms.Max(); } }
            [Maximize] double Other => -Math.Abs(V.Zip(L, (v, l) => v - l).Sum());
        }
        """,
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void HalfTypedCodeBreaksNeitherTheGeneratorNorTheAnalyzer(int model)
    {
        var random = new Random(model);
        string[] original = [.. CSharpSyntaxTree.ParseText(Sound[model]).GetRoot().DescendantTokens().Select(static token => token.Text)];
        for (int trial = 0; trial < 120 * Soak.Factor; trial++)
        {
            string[] tokens = [.. original];
            for (int edit = random.Next(3); edit >= 0; edit--)
            {
                int first = random.Next(tokens.Length), second = random.Next(2) == 0 ? random.Next(tokens.Length) : Math.Min(first + random.Next(1, 3), tokens.Length - 1);
                (tokens[first], tokens[second]) = random.Next(2) == 0 ? ("", tokens[second]) : (tokens[second], tokens[first]);
            }

            string source = string.Join(' ', tokens);
            string? trouble = Trouble(source);
            Assert.True(trouble is null, $"{trouble}\n{source}");
        }
    }

    [Theory]
    [InlineData("partial", "X * X <= 1", "SPLX001")]
    [InlineData("partial", "V[2] <= 1", "SPLX009")]
    [InlineData("", "X <= 1", "SPLX012")]
    public void OneBadModelStopsNoOtherAndItsErrorStandsAlone(string modifier, string constraint, string id)
    {
        var compiled = new Compiled(ExampleModels.Workshop, $$"""
            [LinearProgram] public {{modifier}} class Bad
            {
                [Variable] public double X;
                [Variable] public double[] V = new double[2];
                [Constraint] bool C => {{constraint}};
                [Minimize] double Goal => X + V.Sum();
            }

            public static class Program
            {
                public static object Run() => (new Workshop().Solve().Objective, Assert(() => new Bad().Solve()));
                static string Assert(Action act) { try { act(); return ""; } catch (InvalidOperationException refusal) { return refusal.Message; } }
                static object Calls(Bad bad) => (bad.Resolve(new SolveOptions()).Status, bad.ToProblem(){{(modifier == "" ? "" : ", bad.Analysis.C.ShadowPrice, bad.Analysis.Explain()")}});
            }
            """);
        Assert.Equal(id, Assert.Single(compiled.Findings()).Id);
        (double objective, string refusal) = ((double, string))compiled.Run()!;
        Assert.Equal(2200, objective, 1e-9);
        Assert.StartsWith("No solver was generated for Bad", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[Constraint] bool C => All(1_000_000, i => All(1_000_000, j => All(1_000_000, k => X <= i + j + k)));")]
    [InlineData("[Constraint] bool C => Sum(int.MaxValue, i => Sum(int.MaxValue, j => 1.0 * i)) * X <= 1;")]
    [InlineData("[Variable] double[,,] Huge = new double[100_000, 100_000, 100_000]; [Constraint] bool C => Huge[0, 0, 0] <= 1;")]
    public void AHugeExpansionIsRefused(string members) => AssertTooLarge(members, "terms");

    [Fact]
    public void HelpersThatDoubleAtEachLevelAreRefused() => AssertTooLarge(
        $"double H0 => X; {string.Concat(Enumerable.Range(1, 40).Select(static level => $"double H{level} => H{level - 1} + H{level - 1}; "))} [Constraint] bool C => H40 <= 1;", "when its helpers are inlined");

    [Fact]
    public void ArgumentsThatDoubleAtEachLevelAreWorkedOutOnce() => Assert.Equal(Math.Pow(2, 40), new Compiled($$"""
        [LinearProgram] public partial class Program
        {
            [Variable(Max = 1)] public double X;
            double Twice(double v) => v + v;
            [Maximize] double Goal => {{string.Concat(Enumerable.Repeat("Twice(", 40))}}X{{new string(')', 40)}};
            public static object Run() => new Program().Solve().Objective;
        }
        """).Run());

    [Fact]
    public void DeepNestingIsRefused() => AssertTooLarge($"[Constraint] bool C => {string.Concat(Enumerable.Repeat("Y + 2 * (", 200))}X{new string(')', 200)} <= 1;", "levels deep");

    [Theory]
    [InlineData("V[{0}]", 5000)]
    [InlineData("Rate * V[{0}]", 10_000)]
    [InlineData("Rate", 10_000)]
    public void ASumOfFiveThousandWrittenTermsCompiles(string term, double expected)
    {
        var compiled = new Compiled($$"""
            [LinearProgram] public partial class Program
            {
                public double Rate = 2;
                [Variable(Max = 1)] public double[] V = new double[3];
                [Maximize] double Goal => {{string.Join(" + ", Enumerable.Range(0, 5000).Select(index => string.Format(CultureInfo.InvariantCulture, term, index % 3)))}} + 0 * V[0];
                public static object Run() => new Program().Solve().Objective;
            }
            """);
        Assert.Empty(compiled.Findings());
        Assert.Equal(expected, compiled.Run());
    }

    [Fact]
    public async Task CancellationStopsTheAnalysis()
    {
        using var cancellation = new CancellationTokenSource();
        await cancellation.CancelAsync();
        CompilationWithAnalyzers analysis = new Compiled(ExampleModels.Storage).Output.WithAnalyzers([Compiled.Analyzer()]);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => analysis.GetAnalyzerDiagnosticsAsync(cancellation.Token));
        Assert.ThrowsAny<OperationCanceledException>(() => Compiled.Driver().RunGenerators(Compiled.Parse(ExampleModels.Storage), cancellation.Token));
    }

    /// <summary>A crash, or an error in generated code for source that has none of its own.</summary>
    private static string? Trouble(string source)
    {
        CSharpCompilation input = Compiled.Parse(source);
        GeneratorDriver driver = Compiled.Driver().RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        if (driver.GetRunResult().Results[0].Exception is { } crash)
            return crash.ToString();

        Diagnostic[] findings = [.. output.WithAnalyzers([Compiled.Analyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()];
        if (Array.Find(findings, static found => found.Id == "AD0001") is { } failure)
            return failure.Descriptor.Description.ToString(CultureInfo.InvariantCulture) + failure;
        if (input.GetDiagnostics().Any(static found => found.Severity == DiagnosticSeverity.Error))
            return null;

        bool isRefusedInSilence = output.SyntaxTrees.Any(static tree => tree.ToString().Contains("SimplexGenRejected", StringComparison.Ordinal))
            && !findings.Any(static found => found.Severity == DiagnosticSeverity.Error);
        return isRefusedInSilence ? "No solver and no error" : output.GetDiagnostics().FirstOrDefault(static found => found.Severity == DiagnosticSeverity.Error)?.ToString();
    }

    private static void AssertTooLarge(string members, string reason)
    {
        Diagnostic found = Assert.Single(new Compiled(DocumentedExamples.InExample(members)).Findings());
        Assert.Equal("SPLX021", found.Id);
        Assert.Contains(reason, found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }
}
