using Microsoft.CodeAnalysis;
using SimplexGen.Tool;

namespace SimplexGen.Generator.Tests;

/// <summary>What the command imports compiles with no warning, and solves as its file does.</summary>
public class ImportTests
{
    private const string Caller = "static class Program { public static object Run() => new Imported().Solve(); }";

    [Theory]
    [InlineData("min\nend")]
    [InlineData("max 3 x + 2\nst\nc: x >= 1\nend")]
    [InlineData("min x\nst\nc: x + y >= 5\nd: x + y <= 4\ne: 0 x >= -1\nf: x + y >= 5\nend")]
    [InlineData("min x\nbounds\n3 <= x <= 2\nunused free\nend")]
    [InlineData("max 1/3 x - 30000000000000000000000 y + .00048828125 z\nst\nr: -2 <= x - y + z <= 7\nopen: x <= inf\nbounds\n-3000000000 <= x <= 1/7\nend")]
    [InlineData("max 3 a + 2000000000 n + m + x\nst\nc: 2 a + 3 n + 2 m + x <= 12.5\nbounds\nn <= 3.5\nx <= 0.25\nbinary\na\ngeneral\nn m\nend")]
    [InlineData("min n\nbounds\n0.2 <= n <= 0.8\ngeneral\nn\nend")]
    public void EveryKindOfRowAndVerdictIsKept(string text) => AssertSolvesAlike(ProblemFile.Parse(text, FileFormat.Lp));

    [Fact]
    public void IntegersGetTheNarrowestType()
    {
        string code = new ModelClass(ProblemFile.Parse("min a + n + m\nbounds\nn <= 9\nbinary\na\ngeneral\nn m\nend", FileFormat.Lp), "Imported").Write();
        Assert.All((string[])["[Variable] public bool a ", "[Variable(Max = 9)] public int n ", "[Variable] public long m "], member => Assert.Contains(member, code, StringComparison.Ordinal));
    }

    [Fact]
    public void NoNameBecomesCode()
    {
        string[] names =
        [
            "class", "Imported", "Solve", "Analysis", "AnalysisView", "Conflict", "ToString", "x", "get_x", "x_1", "a b", "a_b", "1", "?", "é", "System", "SimplexGenState", "Variable", "Objective", "value", "Math",
            "*/ } class Evil { /*", "a\n#error", "b\u2028#error", "\\u000a#error", "__arglist", "options", "models", "Equals", "result", "problem", "@if",
        ];
        var problem = new LinearProblem("*/ #error") { ObjectiveName = "x" };
        foreach (string name in names)
            problem.AddConstraint(name, problem.AddVariable(name) + problem.Variables[0] <= problem.Variables.Count);
        problem.Maximize(LinearExpression.Of(problem.Variables.SelectMany(static variable => variable.Terms)));
        AssertSolvesAlike(problem);
    }

    [CorpusTheory]
    [InlineData("afiro")]
    [InlineData("forplan")]
    public void PublicFilesImportOnEitherEngine(string name) => AssertSolvesAlike(ProblemFile.Read(Corpus.PathOf("netlib", name + ".mps.gz")));

    private static void AssertSolvesAlike(LinearProblem problem)
    {
        var compiled = new Compiled(new ModelClass(problem, "Imported").Write(), Caller);
        Assert.DoesNotContain(compiled.Findings(), static found => found.Severity >= DiagnosticSeverity.Warning);
        (SolveResult result, LinearSolution expected) = ((SolveResult)compiled.Run()!, problem.Solve());
        Assert.Equal(expected.Status, result.Status);
        Assert.Equal(expected.Objective, result.Objective, 1e-9 * (expected.IsOptimal ? Math.Abs(expected.Objective) : 0));
    }
}
