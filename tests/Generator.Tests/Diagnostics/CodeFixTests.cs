using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using SimplexGen.CodeFixes;

namespace SimplexGen.Generator.Tests.Diagnostics;

/// <summary>Each case is fixed twice: by fix-all, and one diagnostic at a time.</summary>
public class CodeFixTests
{
    [Theory]
    [InlineData(typeof(AddPartialFix),
        "// Outer\nclass A\n{\n    [LinearProgram]\n    public sealed record class M { }\n}",
        "// Outer\npartial class A\n{\n    [LinearProgram]\n    public sealed partial record class M { }\n}")]
    [InlineData(typeof(NonStrictComparisonFix),
        "[Constraint] bool C => X + Y < Limit && All(3, i => V[i] > X /* why */);",
        "[Constraint] bool C => X + Y <= Limit && All(3, i => V[i] >= X /* why */);")]
    [InlineData(typeof(RealDivisionFix),
        "const int N = 5; [Constraint] bool C => 1 / 3 * X + N / 2 * Y + 2 * N / 3 * V[0] <= Limit;",
        "const int N = 5; [Constraint] bool C => 1.0 / 3 * X + (double)N / 2 * Y + (double)(2 * N) / 3 * V[0] <= Limit;")]
    [InlineData(typeof(RealDivisionFix),
        "[LinearProgram] partial class M { [Variable] public Rational X; [Minimize] Rational G => 1 / 3 * X; }",
        "[LinearProgram] partial class M { [Variable] public Rational X; [Minimize] Rational G => (Rational)1 / 3 * X; }")]
    [InlineData(typeof(MarkConstraintFix),
        "// Why\n    bool A => X <= Limit;\n    public bool B => Y >= X;",
        "// Why\n    [Constraint] bool A => X <= Limit;\n    [Constraint] public bool B => Y >= X;")]
    [InlineData(typeof(MakeWritableFix),
        "[Variable] public double A { get; } [Variable] double B { get; } [Variable] public double C { get; init; } [Variable] readonly double D, E; [Minimize] double G => A + B + C + D + E;",
        "[Variable] public double A { get; private set; } [Variable] double B { get; set; } [Variable] public double C { get; set; } [Variable] double D, E; [Minimize] double G => A + B + C + D + E;")]
    [InlineData(typeof(RemoveConstraintFix),
        "[Constraint] bool A => X + Y <= 4;\n    [Constraint] bool B => X <= 5;\n    [Constraint] bool C => All(3, i => V[i] <= 11);\n    [Constraint] bool D => 2 * X + 2 * Y <= 8;\n    // End",
        "[Constraint] bool A => X + Y <= 4;\n    // End")]
    public async Task Fixes(Type fixType, string before, string after)
    {
        var fix = (CodeFixProvider)Activator.CreateInstance(fixType)!;
        string source = DocumentedExamples.InExample(before), expected = DocumentedExamples.InExample(after);
        Assert.Equal(expected, await Apply(fix, source, toAll: true));

        while (await Apply(fix, source, toAll: false) is { } next)
            source = next;
        Assert.Equal(expected, source);
        Assert.DoesNotContain(new Compiled(source).Findings(), found => fix.FixableDiagnosticIds.Contains(found.Id));
    }

    [Theory]
    [InlineData(typeof(RemoveConstraintFix), "[Constraint] bool C => All(3, i => V[i] <= 5 * i + 1);")]
    [InlineData(typeof(RemoveConstraintFix), "[Constraint] bool C => X <= 11; public double Price { get { return Analysis.C.ShadowPrice; } }")]
    [InlineData(typeof(MakeWritableFix), "[Variable] public double Z => 1;")]
    [InlineData(typeof(MarkConstraintFix), "bool Fits(int i) => V[i] <= X;")]
    [InlineData(typeof(CallForAllFix), "[Constraint] bool Cap(int i) => X <= i;")]
    [InlineData(typeof(CallForAllFix), "[Constraint] bool Cap(int i) { double[] most = [1, 2]; return X <= most[i]; }")]
    [InlineData(typeof(CallForAllFix), "public double[] Most = [1]; [Constraint] bool Cap(int i, double most) => V[i] <= most;")]
    [InlineData(typeof(CallForAllFix), "public string[] A = [], B = []; [Constraint] bool Cap(string key) => X <= key.Length;")]
    [InlineData(typeof(CallForAllFix), "public string[] Foods = []; [Constraint] bool Cap(string nutrient) => Foods.Sum(food => food.Length * X) <= nutrient.Length;")]
    [InlineData(typeof(CallForAllFix), "[Variable] public Dictionary<string, double> Buy { get; } = []; [Constraint] bool Cap(string key) => Buy[key] <= 1;")]
    [InlineData(typeof(CallForAllFix), "[Constraint] double Cap(int i) => V[i];")]
    [InlineData(typeof(CallForAllFix), "[Constraint] public virtual bool Cap(int i) => V[i] <= 1;")]
    [InlineData(typeof(CallForAllFix), "[Minimize] double Cost(int i) => V[i];")]
    [InlineData(typeof(MultiplyOutFix), "[Minimize] double Share => X / Y;")]
    [InlineData(typeof(MultiplyOutFix), "[Constraint] bool C => X / Y + 1 >= Limit;")]
    [InlineData(typeof(MultiplyOutFix), "[Constraint] bool C => X / Y >= V[0];")]
    [InlineData(typeof(MultiplyOutFix), "double Total => V.Sum(); [Constraint] bool C => X / Y >= Total;")]
    public async Task IsNotOfferedWhereItWouldBreakTheModel(Type fixType, string members)
    {
        var fix = (CodeFixProvider)Activator.CreateInstance(fixType)!;
        string source = DocumentedExamples.InExample(members);
        Assert.Contains(new Compiled(source).Findings(), found => fix.FixableDiagnosticIds.Contains(found.Id));
        Assert.Null(await Apply(fix, source, toAll: false));
    }

