using System.Reflection;

namespace SimplexGen.Generator.Tests;

/// <summary>
/// Each way of writing a linear expression means what its C# does. The variables are pinned to one point, so the
/// solver's objective, the exact problem's and the member's own value must all agree.
/// </summary>
public class LanguageTests
{
    private static readonly string[] Expressions =
    [
        "X", "-X + +Y", "X - (Y - 2 * (X + 1)) / 4", "X * Real / Whole", "Real * (Single * X + Long) - (double)Money * Y", "Whole / 2 * X + Whole % 2 * Y",
        "7 / 2 * X + 7 % 4 * Y + (1 << 3) * X", "Sum(4, i => (7 * i + 3) % 5 * V[i])", "Sum(1, 3, i => (i - 2) / 2 * V[i] + i)", "Sum(3, 1, i => V[i + 9]) + X",
        "Sum(4, i => Sum(i + 1, j => Weights[j] * V[i - j]))", "Sum(4, i => V[Math.Max(i - 1, 0)] + V[Math.Min(i + 1, 3)] * Math.Abs(i - 2))", "V[^1] + V[V.Length - 2]",
        "Dot(Weights, V)", "Dot(V, Weights)", "Dot(Counts, V)", "Dot(List, V)", "Dot([1.5, Real, 3, 4], V)", "Dot(new[] { 1, 2, 3, Whole }, V)", "Dot(Fixed, V) + Fixed[2] * X + Fixed[Whole - 1] * Y",
        "V.Sum()", "V.Sum(v => 2 * v + 1)", "Grid.Cast<double>().Sum()", "Enumerable.Range(1, 3).Sum(i => i * V[i])", "Enumerable.Range(0, 4).Where(i => i % 2 == 0).Select(i => V[i] * Real).Sum()",
        "Enumerable.Range(0, 4).Where(i => Weights[i] > 1).Sum(i => V[i])", "Sum(4, Part)", "Total(V) + Twice(X + Y) + Twice(Twice(Real))", "Scale(by: Real, value: X) + Scale(Y)", "this[1] + this.X",
        "Sum(Grid.GetLength(0), i => Sum(Grid.GetLength(1), j => (i + 2 * j) * Grid[i, j])) + Cube[1, 0, 1]", "Sum(4, t => t == 0 ? Real : V[t - 1])", "Sum(4, t => Yes && t > 0 ? V[t - 1] : 0)",
        "(Yes ? X : Y) + (!Yes ? X / Zero : 2 * Y)", "Nothing != null ? Nothing[0] * X : Y", "Math.Cos(Real) / Whole * X", "(Maybe ?? 2) * X + (Maybe is { } known ? known : 3) * Y",
        "(Day switch { DayOfWeek.Monday => 2, _ => 3 }) * X + (int)Day * Y", "Sum(4, i => (i switch { 0 => Real, 1 => 2, _ => i }) * V[i])", "Weights.Where(w => w > 1).Sum(w => w * Real) * X",
        "Sum(4, i => Sum(i, k => Weights[k]) * V[i])", "Sum(4, i => Sum(i, k => 1.0 / (k + 3)) * V[i]) + Sum(3, k => Weights[k])", "Discount(3) * X + Computed * Y", "Third * X + 1e-3 * Y + 0.5f * X + 1_000 * Y",
        "Share(0) * X + Share(2) * Y", "Pair.Item1 * X + Pair.Rate * Y + Named[\"a\"] * X", "Earlier!.X * X", "Sum(4, i => (int)(i * 0.7) * V[i] + (byte)(i * 100) * X)", "Unsigned * X + Small * Y + Huge * X",
        "Sum(4, i => Optional(i) * V[i]) + Weights.Length * X + List.Count * Y", "Twice(Sum(2, j => V[j])) + Sum(2, i => Stretch(Sum(3, j => V[j]), i))",
        "Picks.Sum(i => V[i]) + Counts.Sum(c => c * X)", "Arcs.Where(a => a.To > 1).Sum(a => a.Cost * V[a.To])", "Arcs.Select((a, i) => a.Cost * V[i]).Sum()", "V.Where((v, i) => i != 1).Sum()",
        "(from i in Enumerable.Range(0, 4) where i > 1 select i * V[i]).Sum()", "(from a in Arcs where a.Cost > 0 select a.Cost * V[a.To] + Math.Sqrt(a.Cost)).Sum()", "Sum(2, n => Outs[n].Sum(a => V[a]))",
        "Enum.GetValues<DayOfWeek>().Where(d => d < DayOfWeek.Thursday).Sum(d => V[(int)d])", "Sum(Later.Length, i => Later[i] * V[i])", "new[] { 0, 2 }.Sum(i => V[i]) + Picks.Sum(i => i) * X",
    ];

