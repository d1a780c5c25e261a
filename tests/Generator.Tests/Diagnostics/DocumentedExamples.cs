using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Tests.Diagnostics;

/// <summary>The page that the help links lead to has a section for each diagnostic, whose examples do as it says.</summary>
public partial class DocumentedExamples
{
    private static readonly string[] Sections = Repository.Read("docs/diagnostics.md").Split("\n## ");

    public static TheoryData<string> Ids => [.. Compiled.Analyzer().SupportedDiagnostics.Select(static descriptor => descriptor.Id)];

    /// <summary>Puts members into the page's example class.</summary>
    public static string InExample(string members) => members.Contains("class ", StringComparison.Ordinal)
        ? members
        : Code().Match(Sections[0]).Groups[1].Value.Replace("// The example goes here.", members, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Ids))]
    public void TheFirstIsReportedAndTheSecondIsQuiet(string id)
    {
        DiagnosticDescriptor descriptor = Compiled.Analyzer().SupportedDiagnostics.Single(candidate => candidate.Id == id);
        string section = Sections.Single(text => text.StartsWith(id + "\n", StringComparison.Ordinal));
        Assert.Matches($"(?i)^(https?://.*/docs/diagnostics\\.md#{id})?$", descriptor.HelpLinkUri);
        Assert.Contains($"**{descriptor.Title}.**", section, StringComparison.Ordinal);

        Compiled[] examples = [.. Code().Matches(section).Select(static match => new Compiled(InExample(match.Groups[1].Value)))];
        Assert.Equal(2, examples.Length);
        Assert.Equal([id], examples[0].Findings().Select(static found => found.Id).Distinct());
        Assert.Empty(examples[1].Findings());
        Assert.Empty(examples.SelectMany(static example => example.CompilerComplaints()));
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Code();
}
