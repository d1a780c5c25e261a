using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SimplexGen.Generator.Modeling;
using SimplexGen.Generator.Reading;

namespace SimplexGen.Generator.Diagnostics;

/// <summary>Reads each model as the generator does, and reports what is wrong with it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Catalogue.OfModels;

    public override void Initialize(AnalysisContext context)
    {
        // A model in a generated file is still compiled, so its errors must still show.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.IsModel())
        {
            ReportStrayAttributes(context, type);
            return;
        }

        foreach (Diagnostic diagnostic in new Examination(new ReadingContext(type, context.Compilation, context.CancellationToken)).Run())
            context.ReportDiagnostic(diagnostic);
    }

    private static void ReportStrayAttributes(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers())
        {
            foreach (string name in member.GetAttributes().IsEmpty ? [] : ModelReader.MemberAttributes)
            {
                if (member.Attribute(name)?.ApplicationSyntaxReference is { } attribute)
                    context.ReportDiagnostic(Diagnostic.Create(Catalogue.Of(FindingKind.OutsideModel), attribute.GetSyntax(context.CancellationToken).GetLocation(), name, type.Name));
            }
        }
    }
}
