using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SimplexGen.CompilerServices;
using SimplexGen.Generator.Diagnostics;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.References;

/// <summary>
/// Stops a build that mixes versions of SimplexGen. It is a generator that writes nothing, because a build can turn
/// analyzers off.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class VersionGuard : IIncrementalGenerator
{
    /// <summary>Packages of their own that use the core's internals.</summary>
    private static readonly string[] Companions = ["SimplexGen.Geometry", "SimplexGen.Reports"];

    /// <summary>These use what generated code calls, but hold no generated code.</summary>
    private static readonly string[] CoreLibraries = [ReferencedAssembly.Core, "SimplexGen.Attributes", "SimplexGen.Dense", "SimplexGen.Sparse", "SimplexGen.Integer", "SimplexGen.Formats"];

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ImmutableArray<ReferencedAssembly?>> related = context.MetadataReferencesProvider
            .Select(static (reference, _) => ReferencedAssembly.Read(reference))
            .Where(static assembly => assembly is not null)
            .Collect();
        context.RegisterSourceOutput(related, static (output, assemblies) => Report(output, [.. assemblies.OfType<ReferencedAssembly>()]));
    }

    private static void Report(SourceProductionContext output, ReferencedAssembly[] assemblies)
    {
        if (Array.Find(assemblies, static assembly => assembly.Name == ReferencedAssembly.Core) is not { } core)
            return;

        foreach (ReferencedAssembly assembly in assemblies)
        {
            if (CureFor(assembly, core) is { } cure)
                output.ReportDiagnostic(Diagnostic.Create(Catalogue.Of(FindingKind.OtherVersion), Location.None, assembly.Name, core.Version, cure));
        }
    }

    private static string? CureFor(ReferencedAssembly assembly, ReferencedAssembly core)
    {
        if (Companions.Contains(assembly.Name))
            return assembly.Version == core.Version ? null : $"it is {assembly.Version}; give all the SimplexGen packages one version";
        if (CoreLibraries.Contains(assembly.Name) || assembly.Contract is null or ContractAttribute.Current)
            return null;
        return "its solvers were generated for another version; rebuild it with this one";
    }
}
