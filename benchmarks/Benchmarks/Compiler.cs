extern alias generator;

using System.Reflection;
using generator::SimplexGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SimplexGen.Benchmarks;

/// <summary>Puts source text through the generator and the compiler, for models that are not part of this build.</summary>
internal static class Compiler
{
    public static Assembly Load(string name, params string[] sources) => Load(name, OptimizationLevel.Release, sources);

    public static Assembly Load(string name, OptimizationLevel level, string[] sources)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: level);
        var parsing = new CSharpParseOptions(preprocessorSymbols: level == OptimizationLevel.Debug ? ["DEBUG"] : []);
        var project = CSharpCompilation.Create(name, sources.Select(source => CSharpSyntaxTree.ParseText(source, parsing)), References(), options);
        CSharpGeneratorDriver.Create([new SolverGenerator().AsSourceGenerator()], parseOptions: parsing).RunGeneratorsAndUpdateCompilation(project, out Compilation output, out _);

        using var image = new MemoryStream();
        if (output.Emit(image) is { Success: false } failure)
            throw new BenchmarkException(string.Join('\n', failure.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        return Assembly.Load(image.ToArray());
    }

    static IEnumerable<MetadataReference> References()
    {
        static bool IsNeeded(string name) => name.StartsWith("System.", StringComparison.Ordinal) || (name.StartsWith("SimplexGen.", StringComparison.Ordinal) && name is not ("SimplexGen.Generator.dll" or "SimplexGen.Workloads.dll"));

        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return loadable.Where(path => IsNeeded(Path.GetFileName(path))).Select(path => MetadataReference.CreateFromFile(path));
    }
}