    private static readonly Lazy<Assembly> Models = new(static () => new Compiled([.. Expressions.Select(Source)]).Load());

    public static TheoryData<string> Cases => [.. Expressions];

    [Theory]
    [MemberData(nameof(Cases))]
    public void MeansWhatItsCSharpDoes(string expression)
    {
        MethodInfo run = Models.Value.GetType($"Model{Array.IndexOf(Expressions, expression)}")!.GetMethod("Run")!;
        (double solved, double exact, double own) = ((double, double, double))run.Invoke(null, null)!;
        Assert.Equal(own, solved, 1e-9);
        Assert.Equal(own, exact, 1e-9);
    }

    [Theory]
    [InlineData("0.1 * X", "1/10")]
    [InlineData("1.0 / 3 * X", "1/3")]
    [InlineData("Third * X", "1/3")]
    [InlineData("X / 0.95", "20/19")]
    [InlineData("Sum(3, i => i / 7.0 * X)", "3/7")]
    [InlineData("0.123456789012345678901 * X", "123456789012345678901/1000000000000000000000")]
    [InlineData("Tenth * X / Whole", "1/30")]
    [InlineData("7 / 2 * X", "3")]
    public void ConstantsMeanWhatWasTyped(string objective, string expected) => Assert.Equal(Rational.Parse(expected), new Compiled($$"""
        [LinearProgram] public partial class Program
        {
            const double Third = 1.0 / 3;
            public double Tenth = 0.1;
            public int Whole = 3;
            [Variable(Max = 1)] public double X { get; set; }
            [Maximize] public double Goal => {{objective}};
            public static object Run() => new Program().ToProblem().SolveExact().Objective;
        }
        """).Run());

    [Theory]
    [InlineData("V[0] <= 1 && V[1] <= 2 && V[2] <= 3", "C[0] C[1] C[2]", 6)]
    [InlineData("1 <= V.Sum() && V.Sum() <= 4", "C", 4)]
    [InlineData("All(1, 3, i => V[i] >= 1 && 2 >= V[i])", "C[1] C[2]", 14)]
    [InlineData("All(3, i => All(i, j => V[i] + V[j] <= 2))", "C[1,0] C[2,0] C[2,1]", 3)]
    [InlineData("V[0] <= 1 && All(2, i => V[i + 1] <= V[i])", "C[0] C[1,0] C[1,1]", 3)]
    [InlineData("All(3, t => t == 0 ? V[0] == 1 : V[t] == V[t - 1] + 1)", "C[0] C[1] C[2]", 6)]
    [InlineData("All(3, i => i == 1 || Capped(i))", "C[0] C[2]", 12)]
    [InlineData("All(3, i => On[i] ? V[i] <= 1 : V[i] + V[0] <= 5)", "C[0] C[1] C[2]", 6)]
    [InlineData("All(3, i => !On[i] || V[i] <= 1)", "C[0] C[2]", 12)]
    [InlineData("V.All(v => v <= 2)", "C[0] C[1] C[2]", 6)]
    [InlineData("Enumerable.Range(0, 3).Where(i => i > 0).All(Capped)", "C[1] C[2]", 12)]
    [InlineData("new List<int> { 2, 0 }.All(i => V[i] <= i)", "C[0] C[1]", 12)]
    [InlineData("On[0] && V.Sum() <= 1", "C[1]", 1)]
    public void ConstraintsBecomeNamedRows(string constraint, string names, double optimum) => Assert.Equal((names, optimum, optimum), new Compiled($$"""
        [LinearProgram] public partial class Program
        {
            public bool[] On = [true, false, true];
            [Variable(Max = 10)] public double[] V { get; } = new double[3];
            bool Capped(int i) => V[i] <= 1;
            [Constraint] bool C => {{constraint}};
            [Maximize] public double Goal => V.Sum();
            public static object Run()
            {
                LinearProblem problem = new Program().ToProblem();
                return (string.Join(" ", problem.Constraints), new Program().Solve().Objective, problem.SolveExact().Objective.ToDouble());
            }
        }
        """).Run());

