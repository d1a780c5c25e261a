using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SimplexGen.Generator.Tests.Diagnostics;

/// <summary>Each case stands in the documented example class, with the span that must be marked between « and ».</summary>
public class MessageTests
{
    [Theory]
    [InlineData(1, "[Constraint] bool C => 1 + «2 * X * (Y + 1)» <= 3;", "'2 * X * (Y + 1)' multiplies variables together")]
    [InlineData(1, "double Square(double v) => «v * v»; [Constraint] bool C => Square(X) + Square(Y) <= Square(Limit);", "'v * v' multiplies")]
    [InlineData(1, "[Constraint] bool C => «Dot(V, V)» <= 3;", "multiplies variables")]
    [InlineData(2, "[Constraint] bool C => «1 / X» <= 3;", "'1 / X' divides by a variable")]
    [InlineData(3, "[Constraint] bool C => «(int)X» <= 3;", "applies a conversion to int")]
    [InlineData(3, "[Constraint] bool C => «X % 2» <= 1;", "applies a remainder")]
    [InlineData(4, "[Constraint] bool C => («X > 1» ? Y : 0) <= 3;", "The condition 'X > 1' reads a variable")]
    [InlineData(4, "bool High => X >= 1; [Constraint] bool C => «High» ? Y <= 1 : Y <= 2;", "The condition 'High'")]
    [InlineData(5, "[Constraint] bool C => V[«(int)X»] <= 3;", "The index or count '(int)X' reads a variable")]
    [InlineData(5, "[Constraint] bool C => Sum(«(int)X», i => V[i]) <= 3;", "The index or count")]
    [InlineData(5, "public List<double> L = []; [Constraint] bool C => L[«(int)X»] <= Y;", "The index or count")]
    [InlineData(6, "protected virtual double A => X; [Constraint] bool C => «A» <= 3;", "can be overridden")]
    [InlineData(6, "Func<double> F; public Example() => F = () => X; [Constraint] bool C => «F»() <= Y;", "reads the variable 'X' but is a delegate")]
    [InlineData(6, "double[] Alias; public Example() => Alias = V; [Constraint] bool C => «Alias»[0] <= Y;", "'Alias' reads the variable 'V' but is stored by a constructor")]
    [InlineData(6, "IEnumerable<double> First; public Example() => First = V.Take(1); [Constraint] bool C => «First».Sum() <= Y;", "'First' reads the variable 'V'")]
    [InlineData(6, "Memory<double> Part; public Example() => Part = V.AsMemory(1); [Constraint] bool C => «Part».Span[0] <= Y;", "'Part' reads the variable 'V'")]
    [InlineData(7, "[Constraint] bool C => X <= 3 && «X + Y > 1»;", "'X + Y > 1' is strict, so it may have no best point; use '>='")]
    [InlineData(8, "[Constraint] bool C => «X != Y»;", "uses '!='")]
    [InlineData(8, "[Constraint] bool C => «X <= 1 || Y <= 1»;", "uses '||'")]
    [InlineData(9, "[Constraint] bool C => All(3, t => «V[t - 1]» <= X);", "'V[t - 1]' is V[-1] when t = 0, outside its length of 3")]
    [InlineData(9, "double[,] A { get; } = new double[2, 3]; [Constraint] bool C => All(2, i => Sum(3, j => «A[j, i]» * V[j]) <= 1);", "is A[2,0] when i = 0, j = 2, outside its length of 2 by 3")]
    [InlineData(10, "double A => X + B; double B => «A»; [Constraint] bool C => A <= 1;", "is recursive (A -> B -> A)")]
    [InlineData(10, "double A => 1 + «A»; [Constraint] bool C => X <= A;", "is recursive (A -> A)")]
    [InlineData(11, "[Minimize] double G => X; [Maximize] double «H» => Y;", "'H' is a second objective beside 'G'")]
    [InlineData(12, "class «Outer» { [LinearProgram] partial class M { } }", "'Outer' must be partial, so that a solver can be added to 'M'")]
    [InlineData(13, "[Variable] public byte[] «N» = new byte[2];", "The variable 'N' is of type 'byte[]': declare it as double, Rational, int, long or bool")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «N / 2» <= X;", "applies integer division")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «N % 2» == 1;", "applies a remainder")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => («N & 1») == 1;", "applies '&'")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «~N» <= 1;", "applies '~'")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «(int)X» <= N;", "applies a conversion to int")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «(byte)N» <= X;", "applies a conversion to byte")]
    [InlineData(3, "[Variable] public int N; [Constraint] bool C => «Convert.ToInt32(X)» <= N;", "applies ToInt32")]
    [InlineData(4, "[Variable] public bool B; [Constraint] bool C => B || («X >= 1» ? Y : 0) <= 3;", "a comparison with integers on both sides")]
    [InlineData(19, "[Variable] public bool B; [Minimize] double G { get { int t = 0; bool z = «B && (t = 5) > 0»; return t + (z ? 2 : 0); } }", "that part changes something")]
    [InlineData(19, "[Variable] public bool B; [Minimize] double G { get { int n = 0; if («B || n++ > 1») n += 2; return n + X; } }", "that part changes something")]
    [InlineData(19, "[Variable] public bool[] B = new bool[2]; [Minimize] double G { get { int n = 0; bool any = «B.Any(b => { n++; return b; })»; return n + (any ? 1 : 0); } }", "that part changes something")]
    [InlineData(19, "[Variable] public bool[] B = new bool[2]; [Constraint] bool C { get { var seen = new HashSet<int>(); foreach (bool b in B) if («b && !seen.Add(1)») return false; return true; } }", "that part changes something")]
    [InlineData(19, "[Variable] public bool B; public Queue<int> Q = new(); [Minimize] double G { get { double t = X; if («B») t += Q.Dequeue(); return t; } }", "would change data")]
    [InlineData(19, "[Variable] public bool B; int n; int Next() => ++n; [Minimize] double G => X + («B ? Next() : 0»);", "would change data")]
    [InlineData(19, "[Variable] public bool B; [Constraint] bool C => X <= («B ? Limit : double.PositiveInfinity»);", "can't choose infinity")]
    [InlineData(7, "[Variable] public int N; [Constraint] bool C => «X < N»;", "is strict")]
    [InlineData(8, "[Constraint] bool C => «V.Any(v => v >= 1)»;", "that needs a model with an integer variable")]
    [InlineData(8, "[Variable] public int N; [Constraint] bool C => «X != N»;", "between integers it is allowed")]
    [InlineData(15, "[«Variable(Min = 0.2, Max = 0.8)»] public int N;", "No value of 'N' lies between its Min of 0.2 and its Max of 0.8")]
    [InlineData(19, "[Variable] public bool B; [Constraint] bool C { get { bool low = true; low &= «X <= 1»; return B || !low; } }", "needs it to fail too")]
    [InlineData(19, "public record Oven { [Variable] public bool On; } Oven[] O = []; [Constraint] bool C => O.All(o => o is { «On»: true });", "a pattern on an object can't look at its variables")]
    [InlineData(19, "public record Oven(string Name) { [Variable] public double Load; public void Deconstruct(out double a, out int b) => (a, b) = (Load, 1); } Oven[] O = []; [Constraint] bool C => O.All(o => { var «(a, b)» = o; return a <= b; });", "taking this object apart reads its variables")]
    [InlineData(19, "[Variable] public bool B; bool? Maybe => Limit > 1 ? «B» : null; [Constraint] bool C => Maybe ?? false;", "can't be nullable")]
    [InlineData(19, "[Variable] public bool[] B = new bool[3]; [Constraint] bool C => V.Where((v, i) => «B[i]»).Max() <= 1;", "a variable can decide only what is added up")]
    [InlineData(19, "[Variable] public bool[] B = new bool[3]; [Minimize] double G { get { double t = 0; foreach (bool b in B) { if («b») break; t += X; } return t; } }", "lets a variable end a loop")]
    [InlineData(29, "[Variable] public int M, N; [Constraint] bool C => «2 * M == 2 * N + 1»;", "always a multiple of 2")]
    [InlineData(29, "[Variable] public bool A, B; [Constraint] bool C => (A || B) && !A && !«B»;", "No data can make this model feasible")]
    [InlineData(13, "[Variable] public Rational «N»;", "all double or all Rational")]
    [InlineData(14, "[Variable] public double «Z» { get; init; }", "The solver can't write the variable 'Z'; give it a setter")]
    [InlineData(15, "[«Variable(Min = 2.5, Max = 1)»] public double Z;", "No value of 'Z' lies between its Min of 2.5 and its Max of 1")]
    [InlineData(16, "[Constraint] bool C => X <= «double.NaN»;", "'double.NaN' is NaN")]
    [InlineData(16, "[Constraint] bool C => «X / (1 - 1.0)» <= 1;", "divides by a constant zero")]
    [InlineData(16, "[Constraint] bool C => «double.PositiveInfinity * X + Y <= 1»;", "has an infinite coefficient")]
    [InlineData(17, "class Plain { [«Constraint»] bool C => true; }", "[Constraint] has no effect here; mark the class 'Plain' with [LinearProgram]")]
    [InlineData(18, "public int «Analysis» => 1;", "The name 'Analysis' is one that SimplexGen adds to the model")]
    [InlineData(18, "[Constraint] bool «Ray» => X <= Y;", "adds to the model's Analysis")]
    [InlineData(19, "public double? Most = 1; [Constraint] bool C => «X <= Most»;", "with ?? for a value that may be null")]
    [InlineData(22, "[LinearProgram] partial class A { } [LinearProgram] partial class «B» : A { }", "'B' can't be a model: it inherits from the model 'A'")]
    [InlineData(23, "[Constraint] bool C => «1 / 3» * 2 * X + Y <= Limit;", "'1 / 3' is integer division, which gives 0 and not 1/3")]
    [InlineData(23, "const double Half = «7 / 2»; [Constraint] bool C => Half * X + Y <= Limit;", "gives 3 and not 7/2")]
    [InlineData(24, "[Variable] public double «Z»;", "The variable 'Z' is in no constraint and not in the objective")]
    [InlineData(25, "[Constraint] bool «C» => Limit >= 1;", "The constraint 'C' has no variable")]
    [InlineData(26, "[Constraint] bool A => X - Y <= Limit; [Constraint] bool «B» => Limit + Y >= X;", "B repeats A")]
    [InlineData(26, "[Constraint] bool A => X + Y <= 4; [Constraint] bool «B» => 2 * X + 2 * Y <= 8;", "B repeats A")]
    [InlineData(26, "[Constraint] bool A => All(3, i => «V[0] <= X»);", "A[1] repeats A[0] (likewise 1 more of its rows)")]
    [InlineData(27, "bool «Forgotten» => All(3, i => V[i] <= X);", "'Forgotten' compares variables, but nothing marks or uses it")]
    [InlineData(28, "[Constraint] bool A => 1e-5 * X + Y <= Limit; [Constraint] bool B => «X + 1e5 * Y <= Limit»;", "from 1E-05 (X in A) to 100000 (Y in B)")]
    [InlineData(29, "[Constraint] bool Demand => X + Y >= 5; [Constraint] bool Idle => X <= 8 + Y;\n[Constraint] bool Capacity => «2 * X + 2 * Y <= 9»;",
        "No data can make this model feasible: 2 × Demand with Capacity gives 10 <= 9; relax one of Demand (line 11) and Capacity (line 12)")]
    [InlineData(29, "[Constraint] bool C => «25 <= X + Y»;", "C with X <= 10 and Y <= 10 gives 25 <= 20; relax one of C (line 11), X <= 10 (line 6) and Y <= 10 (line 6)")]
    [InlineData(29, "[Constraint] bool C => «4 <= X + Y && X + Y <= 3»;", "C gives 4 <= 3")]
    [InlineData(29, "[Constraint] bool C => «Limit <= X + Y && X + Y <= -1»;", "gives 0 <= -1")]
    [InlineData(30, "[Variable] public double A; [Variable(Free = true)] public double B; [Constraint] bool C => A + B == Limit * X; [Maximize] double «G» => A + Y;", "as A grows and B falls without end")]
    [InlineData(31, "[Constraint] bool A => X + Y <= 4; [Constraint] bool «B» => X <= 5;", "B is redundant whatever the data: it follows from A and Y >= 0")]
    [InlineData(32, "[Constraint] bool A => X == Y; [Constraint] bool B => Y == V[0]; [Constraint] bool «C» => X == V[0];", "The equality C is a combination of A and B, so it adds nothing")]
    [InlineData(32, "[Constraint] bool A => X == Y; [Constraint] bool B => Y == V[0]; [Constraint] bool C => «X == V[0] + Limit»;", "infeasible where they don't")]
    [InlineData(33, "[Variable] public double «Z»; [Constraint] bool A => 2 * Z >= 3; [Constraint] bool B => Z <= 1.5;", "Z can only be 1.5, because of B and A")]
    [InlineData(3, "[Constraint] bool C => «Math.Sqrt(X)» <= 3;", "applies Sqrt to a variable")]
    [InlineData(4, "[Constraint] bool C => V.Where(v => «v >= 1»).Sum() <= 3;", "The condition 'v >= 1'")]
    [InlineData(4, "[Minimize] double G { get { if («X >= 1») return Y; return 0; } }", "The condition 'X >= 1'")]
    [InlineData(6, "double[][] Both; public Example() => Both = [V, V]; [Constraint] bool C => «Both»[1][0] <= Y;", "'Both' reads the variable 'V' but is stored by a constructor")]
    [InlineData(6, "record Ledger(Example Of) { public double Used => Of.Y; } Ledger Book; public Example() => Book = new(this); [Constraint] bool C => «Book.Used» + X <= 1;", "reads the variable 'Y'")]
    [InlineData(6, "[LinearProgram] partial class M { [Variable] public double X; [Constraint] public virtual bool C => X <= 2; } class Strict : M { public override bool «C» => X <= 1; }", "derive two models from one base class")]
    [InlineData(6, "class Item { [Variable] public double Q; } [LinearProgram] partial class M(Item[] items) { Func<Item, double> Use = i => i.Q; [Minimize] double G => items.Sum(i => i.Q + «Use»(i)); }", "'Use' reads the variable 'Q' but is a delegate")]
    [InlineData(6, "class Item { [Variable] public double Q; } interface IFee { double Of(Item i); } class Flat : IFee { public double Of(Item i) => i.Q; } [LinearProgram] partial class M(Item[] items, IFee fee) { [Minimize] double G => items.Sum(i => i.Q + «fee.Of(i)»); }", "is called through 'IFee'")]
    [InlineData(19, "[Constraint] bool C => «(X, Y) == (1, 3)»;", "compare the parts one by one")]
    [InlineData(19, "[Constraint] bool C => «Y.CompareTo(3)» <= 0;", "compare variables with <=, >= or ==")]
    [InlineData(19, "[Minimize] double G { get { double k = 1; var q = «Limit > 1 ? V.Select(v => k * v) : V»; k = 2; return q.Sum(); } }", "'k' may change before it runs")]
    [InlineData(19, "[Minimize] double G { get { double[] k = [1]; var q = «Limit > 1 ? V.Select(v => k[0] * v) : V»; k[0] = 2; return q.Sum(); } }", "'k' may change before it runs")]
    [InlineData(19, "struct Steps { double k; public double Next(double v) => ++k * v; } [Minimize] double G { get { var steps = new Steps(); return «steps.Next(X)» + steps.Next(Y); } }", "changes its own struct")]
    [InlineData(8, "[Constraint] bool C => «V.Any(v => v >= 1)»;", "uses 'Any'")]
    [InlineData(11, "[Minimize(Priority = 2)] double G => X; [Maximize(Priority = 2)] double «H» => Y;", "give one a higher Priority")]
    [InlineData(13, "[Variable] public HashSet<double> «N» = [];", "a List or a Dictionary")]
    [InlineData(14, "double[] w = new double[2]; [Variable] public double[] «W» => [.. w];", "its getter makes a new collection each time")]
    [InlineData(19, "[Constraint] bool C => !(«X >= 1»);", "it must fail here, which makes it strict")]
    [InlineData(19, "[Constraint] bool C => «V.Distinct()».Sum() <= 1;", "apply it to their keys or indexes")]
    [InlineData(19, "double Kept; [Minimize] double G { get { «Kept» = X; return Kept; } }", "can be kept only in a local")]
    [InlineData(20, "[Variable] public double[]? «W» { get; }", "given one by an initializer or a constructor")]
    [InlineData(20, "[Maximize] bool «G» => X <= 1;", "gives a number")]
    [InlineData(20, "[Constraint] bool «C»(int i) => V[i] <= 1;", "calls it for each index, with All")]
    [InlineData(35, "[LinearProgram] partial class «M»(List<int> days) { [Variable] public double[,] X = new double[3, days.Count]; [Minimize] double G => X[0, 0]; }", "the size of 'X' is 'days.Count'")]
    [InlineData(35, "[LinearProgram] partial class «M»(List<int> days) { [Variable] public double X; [Minimize] double G => days.Sum(day => day * X); }", "'days.Count' in 'G' is known only at run time")]
    [InlineData(38, "public double «Gain» => X + Y;", "if 'Gain' is the objective")]
    [InlineData(39, "public double «Z» { get; private set; } [Constraint] bool C => Z + X <= Limit;", "nothing can set it")]
    [InlineData(40, "[Maximize] double G => «Math.Abs(X - Y)»;", "pushes 'Math.Abs(X - Y)' up")]
    [InlineData(40, "[Constraint] bool C => «V.Min()» <= Limit;", "pushes 'V.Min()' down")]
    [InlineData(40, "[Constraint] bool C => «Math.Max(X, Y)» == Limit;", "pushes 'Math.Max(X, Y)'")]
    public void MarksTheSpanAndSaysWhatToDo(int number, string members, string message)
    {
        string marked = DocumentedExamples.InExample(members);
        var span = TextSpan.FromBounds(marked.IndexOf('«', StringComparison.Ordinal), marked.IndexOf('»', StringComparison.Ordinal) - 1);
        var compiled = new Compiled(marked.Replace("«", "", StringComparison.Ordinal).Replace("»", "", StringComparison.Ordinal));

        Diagnostic found = Assert.Single(compiled.Findings());
        Assert.Equal(($"SPLX{number:000}", span), (found.Id, found.Location.SourceSpan));
        Assert.Contains(message, found.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.DoesNotContain(compiled.CompilerComplaints(), static complaint => complaint.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [InlineData("[Constraint] bool C => Math.Abs(Limit) * X + Limit * Limit * Y <= Math.Max(Limit, 1) / Limit;")]
    [InlineData("double Rate { get { return Limit * V.Length; } } [Constraint] bool C => Rate * X + Y <= 1;")]
    [InlineData("[Constraint] bool C => All(3, t => (t > 0 && t != 2 ? V[t - 1] : X) + t * Y <= Limit);")]
    [InlineData("double[] A { get; } = new double[2]; [Constraint] bool C => All(3, i => V[i] <= (Limit > i ? A[i] : 1));")]
    [InlineData("[Constraint] bool C => 6 / 3 * X + (int)(7 / 2) * Y + V[3 / 2] + Sum(5 / 2, i => i / 2 * V[i]) <= Limit;")]
    [InlineData("public bool IsBusy => X >= 5; public string Mood => IsBusy ? \"busy\" : \"idle\"; bool Cheap => Limit <= 1;")]
    [InlineData("public double Other = 10; [Constraint] bool A => X + Y <= Limit; [Constraint] bool B => X + Y <= Other;")]
    [InlineData("[Constraint] bool C => 1e-4 * X + 1e5 * Y <= 1e12 * Limit;")]
    [InlineData("public double Need = 1000; [Constraint] bool C => X + Y >= Need;")]
    [InlineData("[Constraint] bool A => X + Y >= 5; [Constraint] bool B => Limit > 1 || X + Y <= 4;")]
    [InlineData("public double Use; [Variable] public double Z; [Constraint] bool C => Use * Z + X <= 1; [Maximize] double G => Z;")]
    [InlineData("public double Price = 1; [Variable] public double Z; [Maximize] double G => Price * Z;")]
    [InlineData("public double Most = double.PositiveInfinity; [Variable] public double Z; [Constraint] bool C => Z <= Most; [Maximize] double G => Z;")]
    [InlineData("[Constraint] bool C => Limit <= X + Y && X + Y <= 30;")]
    [InlineData("[Variable(Min = 2, Max = 2)] public double Z; [Constraint] bool C => X + Z <= 5;")]
    public void ANearMissIsQuiet(string members) => Assert.Empty(new Compiled(DocumentedExamples.InExample(members)).Findings());

    [Fact]
    public void AConflictPointsAtEachOfItsMembers()
    {
        Diagnostic found = Assert.Single(new Compiled(DocumentedExamples.InExample("[Constraint] bool A => X >= Y + 6; [Constraint] bool B => Y >= 5;")).Findings());
        Assert.Equal(["X >= Y + 6", "Y >= 5", "X"], found.AdditionalLocations.Select(static place => place.SourceTree!.GetText().ToString(place.SourceSpan)));
    }

    [Fact]
    public void AnErrorOfMathematicsCanBeSuppressedAndLeavesTheSolver()
    {
        var compiled = new Compiled("""
            #pragma warning disable SPLX029
            [LinearProgram] public partial class Program
            {
                [Variable] public double X;
                [Constraint] bool C => X <= -1;
                public static object Run() => new Program().Solve().Status;
            }
            """);
        Assert.Empty(compiled.Findings());
        Assert.Equal(SolveStatus.Infeasible, compiled.Run());
    }
}
