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
    public async Task IsNotOfferedWhereItWouldBreakTheModel(Type fixType, string members)
    {
        var fix = (CodeFixProvider)Activator.CreateInstance(fixType)!;
        string source = DocumentedExamples.InExample(members);
        Assert.Contains(new Compiled(source).Findings(), found => fix.FixableDiagnosticIds.Contains(found.Id));
        Assert.Null(await Apply(fix, source, toAll: false));
    }

    private static async Task<string?> Apply(CodeFixProvider fix, string source, bool toAll)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace
            .AddProject(ProjectInfo.Create(
                ProjectId.CreateNewId(), default, "Models", "Models", LanguageNames.CSharp,
                compilationOptions: Compiled.Parse().Options, parseOptions: Compiled.Language, metadataReferences: Compiled.References))
            .AddDocument("Usings.cs", Compiled.Usings).Project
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
