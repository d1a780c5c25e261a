using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SimplexGen.Generator.Tests;

/// <summary>Wherever and however a model is declared, its solver compiles with no warning and finds 12.</summary>
public class DeclarationTests
{
    private const string Body = "public double Limit { get; set; } = 4; [Variable] public double X { get; private set; } [Variable] public double Y; "
        + "[Constraint] bool Fits => X + Y <= Limit; [Maximize] public double Gain => 3 * X + Y;";

    public static TheoryData<string, string> Declarations => new()
    {
        { $"[LinearProgram] partial class M {{ {Body} }}", "new M()" },
        { $"namespace A.B {{ [LinearProgram] internal sealed partial class M {{ {Body} }} }}", "new A.B.M()" },
        { $"namespace A; [LinearProgram] public partial record class M {{ {Body} }}", "new A.M()" },
        { $"[LinearProgram] partial class M<T, U> where T : class where U : struct {{ {Body} }}", "new M<string, int>()" },
        { $"partial struct A<T> {{ public partial record struct B {{ public partial interface I {{ [LinearProgram] public partial class M {{ {Body} }} }} }} }}", "new A<string>.B.I.M()" },
        { $"static partial class A {{ [LinearProgram] public abstract partial class M {{ {Body} }} }} class N : A.M;", "new N()" },
        { $"namespace @class.@event {{ [LinearProgram] partial class @double<@int> {{ {Body} }} }}", "new @class.@event.@double<int>()" },
        { $"namespace A {{ [LinearProgram] partial class M {{ {Body} }} [LinearProgram] partial class m1 {{ {Body} }} [LinearProgram] partial class M1 {{ {Body} }} }} namespace B {{ [LinearProgram] partial class M {{ {Body} }} [LinearProgram] partial class M<T> {{ {Body} }} }}", "new B.M()" },
        { $"[LinearProgram] partial class Größe {{ {Body} }}", "new Größe()" },
        { $"[LinearProgram] partial class Shape {{ {Body} }} class Start; class Unsafe; class Outcome; class Vector256; class Search; class Simd;", "new Shape()" },
        { "[LinearProgram] partial class M { public double @if = 4; [Variable] public double[] @for { get; } = new double[2]; [Constraint] bool @while => Sum(2, @in => @for[@in]) <= @if; [Maximize] public double @return => 3 * @for[0]; }", "new M()" },
        { "[LinearProgram] partial class M(double cells, double[] i, double problem, double fault) { [Variable] public double[] X { get; } = new double[6]; [Constraint] bool C => X.Sum() <= cells * problem + fault; [Maximize] public double G => Sum(6, j => i[j] * X[j]); }", "new M(2, [1, 2, 3, 0, 0, 0], 1.5, 1)" },
        { "[LinearProgram] partial class M { public double System = 4, Amount = 3, Rational = 1, Status = 0; [Variable] public double Unsafe { get; set; } [Constraint] bool Outline => Unsafe <= System; [Maximize] public double Limits => Amount * Rational * Unsafe + Status; }", "new M()" },
        { "class B { protected double Limit { get; } = 4; public virtual double Rate => 1; } [LinearProgram] partial class M : B { public override double Rate => 3 * base.Rate; [Variable] public double X { get; set; } [Constraint] bool C => X <= Limit; [Maximize] public double G => Rate * X; }", "new M()" },
        { "[LinearProgram] partial class M { double _x; [Variable] public double X { get => _x; set => _x = value; } [Constraint] bool C => _x <= 4; [Maximize] public double G => 3 * _x; }", "new M()" },
        { $"global using Amount = System.Int32; global using Rational = System.String; [LinearProgram] partial class M {{ {Body} }}", "new M()" },
        { $"namespace A.System {{ class Other; }} namespace A.B {{ class SolveResult; class MethodImplAttribute; [LinearProgram] partial class M {{ {Body} }} }}", "new A.B.M()" },
        { $"class B {{ protected class DenseState; protected class M; }} partial class A<SolveOptions> : B {{ [LinearProgram] public partial class N {{ {Body} }} }}", "new A<int>.N()" },
        { $"partial class A(int Unsafe, int SolveStatus) {{ public int Sum => Unsafe + SolveStatus; [LinearProgram] public partial class M {{ {Body} }} }}", "new A.M()" },
        { "[LinearProgram] partial class M(int N) { const int N = 2; [Variable(Max = 4)] public double[] X { get; } = new double[N]; [Maximize] public double G => X.Sum(); }", "new M(3)" },
        { $"[LinearProgram] partial class M {{ public int Solve(int times) => times; {Body} }}", "new M()" },
    };

    [Theory]
    [MemberData(nameof(Declarations))]
    public void Solves(string declaration, string creation) => AssertFindsTwelve(creation, declaration);

    [Fact]
    public void PartsInSeveralFilesKeepTheirOwnUsings() => AssertFindsTwelve(
        "new M()",
        "using Tools = First.Rates; using First; [LinearProgram] partial class M { [Variable] public double X { get; set; } [Maximize] public double G => (Tools.Table.Twice() switch { > 0 and var v => v, _ => 0 }) * X; }",
        "using Tools = Second.Rates; using static Second.Rates; partial class M { [Constraint] bool C => X <= (from n in Tools.Table select n * Unit).Max() + $\"{Unit}\".Length - Hidden; static double Hidden => Private.One; } file static class Private { public static double One = 1; }",
        "namespace First { static class Rates { public static double[] Table = [1.5]; public static double Twice(this double[] table) => 2 * table[0]; } }",
        "namespace Second { static class Rates { public static int[] Table = [1, 2]; public static int Unit = 2; } }");

    [Fact]
    public void CompilesWithOverflowChecksAndDocumentationWarnings()
    {
        CSharpCompilation input = Compiled.Parse(ExampleModels.Storage);
        var compiled = new Compiled(input.WithOptions(input.Options.WithOverflowChecks(true).WithWarningLevel(9999)), null);
        Assert.Empty(compiled.CompilerComplaints());
    }

    private static void AssertFindsTwelve(string creation, params string[] sources)
    {
        string program = $"public static class Program {{ public static object Run() {{ var model = {creation}; return (model.Solve().Objective, model.ToProblem().SolveExact().Objective); }} }}";
        var compiled = new Compiled([.. sources, program]);
        Assert.DoesNotContain(compiled.Findings(), static found => found.Severity == DiagnosticSeverity.Error || found.Id == "AD0001");
        Assert.Equal((12.0, (Rational)12), compiled.Run());
    }
}
