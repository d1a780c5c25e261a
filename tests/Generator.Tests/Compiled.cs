extern alias generator;

using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using generator::SimplexGen.Generator;
using generator::SimplexGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SimplexGen.Generator.Tests;

/// <summary>Source text put through the real compiler, generator and analyzer.</summary>
public sealed class Compiled
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq; global using SimplexGen; global using static SimplexGen.Linear;";

    public const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading;";

    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12);

    public static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(static path => Path.GetFileName(path) is var name
                && (name.StartsWith("System.", StringComparison.Ordinal) || name == "Microsoft.CSharp.dll" || (name.StartsWith("SimplexGen.", StringComparison.Ordinal) && name is not ("SimplexGen.Generator.dll" or "SimplexGen.CodeFixes.dll"))))
            .Select(static path => MetadataReference.CreateFromFile(path)),
    ];

    public Compiled(params string[] sources)
        : this(Parse(sources), null)
    {
    }

    public Compiled(CSharpCompilation input, int? vectorBits)
    {
        GeneratorDriver driver = Driver(vectorBits).WithUpdatedParseOptions(input.SyntaxTrees[0].Options).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> crashes);
        Assert.Empty(crashes);
        Output = output;
        Files = [.. driver.GetRunResult().GeneratedTrees.Select(static tree => tree.ToString())];
    }

    public Compilation Output { get; }

    public string[] Files { get; }

    public static SyntaxTree Tree(string source) => CSharpSyntaxTree.ParseText(source, Language);

    public static CSharpCompilation Parse(params string[] sources) => CSharpCompilation.Create(
        "Models",
        sources.Append(Usings).Select(static (source, index) => CSharpSyntaxTree.ParseText(source, Language, $"File{index}.cs")),
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable));

    public static GeneratorDriver Driver(int? vectorBits = null) => CSharpGeneratorDriver.Create(
        [new SolverGenerator().AsSourceGenerator()], parseOptions: Language, optionsProvider: new BuildProperties(vectorBits),
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public static DiagnosticAnalyzer Analyzer() => new ModelAnalyzer();

    /// <summary>What the analyzer reports, in source order. A crash in it shows up here as AD0001.</summary>
    public Diagnostic[] Findings() =>
        [.. Output.WithAnalyzers([Analyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult().OrderBy(static found => found.Location.SourceSpan.Start).ThenBy(static found => found.Id)];

    public Diagnostic[] CompilerComplaints() => [.. Output.GetDiagnostics().Where(static found => found.Severity >= DiagnosticSeverity.Warning)];

    public Assembly Load() => Load(Output);

    public object? Run() => Run(Output);

    /// <summary>Runs the static method <c>Program.Run</c>.</summary>
    public static object? Run(Compilation program) => Load(program).GetType("Program")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static Assembly Load(Compilation program)
    {
        using var image = new MemoryStream();
        Assert.Empty(program.Emit(image).Diagnostics.Where(static found => found.Severity >= DiagnosticSeverity.Warning));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    private sealed class BuildProperties(int? vectorBits) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(vectorBits);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options(int? vectorBits) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = key == "build_property.SimplexGenVectorBits" ? vectorBits?.ToString(CultureInfo.InvariantCulture) : null) is not null;
    }
}