    [Theory]
    [InlineData("bool Cap(int i) => Most[i] >= V[i];", "All(V.Length, i => Cap(i))", 66)]
    [InlineData("bool Cap(int i) { return L[i] <= 1; }", "All(L.Count, i => Cap(i))", 72)]
    [InlineData("bool Cap(int j, int i) => G[i, j] <= i + j + 1;", "All(G.GetLength(1), j => All(G.GetLength(0), i => Cap(j, i)))", 58)]
    [InlineData("bool Cap(int j, int i) => V[i] <= Rows[i][j];", "All(V.Length, i => All(Rows[i].Length, j => Cap(j, i)))", 66)]
    [InlineData("bool Cap(int i) => V[i + 1] <= V[i] - 1;", "All(V.Length - 1, i => Cap(i))", 87)]
    [InlineData("bool Cap(int i) => V[i] <= V[i - 1] - 1;", "All(1, V.Length, i => Cap(i))", 87)]
    [InlineData("bool Cap(int i) => V[i] <= (i == 0 ? 1 : V[i - 1]);", "All(V.Length, i => Cap(i))", 63)]
    [InlineData("bool Cap(int id) => V[0] <= ById[id];", "ById.Keys.All(id => Cap(id))", 84)]
    [InlineData("bool Cap(Shift shift) => V[(int)shift] <= 1;", "Enum.GetValues<Shift>().All(shift => Cap(shift))", 72)]
    [InlineData("bool Cap(Site s) => V[s.Index] <= 1;", "Sites.All(s => Cap(s))", 81)]
    [InlineData("bool Cap(string nutrient) => Foods.Sum(food => food.Length * V[0]) <= Need[nutrient];", "Need.Keys.All(nutrient => Cap(nutrient))", 82)]
    [InlineData("bool Cap(string food, int i) => V[i] <= food.Length;", "Foods.All(food => All(V.Length, i => Cap(food, i)))", 72)]
    [InlineData("IEnumerable<bool> Cap(int i) { yield return V[i] <= 1; }", "All(V.Length, i => Cap(i).All(holds => holds))", 63)]
    public Task AMethodWithParametersBecomesAFamily(string method, string family, double best) =>
        AssertSolves(new CallForAllFix(), $"[Constraint] {method}", $"{method}\n\n    [Constraint] bool AllCap => {family};", best);

    [Fact]
    public Task AFamilyKeepsCommentsAndOtherAttributesAndTakesAFreeName() => AssertSolves(
        new CallForAllFix(),
        """
        // Why
            [Constraint]
            public bool Cap(int i) => V[i] <= 1; // How
            [System.Diagnostics.DebuggerStepThrough, Constraint] bool Cap(Site site) => L[site.Index] <= 1;
            public int AllCap => 0;
        """,
        """
        // Why
            public bool Cap(int i) => V[i] <= 1; // How

            [Constraint] public bool AllCap2 => All(V.Length, i => Cap(i));
            [System.Diagnostics.DebuggerStepThrough] bool Cap(Site site) => L[site.Index] <= 1;

            [Constraint] bool AllCap3 => Sites.All(site => Cap(site));
            public int AllCap => 0;
        """,
        54);

