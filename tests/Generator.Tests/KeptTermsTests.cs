using System.Reflection;

namespace SimplexGen.Generator.Tests;

/// <summary>A loader keeps its terms while the data that they depend on is the same, and never for longer.</summary>
public class KeptTermsTests
{
    /// <summary>Each has the model's data, a coefficient made of it, a change of the data by the number n, and whether the compiler can watch it.</summary>
    private static readonly (string Data, string Coefficient, string Change, bool IsWatched)[] Cases =
    [
        ("double a = 2;", "a", "a = n", true),
        ("float a = 2;", "a", "a = n", true),
        ("long a = 2;", "a", "a = n", true),
        ("bool a;", "(a ? 2 : 3)", "a = n % 2 == 0", true),
        ("static double a = 2;", "Math.Sqrt(a)", "a = n", true),
        ("double[] a = [2, 2];", "a[i]", "a[1] = n", true),
        ("double[] a = [2];", "a.Length", "a = new double[n]", true),
        ("int[] a = [2, 2, 2];", "a[i + 1]", "a[2] = n", true),
        ("bool[] a = [true, true];", "(a[i] ? 2 : 3)", "a[1] = n % 2 == 0", true),
        ("List<double> a = [2, 2];", "a[i]", "a[1] = n", true),
        ("double[,] a = new double[2, 2];", "(1 + a[i, 1])", "a[1, 1] = n", true),
        ("double[,] a = { { 1, 2, 3 }, { 4, 5, 6 } };", "a[i, 0]", "a = n % 2 == 0 ? new double[,] { { 1, 2 }, { 3, 4 }, { 5, 6 } } : new double[,] { { 1, 2, 3 }, { 4, 5, 6 } }", true),
        ("double[,,] a = new double[2, 2, 2];", "(1 + a[1, 1, i])", "a[1, 1, 1] = n", true),
        ("double[][] a = [[2], [2, 2]];", "a[i][i]", "a[1][1] = n", true),
        ("double[][] a = [[2], [2, 2]];", "a[i].Length", "a = n % 2 == 0 ? [[2, 2], [2]] : [[2], [2, 2]]", true),
        ("Settings a = new();", "a.Rate", "a.Rate = n", true),
        ("Settings a = new();", "a.Rates[i]", "a.Rates[1] = n", true),
        ("Settings a = null!; bool b;", "(b ? a.Rate : 3)", "(a, b) = n % 2 == 0 ? (new Settings { Rate = n }, true) : (null!, false)", true),
        ("(double Rate, int Zone) a = (2, 0);", "a.Rate", "a.Rate = n", true),
        ("decimal a = 2;", "(double)a", "a = n", true),
        ("List<decimal> a = [2, 2];", "(double)a[i]", "a[1] = n", true),
        ("object a = 2.0;", "(double)a", "a = (double)n", true),
        ("DayOfWeek a;", "(a == DayOfWeek.Monday ? 2 : 3)", "a = (DayOfWeek)(n % 3)", true),
        ("string? a;", "(a == \"1\" ? 2 : 3)", "a = (n % 3).ToString()", true),
        ("string[] a = [\"0\", \"1\"]; string b = \"\";", "(a[i] != b ? 2 : 3)", "b = (n % 3).ToString()", true),
        ("Settings[] a = [new(), new()];", "a[i].Rate", "a[1].Rate = n", true),
        ("List<Settings> a = [new(), new()];", "a[i].Rates[i]", "a[1].Rates[1] = n", true),
        ("List<Settings> a = [new(), new()]; int b;", "a[b].Rate", "(a[1].Rate, b) = (5, n % 3 % 2)", true),
        ("List<Settings> a = [new(), new()];", "a[a.Count - 1].Rate", "a.Add(new() { Rate = n })", true),
        ("List<List<Settings>> a = [[new()], [new(), new()]];", "a[i][i].Rate", "a[1] = [new(), new() { Rate = n }]", true),
        ("(double Rate, string Zone)[] a = [(2, \"\"), (2, \"\")];", "a[i].Rate", "a[1].Rate = n", true),
        ("Settings[] a = [new(), new(), null!];", "a[i].Rate", "a[1].Rate = n", false),
        ("Settings[] a = [.. Enumerable.Range(0, 5000).Select(_ => new Settings())];", "a[i].Rate", "a[1].Rate = n", false),
        ("System.Collections.Immutable.ImmutableArray<int> a;", "(a.IsDefault ? 2 : a.Length)", "a = n % 2 == 0 ? default : [1, 2, 3]", false),
        ("double? a;", "(a ?? 2)", "a = n", false),
        ("Dictionary<int, double> a = new() { [0] = 2, [1] = 2 };", "a[i]", "a[1] = n", false),
        ("Func<double> a = () => 2;", "a()", "a = () => n", false),
    ];

    private static readonly Lazy<Assembly> Loaded = new(static () => new Compiled(
        ["public sealed class Settings { public double Rate { get; set; } = 2; public double[] Rates = [2, 2]; }", .. Cases.Select(static (_, index) => Source(index))]).Load());

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void EveryChangeOfACoefficientIsSeen(int index)
    {
        Type type = Loaded.Value.GetType($"Case{index}.Model")!;
        object model = Activator.CreateInstance(type)!;
        bool KeptTerms(int? change)
        {
            (double found, double expected) = ((double, double))type.GetMethod("Step")!.Invoke(model, [change])!;
            Assert.Equal(expected, found, 1e-12);
            Assert.False(Loading.GaveUp(model));
            return Loading.KeptTerms(model);
        }

        // Changes come alone, then in a long run, and then stop.
        for (int step = 1; step < 70; step++)
            KeptTerms(step % 4 == 0 || step is > 20 and < 50 ? step : null);
        KeptTerms(2);
        bool[] settled = [.. Enumerable.Range(0, 20).Select(_ => KeptTerms(null))];
        Assert.Equal(Cases[index].IsWatched, settled[^1]);
    }

    private static string Source(int index) => $$"""
        namespace Case{{index}};

        [LinearProgram]
        public sealed partial class Model
        {
            {{Cases[index].Data}}
            double limit = 1;

            [Variable] public List<double> V { get; } = [0, 0];
            [Constraint] bool Capped => All(V.Count, i => {{Cases[index].Coefficient}} * V[i] <= limit + i);
            [Maximize] double Total => V.Sum();

            public (double, double) Step(int? change)
            {
                if (change is int n)
                    {{Cases[index].Change}};
                limit++;
                double found = (limit % 3 == 0 ? Solve() : Resolve()).Objective;
                return (found, Sum(2, i => (limit + i) / {{Cases[index].Coefficient}}));
            }
        }
        """;
}