    [Theory]
    [InlineData(true, "unchecked(Side * Side)", "Optimal: 1410065408")]
    [InlineData(true, "Side * Side", "InvalidData")]
    [InlineData(false, "Side * Side", "Optimal: 1410065408")]
    [InlineData(false, "checked(Side * Side)", "InvalidData")]
    [InlineData(false, "Sum(2, i => checked(int.MaxValue + i))", "InvalidData")]
    public void OverflowIsCheckedWhereCSharpChecksIt(bool isCheckedBuild, string limit, string expected)
    {
        var input = Compiled.Parse($$"""
            [LinearProgram] public partial class Program
            {
                public int Side = 100_000;
                [Variable] public double X;
                [Constraint] bool Room => X <= {{limit}};
                [Maximize] public double Goal => X;
                public static object Run() => new Program().Solve().ToString();
            }
            """);
        Assert.Equal(expected, new Compiled(input.WithOptions(input.Options.WithOverflowChecks(isCheckedBuild)), null).Run());
    }

    private static string Source(string expression, int index) => $$"""
        [LinearProgram] public partial class Model{{index}}
        {
            const double Third = 1.0 / 3;
            public double Real = 1.7, Zero; public float Single = 0.25f; public int Whole = 3; public long Long = 5; public decimal Money = 1.1m;
            public uint Unsigned = 2; public byte Small = 3; public ulong Huge = 4; public bool Yes = true; public double? Maybe; public DayOfWeek Day = DayOfWeek.Monday;
            public double[] Weights = [0.5, 1.5, 2.5, 3.5]; public double[]? Nothing; public int[] Counts = [4, 3, 2, 1]; public List<decimal> List = [1, 2, 3, 4];
            public (double, double Rate) Pair = (2, 3); public Dictionary<string, double> Named = new() { ["a"] = 4 }; public Model{{index}}? Earlier;
            public List<int> Picks = [3, 1]; public IReadOnlyList<(int To, double Cost)> Arcs = [(2, 1.5), (0, 4), (3, -2)]; public int[][] Outs = [[1, 2], [3]]; public double[] Later = [];
            static ReadOnlySpan<double> Fixed => [1, 2.5, -3, 4];

            [Variable(Min = 2, Max = 2)] public double X { get; private set; }
            [Variable(Min = -3, Max = -3)] public double Y;
            [Variable] public double[] V { get; } = new double[4];
            [Variable] public double[,] Grid { get; } = new double[2, 3];
            [Variable(Min = 7, Max = 7)] public double[,,] Cube = new double[2, 1, 2];
            [Constraint] bool Pinned => All(4, i => V[i] == i * i + 1) && All(2, i => All(3, j => Grid[i, j] == i + 10 * j));

            double Part(int i) => i * V[i];
            double Total(double[] values) => values.Sum();
            static double Twice(double value) => value + value;
            double Scale(double value, double by = 3) => by * value;
            double Stretch(double value, int times) => Sum(times + 1, k => (k + 1) * value);
            double this[int i] => V[i + 1];
            double Discount(int years) => years == 0 ? 1 : 0.9 * Discount(years - 1);
            double Computed { get { return Real * V.Length; } }
            static int Share(int parts) => parts == 0 ? 1 : 12 / parts;
            double Optional(int i, string? unit = null) => unit is null ? i : 0;

            [Minimize] public double Goal => {{expression}};

            public static object Run()
            {
                var model = new Model{{index}} { Earlier = new() { X = 11 }, Later = [5, 6] };
                return (model.Solve().Objective, model.ToProblem().SolveExact().Objective.ToDouble(), model.Goal);
            }
        }
        """;
}
