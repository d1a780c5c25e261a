using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SimplexGen.Generator.Tests;

[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
public class OwnsTheConsole;

/// <summary>Each C# block of the manual compiles by itself, and where a text block follows it at once, that is what it prints.</summary>
[Collection(nameof(ManualTests))]
public partial class ManualTests
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
            .Concat(Directory.GetDirectories(Path.Combine(Repository.Root, "src")).Append(Repository.Root).SelectMany(static folder => Directory.GetFiles(folder, "README.md")))
            .Where(static path => Path.GetFileName(path) != "diagnostics.md" && Example().IsMatch(File.ReadAllText(path)))
            .Select(static path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void ExamplesCompileAndPrintWhatIsShown(string page)
    {
        foreach (Match example in Example().Matches(Repository.Read(page)))
        {
            SyntaxTree tree = Compiled.Tree(example.Groups["code"].Value);
            bool isProgram = tree.GetRoot().ChildNodes().Any(static node => node.IsKind(SyntaxKind.GlobalStatement));
            CSharpCompilation input = Compiled.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(tree, Compiled.Tree(Compiled.ImplicitUsings));
            var compiled = new Compiled(isProgram ? input.WithOptions(input.Options.WithOutputKind(OutputKind.ConsoleApplication)) : input, null);

            Assert.DoesNotContain(compiled.Findings(), static found => found.Severity >= DiagnosticSeverity.Warning);
            Assembly assembly = compiled.Load();
            if (example.Groups["output"].Success)
                Assert.Equal(example.Groups["output"].Value.TrimEnd(), OutputOf(assembly.EntryPoint!).TrimEnd(), ignoreLineEndingDifferences: true);
        }
    }

    private static string OutputOf(MethodInfo main)
    {
        (TextWriter console, CultureInfo culture) = (Console.Out, CultureInfo.CurrentCulture);
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Console.SetOut(output);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            main.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }
    }

    [GeneratedRegex("```csharp\n(?<code>.*?)```(\n\n```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex Example();
}
