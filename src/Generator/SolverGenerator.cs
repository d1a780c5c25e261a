using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SimplexGen.Generator.Emit;
using SimplexGen.Generator.Modeling;
using SimplexGen.Generator.Reading;

namespace SimplexGen.Generator;

/// <summary>
/// Writes a solver for each class marked [LinearProgram]. It reports nothing itself: the analyzer does, so that no
/// source position is part of what is cached here.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class SolverGenerator : IIncrementalGenerator
{
    public const string ReadStep = "ReadModel";
    public const string WriteStep = "WriteSolver";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<VectorWidth?> pinnedWidth = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("build_property.SimplexGenVectorBits", out string? bits) ? Array.Find(VectorWidth.All, width => width.Suffix == bits) : null);

        IncrementalValuesProvider<(string Name, string Text)> files = context.SyntaxProvider
            .ForAttributeWithMetadataName(Symbols.ModelAttribute, static (node, _) => node is TypeDeclarationSyntax, Read)
            .Where(static model => model is { Type.Reach: not Reach.None })
            .WithTrackingName(ReadStep)
            .Combine(pinnedWidth)
            .Select(static (input, cancellation) => (input.Left!.Type.FileName, ModelFile.Write(input.Left, input.Right, cancellation)))
            .WithTrackingName(WriteStep);

        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.Name, file.Text));
    }

    private static Model? Read(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        // Two parts of one class may both be marked, in error, and two files of one name would stop every model.
        if (target.TargetSymbol is not INamedTypeSymbol type || type.Attribute("LinearProgram") is not { ApplicationSyntaxReference: { } first }
            || first.SyntaxTree != target.TargetNode.SyntaxTree || !target.TargetNode.Span.Contains(first.Span))
        {
            return null;
        }

        return new ModelReader(new ReadingContext(type, target.SemanticModel.Compilation, cancellation)).Read();
    }
}
