extern alias generator;

using generator::SimplexGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SimplexGen.Generator.Tests;

public class IncrementalTests
{
    private const string Other = "class Other { int Answer => 1; }";

    [Theory]
    [InlineData(1, "=> 1", "=> 2")]
    [InlineData(0, "namespace Energy;", "// A comment moves everything down.\nnamespace Energy;")]
    [InlineData(0, "const int Hours", "public string Describe() => \"storage\"; const int Hours")]
    public void AnUnrelatedEditRerunsNoModelStep(int file, string before, string after)
    {
        GeneratorRunResult result = RunAfterEdit(file, before, after);
        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(result.TrackedSteps[SolverGenerator.ReadStep]));
        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(result.TrackedSteps[SolverGenerator.WriteStep]));
        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(result.TrackedOutputSteps.Values.SelectMany(static steps => steps)));
    }

    [Fact]
    public void AnEditToTheModelRewritesItsSolver() =>
        Assert.Equal([IncrementalStepRunReason.Modified], Reasons(RunAfterEdit(0, "0.95", "0.9").TrackedSteps[SolverGenerator.WriteStep]));

    private static IncrementalStepRunReason[] Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(static step => step.Outputs).Select(static output => output.Reason)];

    private static GeneratorRunResult RunAfterEdit(int file, string before, string after)
    {
        CSharpCompilation compilation = Compiled.Parse(ExampleModels.Storage, Other);
        GeneratorDriver driver = Compiled.Driver().RunGenerators(compilation);
        SyntaxTree tree = compilation.SyntaxTrees[file];
        SyntaxTree edited = CSharpSyntaxTree.ParseText(tree.ToString().Replace(before, after, StringComparison.Ordinal), Compiled.Language, tree.FilePath);
        return driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results.Single();
    }
}
