extern alias generator;

using System.Globalization;
using generator::SimplexGen.Generator.References;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace SimplexGen.Generator.Tests;

/// <summary>Old compilers, and libraries whose solvers come from another version.</summary>
public class VersionTests
{
    private const string Model = """
        using SimplexGen;
        [LinearProgram] internal partial class Plan
        {
            public double Cap = 10;
            [Variable] public double X;
            [Variable] public double[] Y { get; } = new double[2];
            [Constraint] bool Room => X + Y[0] + Y[1] <= Cap;
            [Maximize] public double Gain => X;
        }
        public static class Program
        {
            public static object Run() { var plan = new Plan(); plan.Solve(); return plan.Analysis.Room.ShadowPrice + plan.Analysis.Y[1].ReducedCost; }
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp11)]
    public void AnOldLanguageVersionIsOneError(LanguageVersion version)
    {
        CSharpCompilation input = Compiled.Parse().RemoveAllSyntaxTrees().AddSyntaxTrees(CSharpSyntaxTree.ParseText(Model, new CSharpParseOptions(version)));
        var compiled = new Compiled(input.WithOptions(input.Options.WithNullableContextOptions(NullableContextOptions.Disable)), null);

        Assert.Contains("needs C# 12", Assert.Single(compiled.Findings()).GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.DoesNotContain(compiled.CompilerComplaints(), static complaint => complaint.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ALibraryOfAnotherContractIsNamed(bool isReferenceAssembly)
    {
        Assert.Empty(Guard(new Compiled(Model).Output, isReferenceAssembly));

        Diagnostic found = Assert.Single(Guard(OfAnotherContract(), isReferenceAssembly));
        Assert.Equal(("SPLX036", DiagnosticSeverity.Error), (found.Id, found.Severity));
        Assert.StartsWith("'Models' can't run on SimplexGen", found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void ALibraryWithNoModelRunsOnAnyVersion() =>
        Assert.Empty(Guard(Compiled.Parse("public static class Plain { public static LinearProblem Empty() => new(); }"), isReferenceAssembly: false));

    [Fact]
    public void ACompanionOfAnotherVersionIsNamed()
    {
        Compilation companion = Compiled.Parse("""[assembly: System.Reflection.AssemblyInformationalVersion("0.0.7")] public class Shape { public Rational Size; }""");
        Diagnostic found = Assert.Single(Guard(companion.WithAssemblyName("SimplexGen.Geometry"), isReferenceAssembly: false));
        Assert.Contains("it is 0.0.7", found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void ASolverOfAnotherContractRefusesToRun()
    {
        InvalidOperationException refusal = Assert.Throws<InvalidOperationException>(() => Compiled.Run(OfAnotherContract()));
        Assert.Contains("Rebuild the library", refusal.Message, StringComparison.Ordinal);
    }

    private static CSharpCompilation OfAnotherContract()
    {
        string generated = new Compiled(Model).Files[0];
        return Compiled.Parse(Model, generated.Replace("Contract(", "Contract(9", StringComparison.Ordinal).Replace("contract: ", "contract: 9", StringComparison.Ordinal));
    }

    private static Diagnostic[] Guard(Compilation library, bool isReferenceAssembly)
    {
        using var image = new MemoryStream();
        Assert.True(library.Emit(image, options: new EmitOptions(metadataOnly: isReferenceAssembly, includePrivateMembers: !isReferenceAssembly)).Success);

        MetadataReference core = MetadataReference.CreateFromFile(typeof(Rational).Assembly.Location);
        CSharpCompilation app = CSharpCompilation.Create("App", references: [core, MetadataReference.CreateFromImage(image.ToArray())]);
        return [.. CSharpGeneratorDriver.Create(new VersionGuard()).RunGenerators(app).GetRunResult().Diagnostics];
    }
}
