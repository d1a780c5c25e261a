extern alias generator;

using System.Reflection;
using System.Text.RegularExpressions;
using generator::SimplexGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SimplexGen.Tail;

namespace SimplexGen.Benchmarks;

/// <summary>One family at one size. A solver is generated for constant sizes, so its source is compiled again.</summary>
internal sealed partial record SizedFamily(string Name, int Size, bool IsIllPosed)
{
    const string Usings = "global using System; global using System.Linq; global using static SimplexGen.Linear;";

    public static IEnumerable<SizedFamily> All =>
        from type in typeof(IFamily).Assembly.GetExportedTypes().OrderBy(type => type.Name, StringComparer.Ordinal)
        let attribute = type.GetCustomAttribute<SizesAttribute>()
        where attribute is not null
        from size in attribute.Sizes
        select new SizedFamily(type.Name, size, attribute.IsIllPosed);

    public Func<IFamily> Compile()
    {
        using var source = new StreamReader(typeof(IFamily).Assembly.GetManifestResourceStream(Name)!);
        string resized = SizeConstant().Replace(source.ReadToEnd(), $"const int Size = {Size};");
        var project = CSharpCompilation.Create(
            Name + Size,
            [CSharpSyntaxTree.ParseText(resized), CSharpSyntaxTree.ParseText(Usings)],
            References(),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        CSharpGeneratorDriver.Create(new SolverGenerator()).RunGeneratorsAndUpdateCompilation(project, out Compilation output, out _);

        using var image = new MemoryStream();
        if (output.Emit(image) is { Success: false } failure)
            throw new BenchmarkException(string.Join('\n', failure.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));

        Type type = Assembly.Load(image.ToArray()).GetType($"{typeof(IFamily).Namespace}.{Name}")!;
        return () => (IFamily)Activator.CreateInstance(type)!;
    }

    static IEnumerable<MetadataReference> References()
    {
        static bool IsNeeded(string name) => name.StartsWith("System.", StringComparison.Ordinal) || (name.StartsWith("SimplexGen.", StringComparison.Ordinal) && name != "SimplexGen.Generator.dll");

        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return loadable.Where(path => IsNeeded(Path.GetFileName(path))).Select(path => MetadataReference.CreateFromFile(path));
    }

    [GeneratedRegex(@"const int Size = \d+;")]
    private static partial Regex SizeConstant();
}
