extern alias generator;

using System.Reflection;
using generator::SimplexGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SimplexGen.Benchmarks;

/// <summary>Puts source text through the generator and the compiler, for models that are not part of this build.</summary>
internal static class Compiler
{
    public static Assembly Load(string name, params string[] sources)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release);
        var project = CSharpCompilation.Create(name, sources.Select(source => CSharpSyntaxTree.ParseText(source)), References(), options);
        CSharpGeneratorDriver.Create(new SolverGenerator()).RunGeneratorsAndUpdateCompilation(project, out Compilation output, out _);

        using var image = new MemoryStream();
        if (output.Emit(image) is { Success: false } failure)
            throw new BenchmarkException(string.Join('\n', failure.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        return Assembly.Load(image.ToArray());
    }

    static IEnumerable<MetadataReference> References()
    {
        static bool IsNeeded(string name) => name.StartsWith("System.", StringComparison.Ordinal) || (name.StartsWith("SimplexGen.", StringComparison.Ordinal) && name != "SimplexGen.Generator.dll");

        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return loadable.Where(path => IsNeeded(Path.GetFileName(path))).Select(path => MetadataReference.CreateFromFile(path));
    }
}
