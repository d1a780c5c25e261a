using System.Reflection;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Tests;

/// <summary>Whole programs that lie beside the public test files, and must work unchanged.</summary>
public class SharedProgramTests
{
    public static TheoryData<string> Programs => [.. Paths.Select(static path => Path.GetFileName(path))];

    private static string[] Paths => [.. Corpus.Programs("continuous"), .. Corpus.Programs("integer")];

    [ProgramTheory]
    [MemberData(nameof(Programs))]
    public void CompilesWithNoWarningAndGivesItsAnswer(string file)
    {
        string source = File.ReadAllText(Paths.Single(path => Path.GetFileName(path) == file));
        var compiled = new Compiled(Compiled.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(Compiled.Tree(source), Compiled.Tree(Compiled.ImplicitUsings)), null);
        Assert.DoesNotContain(compiled.Findings(), static found => found.Severity >= DiagnosticSeverity.Warning);

        Type program = compiled.Load().GetTypes().Single(static type => type.Name == "Case");
        var result = (SolveResult)program.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
        double expected = (double)program.GetField("Expected")!.GetValue(null)!;
        Assert.Equal(expected, result.Objective, 1e-9 * Math.Abs(expected));
    }

    private sealed class ProgramTheoryAttribute : TheoryAttribute
    {
        public ProgramTheoryAttribute() => Skip = Paths.Length > 0 ? null : "There is no folder of models beside the one that SIMPLEXGEN_CORPUS names.";
    }
}
