using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using SimplexGen.Generator.Reading;

namespace SimplexGen.Generator.Diagnostics;

/// <summary>Runs every check on one model: its form, then likely slips, then its mathematics.</summary>
internal sealed class Examination(ReadingContext reading)
{
    /// <summary>Helpers are read once for each use, so the same fault may be found many times.</summary>
    public IEnumerable<Diagnostic> Run() => Findings().Select(Describe).GroupBy(static found => (found.Id, found.Location), static (_, same) => same.First());

    private List<Finding> Findings()
    {
        var reader = new ModelReader(reading);
        Model model = reader.Read();
        EngineChoice choice = EngineChoice.For(model, reading.Cancellation);

        // The sound members of a faulty model are still unrolled, for their own faults.
        Expansion expansion = choice.Expansion ?? Expander.Expand(model, reading.Cancellation);
        List<Finding> findings = [.. reading.Findings, .. expansion.Faults, .. choice.Findings, .. Slips.InDeclarations(model), .. new ForgottenMarks(reading, reader.Translator, model).Find()];
        if (choice.Engine == Engine.None)
            return findings;

        // Generators don't see each other's output, while analyzers see it all.
        if (reading.Type.GetMembers(GeneratedNames.Rejected).Length > 0)
        {
            findings.Add(new Finding(
                FindingKind.UnsupportedClass, model.Type.Site, "it uses something that a source generator writes; read that in a property that has no variable in it, and use the property"));
        }

        if (expansion.Model is not { } expanded)
            return findings;

        List<RowFinding> duplicates = Slips.Duplicates(expanded);
        findings.AddRange(RowFinding.Group(FindingKind.DuplicateConstraint, duplicates, expanded));
        findings.AddRange(model.NumberType == DataType.Double ? Slips.WideSpreads(expanded) : []);
        findings.AddRange(Mathematics.Examine(expanded, [.. duplicates.Select(static duplicate => duplicate.Row)], DescribePlace, reading.Cancellation));
        return findings;
    }

    private string DescribePlace(Site site)
    {
        FileLinePositionSpan place = reading.SyntaxAt(site).GetLocation()!.GetLineSpan();
        bool isSplit = reading.Type.Locations.Select(static part => part.SourceTree?.FilePath).Count(static path => path?.EndsWith(GeneratedNames.FileSuffix, StringComparison.Ordinal) == false) > 1;
        return FormattableString.Invariant($"{(isSplit ? place.Path.Split('/', '\\')[^1] + ", " : "")}line {place.StartLinePosition.Line + 1}");
    }

    private Diagnostic Describe(Finding finding)
    {
        SyntaxNodeOrToken marked = reading.SyntaxAt(finding.Site);
        ImmutableDictionary<string, string?> hints = ImmutableDictionary<string, string?>.Empty;
        if (finding.Removable is { } name && !ForgottenMarks.IsMentioned(reading, name, onlyInModel: false))
            hints = hints.Add(FixHints.Removable, name);
        if (reading.NumberType == DataType.Rational)
            hints = hints.Add(FixHints.IsExact, "true");

        return Diagnostic.Create(
            Catalogue.Of(finding.Kind), marked.GetLocation(), finding.RelatedSites.Select(site => reading.SyntaxAt(site).GetLocation()!), hints,
            [marked.AsNode()?.Quote() ?? marked.AsToken().ValueText, .. finding.Arguments]);
    }
}
