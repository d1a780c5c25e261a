using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using SimplexGen.Generator.Reading;

namespace SimplexGen.Generator.Diagnostics;

/// <summary>Reads each model as the generator does, and reports what is wrong with it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Catalogue.All;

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

        var reading = new ReadingContext(type, context.Compilation, context.CancellationToken);
        foreach (Diagnostic diagnostic in Examine(reading).Select(finding => Describe(finding, reading)).Distinct())
            context.ReportDiagnostic(diagnostic);
    }

    private static List<Finding> Examine(ReadingContext reading)
    {
        Model model = new ModelReader(reading).Read();
        Expansion expansion = Expander.Expand(model, reading.Cancellation);
        List<Finding> findings = [.. reading.Findings, .. expansion.Faults];
        if ((expansion.Obstacle ?? (expansion.Model is { } expanded ? SolverPlan.FindExcess(expanded) : null)) is { } obstacle)
            findings.Add(new Finding(FindingKind.TooLarge, obstacle.Site, "can't be unrolled, because " + obstacle.Reason));

        // Generators don't see each other's output, while analyzers see it all.
        if (!model.HasFaults && findings.Count == 0 && reading.Type.GetMembers(GeneratedNames.Rejected).Length > 0)
        {
            findings.Add(new Finding(
                FindingKind.UnsupportedClass, model.Type.Site, "it uses something that a source generator writes; read that in a block-bodied property, and use the property"));
        }

        return findings;
    }

    private static Diagnostic Describe(Finding finding, ReadingContext reading)
    {
        SyntaxNodeOrToken marked = reading.SyntaxAt(finding.Site);
        return Catalogue.Create(
            finding.Kind, marked.GetLocation()!, marked.AsNode()?.Quote() ?? marked.AsToken().ValueText, finding.Arguments,
            finding.RelatedSites.Select(site => reading.SyntaxAt(site).GetLocation()!));
    }

    private static void ReportStrayAttributes(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        foreach (ISymbol member in type.GetMembers())
        {
            foreach (string name in member.GetAttributes().IsEmpty ? [] : ModelReader.MemberAttributes)
            {
                if (member.Attribute(name)?.ApplicationSyntaxReference is { } attribute)
                    context.ReportDiagnostic(Catalogue.Create(FindingKind.OutsideModel, attribute.GetSyntax(context.CancellationToken).GetLocation(), name, [type.Name]));
            }
        }
    }
}
