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
            ReportOverrides(context, type);
            return;
        }

        foreach (Diagnostic diagnostic in new Examination(new ReadingContext(type, context.Compilation, context.CancellationToken)).Run())
            context.ReportDiagnostic(diagnostic);
    }

    /// <summary>A variable may belong to an item class, and anything to a base class of a model.</summary>
    private static void ReportStrayAttributes(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        ISymbol[] marked = [.. type.GetMembers().Where(static member => member.IsMarked())];
        if (marked.All(IsOnlyVariable) || HasModelBelow(type, context.Compilation))
            return;

        foreach (ISymbol member in marked)
        {
            foreach (string name in ModelReader.MemberAttributes)
            {
                if (member.Attribute(name)?.ApplicationSyntaxReference is { } attribute)
                    context.ReportDiagnostic(Diagnostic.Create(Catalogue.Of(FindingKind.OutsideModel), attribute.GetSyntax(context.CancellationToken).GetLocation(), name, type.Name));
            }
        }
    }

    private static bool IsOnlyVariable(ISymbol member) => ModelReader.MemberAttributes.All(name => name == "Variable" || member.Attribute(name) is null);

    private static bool HasModelBelow(INamedTypeSymbol type, Compilation compilation) =>
        compilation.Assembly.GlobalNamespace.AllTypes().Any(other => other.IsModel() && other.SelfAndBases().Any(level => Symbols.Same(level.OriginalDefinition, type)));

    /// <summary>The solver was compiled from the model's own members, so it would ignore an override of one, in this project or another.</summary>
    private static void ReportOverrides(SymbolAnalysisContext context, INamedTypeSymbol type)
    {
        if (type.BaseType?.SelfAndBases().FirstOrDefault(static level => level.IsModel()) is not { } model)
            return;

        foreach (ISymbol member in type.GetMembers().Where(static member => member.IsOverride && member.SelfAndOverridden().Any(static level => level.IsMarked() && !IsOnlyVariable(level))))
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Catalogue.Of(FindingKind.VariableBehindMember), member.Locations[0], member.Name, model.GetMembers().FirstOrDefault(IsVariable)?.Name ?? model.Name,
                $"can be overridden only in name, since the solver of '{model.Name}' is compiled from its own members; put what differs in data, or derive two models from one base class"));
        }
    }

    private static bool IsVariable(ISymbol member) => member.Attribute("Variable") is not null;
}
