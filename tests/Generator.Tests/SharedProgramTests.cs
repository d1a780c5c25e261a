using System.Reflection;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Tests;

/// <summary>Whole programs that lie beside the public test files, and must work unchanged.</summary>
public class SharedProgramTests
{
    public static TheoryData<string> Programs => [.. Corpus.Programs("continuous").Select(static path => Path.GetFileName(path))];

    [ProgramTheory]
    [MemberData(nameof(Programs))]
    public void CompilesWithNoWarningAndGivesItsAnswer(string file)
    {
        string source = File.ReadAllText(Corpus.Programs("continuous").Single(path => Path.GetFileName(path) == file));
        var compiled = new Compiled(Compiled.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(Compiled.Tree(source), Compiled.Tree(Compiled.ImplicitUsings)), null);
        Assert.DoesNotContain(compiled.Findings(), static found => found.Severity >= DiagnosticSeverity.Warning);

        Type program = compiled.Load().GetTypes().Single(static type => type.Name == "Case");
        var result = (SolveResult)program.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
        double expected = (double)program.GetField("Expected")!.GetValue(null)!;
        Assert.Equal(expected, result.Objective, 1e-9 * Math.Abs(expected));
    }

    private sealed class ProgramTheoryAttribute : TheoryAttribute
    {
        public ProgramTheoryAttribute() => Skip = Corpus.Programs("continuous").Length > 0 ? null : "There is no folder of models beside the one that SIMPLEXGEN_CORPUS names.";
    }
}