    [Fact]
    public async Task AFamilyNeedsNoUsingThatTheFileLacks()
    {
        const string source = """
            [LinearProgram] public partial class M
            {
                public string[] Foods = ["oats"];
                [Variable] public double[] V = new double[2];
                [Constraint] bool Cap(int i, string food) => V[i] <= food.Length;
            }
            """;
        string? after = await Apply(new CallForAllFix(), source, toAll: false, usings: "global using SimplexGen;");
        Assert.Contains("bool AllCap => Linear.All(V.Length, i => System.Linq.Enumerable.All(Foods, food => Cap(i, food)));", after, StringComparison.Ordinal);
        Assert.DoesNotContain(new Compiled(after!).Findings(), static found => found.Severity > DiagnosticSeverity.Info);
    }

    [Theory]
    [InlineData("V[0] / V[1] >= Most[1]", "V[0] >= Most[1] * V[1]", 85)]
    [InlineData("(V[0] + V[1]) / (V[1] + V[2]) <= Most[0] - 0.5", "V[0] + V[1] <= (Most[0] - 0.5) * (V[1] + V[2])", 80)]
    [InlineData("2 * Most[1] == (2 * V[0] / V[1]) /* why */", "2 * Most[1] * V[1] == 2 * V[0] /* why */", 85)]
    [InlineData("All(2, i => L[i] / V.Sum() <= 0.5 / V.Length) && 1 / V[0] <= 2", "All(2, i => L[i] <= 0.5 / V.Length * V.Sum()) && 1 <= 2 * V[0]", 80)]
    public Task ARatioIsMultipliedOut(string before, string after, double best) =>
        AssertSolves(new MultiplyOutFix(), $"[Constraint] bool C => {before};", $"[Constraint] bool C => {after};", best);

    /// <summary>With no constraint, the best is 90.</summary>
    private static string InPlan(string members) => $$"""
        public enum Shift { Day, Night }
        public record Site(int Index);
        public static class Program { public static double Run() => new Plan().Solve() is { IsOptimal: true } result ? result.Objective : double.NaN; }

        [LinearProgram]
        public partial class Plan
        {
            public double[] Most = [1, 2, 3];
            public double[][] Rows = [[1], [5, 2], [3, 4, 5]];
            public List<Site> Sites = [new(1)];
            public string[] Foods = ["oats"];
            public Dictionary<string, double> Need = new() { ["iron"] = 8 };
            public Dictionary<int, double> ById = new() { [7] = 4 };

            [Variable(Max = 10)] public double[] V { get; } = new double[3];
            [Variable(Max = 10)] public double[,] G { get; } = new double[2, 2];
            [Variable(Max = 10)] public List<double> L { get; } = [0, 0];

            {{members}}

            [Maximize] double Total => V.Sum() + L.Sum() + Sum(2, i => G[i, 0] + G[i, 1]);
        }
        """;

    private static async Task AssertSolves(CodeFixProvider fix, string before, string after, double best)
    {
        string source = InPlan(before), expected = InPlan(after);
        Assert.Equal(expected, await Apply(fix, source, toAll: true));
        while (await Apply(fix, source, toAll: false) is { } next)
            source = next;
        Assert.Equal(expected, source);

        // The one note allowed says which engine a model of run-time size gets.
        var compiled = new Compiled(source);
        Assert.DoesNotContain(compiled.Findings(), static found => found.Id != "SPLX035");
        Assert.Equal(best, (double)compiled.Run()!, 9);
    }

    private static async Task<string?> Apply(CodeFixProvider fix, string source, bool toAll, string usings = Compiled.Usings)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace
            .AddProject(ProjectInfo.Create(
                ProjectId.CreateNewId(), default, "Models", "Models", LanguageNames.CSharp,
                compilationOptions: Compiled.Parse().Options, parseOptions: Compiled.Language, metadataReferences: Compiled.References))
            .AddDocument("Usings.cs", usings).Project
            .AddDocument("Model.cs", SourceText.From(source));
        var compilation = (CSharpCompilation)(await document.Project.GetCompilationAsync())!;
        Diagnostic[] diagnostics = [.. new Compiled(compilation, null).Findings().Where(found => fix.FixableDiagnosticIds.Contains(found.Id))];

        CodeAction? action = null;
        foreach (Diagnostic diagnostic in diagnostics)
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (offered, _) => action ??= offered, default));
        if (action is not null && toAll)
            action = await fix.GetFixAllProvider()!.GetFixAsync(new FixAllContext(document, fix, FixAllScope.Document, action.EquivalenceKey, fix.FixableDiagnosticIds, new Given(diagnostics), default));
        if (action is null)
            return null;

        ImmutableArray<CodeActionOperation> operations = await action.GetOperationsAsync(default);
        return (await operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }

    private sealed class Given(Diagnostic[] diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            GetAllDiagnosticsAsync(document.Project, cancellationToken);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>(diagnostics);
    }
}
