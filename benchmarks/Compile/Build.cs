extern alias generator;

using System.Diagnostics;
using generator::SimplexGen.Generator;
using generator::SimplexGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SimplexGen.Benchmarks.Compile;

/// <summary>The milliseconds that one build of a model spends in SimplexGen, and what it reports.</summary>
sealed record Build(double Generator, double Analyzer, double AfterEdit, string Findings)
{
    const int Keystrokes = 5;

    // Builds share the symbols of the references, as they do in an editor.
    static readonly CSharpCompilation Project = CSharpCompilation.Create(
        "Models",
        [CSharpSyntaxTree.ParseText("global using System.Linq; global using SimplexGen; global using static SimplexGen.Linear;")],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "SimplexGen.Runtime.dll" or "SimplexGen.Dense.dll" or "SimplexGen.Sparse.dll" or "SimplexGen.Attributes.dll" or ['S', 'y', 's', ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    /// <summary>A whole build: generator, analyzer and compiler.</summary>
    public static (byte[] Image, int SourceLength, double Milliseconds) Assemble(string source)
    {
        long start = Stopwatch.GetTimestamp();
        CSharpGeneratorDriver.Create(new SolverGenerator()).RunGeneratorsAndUpdateCompilation(Project.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)), out Compilation output, out _);
        output.WithAnalyzers([new ModelAnalyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();
        using var image = new MemoryStream();
        if (output.Emit(image) is { Success: false } failure)
            throw new InvalidOperationException(string.Join('\n', failure.Diagnostics));
        return (image.ToArray(), output.SyntaxTrees.Last().Length, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    public static Build Of(string source)
    {
        SyntaxTree other = CSharpSyntaxTree.ParseText("class Other { int Answer => 1; }");
        CSharpCompilation compilation = Project.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source), other);

        long start = Stopwatch.GetTimestamp();
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new SolverGenerator()).RunGeneratorsAndUpdateCompilation(compilation, out Compilation output, out _);
        double generator = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

        // The compiler's own account of the analyzer's time leaves out the binding of the rest of the program.
        var analyzer = new ModelAnalyzer();
        AnalysisResult analysis = output.WithAnalyzers([analyzer], new CompilationWithAnalyzersOptions(new([]), null, false, logAnalyzerExecutionTime: true))
            .GetAnalysisResultAsync(default).GetAwaiter().GetResult();

        // Someone types in another file, a character at a time.
        double afterEdit = Enumerable.Range(0, Keystrokes).Select(typed =>
        {
            CSharpCompilation edited = compilation.ReplaceSyntaxTree(other, CSharpSyntaxTree.ParseText($"class Other {{ int Answer => {typed}; }}"));
            start = Stopwatch.GetTimestamp();
            driver = driver.RunGenerators(edited);
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }).Order().ElementAt(Keystrokes / 2);
        return new Build(
            generator, analysis.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds, afterEdit,
            string.Join(", ", analysis.GetAllDiagnostics().Select(found => found.Id).Distinct().DefaultIfEmpty("none")));
    }
}
