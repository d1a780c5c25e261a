using System.Reflection;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>A search on the generated dual simplex method takes the very steps of one on the library's, at every vector width.</summary>
public class CompiledNodesTests
{
    private static readonly (int Rows, int Columns)[] Sizes = [(3, 4), (5, 13), (9, 40)];

    private static readonly string[] Logic =
    [
        "!On[i] || X[i] <= limit[i]",
        "X[i] <= limit[i] || N[i] <= 1",
        "X[i] <= 1 || N[i] <= 1 || (X[i] + N[i] <= 7 && (On[i] || N[i] == 3 || X[i] <= 2))",
        "N[i] != 4",
        "(On[i] ? X[i] : N[i]) <= limit[i]",
        "X[i] + (N[i] >= 3 ? 4 : 0) <= 7",
        "X[i] + (N[i] == 5 && On[i] ? 4 : 0) <= 7",
        "Math.Abs(N[i] - 3) >= 2",
        "Math.Max(X[i], N[i]) <= limit[i]",
        "Math.Max(Math.Abs(N[i] - 4), X[i] / 4) >= 2",
        "On[i] ? X[i] <= limit[i] : N[i] <= 2",
        "!(N[i] >= 2 && N[i] <= 5)",
    ];

    public static TheoryData<int?> Widths => [(int?)null, 64, 128, 256, 512];

    [Theory]
    [MemberData(nameof(Widths))]
    public void ItAgreesWithItsTwinOfRunTimeSize(int? bits)
    {
        var compiled = new Compiled(Compiled.Parse([Source("Sized", "rows", "columns"), .. Sizes.Select(static size => Source($"Constant{size.Rows}", $"{size.Rows}", $"{size.Columns}"))]), bits);
        Assert.Equal(Sizes.Length, compiled.Files.Count(static file => file.Contains("Its nodes run on a dual simplex method that is compiled", StringComparison.Ordinal)));
        Assembly assembly = compiled.Load();
        foreach ((int rows, int columns) in Sizes)
        {
            dynamic constant = Activator.CreateInstance(assembly.GetType($"Constant{rows}")!, rows, columns)!, sized = Activator.CreateInstance(assembly.GetType("Sized")!, rows, columns)!;
            for (int seed = 0; seed < 40 * Soak.Factor; seed++)
            {
                SolveResult found = constant.Run(seed);
                Assert.Equal((SolveResult)sized.Run(seed), found);
                Assert.Equal((int[])sized.Count, (int[])constant.Count);
                if (columns < 20 && seed % 8 == 0)
                    Assert.Equal(((LinearProblem)constant.ToProblem()).SolveExact().Objective.ToDouble(), found.Objective, 1e-6 * found.Objective);
            }

            Assert.True(Loading.HasUsedCompiledNodes((object)constant));
            Assert.False(Loading.HasUsedCompiledNodes((object)sized));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ItIsAsWideAsTheLogicMakesTheModel(int? bits)
    {
        int[] forms = [.. Enumerable.Range(0, Logic.Length).Where(form => bits is null || form % 4 == int.Log2(bits.Value / 64))];
        var compiled = new Compiled(Compiled.Parse([.. forms.SelectMany(static form => new[] { WithLogic($"Sized{form}", "count", form), WithLogic($"Constant{form}", "4", form) })]), bits);
        Assembly assembly = compiled.Load();
        foreach (int form in forms)
        {
            dynamic constant = Activator.CreateInstance(assembly.GetType($"Constant{form}")!, 4)!, sized = Activator.CreateInstance(assembly.GetType($"Sized{form}")!, 4)!;
            for (int seed = 0; seed < 12 * Soak.Factor; seed++)
            {
                SolveResult found = constant.Run(seed);
                Assert.Equal((SolveResult)sized.Run(seed), found);
                Assert.True(found.IsOptimal && (bool)constant.Holds, Logic[form]);
                if (seed % 12 == 0)
                    Assert.Equal(((LinearProblem)constant.ToProblem()).SolveExact().Objective.ToDouble(), found.Objective, 1e-6 * found.Objective);
            }

            string header = compiled.Files.Single(file => file.Contains($"partial class Constant{form}\n", StringComparison.Ordinal));
            Assert.Contains($"for a tableau of {((LinearProblem)constant.ToProblem()).Variables.Count} columns", header, StringComparison.Ordinal);
            Assert.True(Loading.HasUsedCompiledNodes((object)constant), Logic[form]);
        }
    }

    private static string WithLogic(string name, string count, int form) => $$"""
        [LinearProgram]
        public sealed partial class {{name}}(int count)
        {
            readonly double[] price = new double[3 * count], limit = new double[count];

            [Variable(Max = 9)] public double[] X { get; } = new double[{{count}}];
            [Variable(Max = 6)] public int[] N { get; } = new int[{{count}}];
            [Variable] public bool[] On { get; } = new bool[{{count}}];
            [Constraint] public bool Holds => All({{count}}, i => {{Logic[form]}});
            [Constraint] bool Shared => Sum({{count}}, i => X[i] + 1.5 * N[i] + (On[i] ? 2 : 0)) <= 30.25;
            [Maximize] double Worth => Sum({{count}}, i => price[3 * i] * X[i] + price[3 * i + 1] * N[i] + (On[i] ? price[3 * i + 2] : 0));

            public SolveResult Run(int seed)
            {
                var random = new Random(seed);
                for (int cell = 0; cell < price.Length; cell++)
                    (price[cell], limit[cell % count]) = (random.Next(1, 30), random.Next(2, 6));
                return seed % 3 == 0 ? Resolve() : Solve();
            }
        }
        """;

    /// <summary>Some draws have rows that can't bind, and columns that can't be used, which presolve drops.</summary>
    private static string Source(string name, string rows, string columns) => $$"""
        [LinearProgram]
        public sealed partial class {{name}}(int rows, int columns)
        {
            readonly double[,] use = new double[rows, columns];
            readonly double[] price = new double[columns], stock = new double[rows];

            [Variable(Max = 3)] public int[] Count { get; } = new int[{{columns}} - 1];
            [Variable(Max = 2)] public double Rest { get; private set; }
            [Constraint] bool InStock => All({{rows}}, r => use[r, {{columns}} - 1] * Rest + Sum({{columns}} - 1, c => use[r, c] * Count[c]) <= stock[r]);
            [Maximize] double Worth => price[{{columns}} - 1] * Rest + Sum({{columns}} - 1, c => price[c] * Count[c]);

            public SolveResult Run(int seed)
            {
                var random = new Random(seed);
                for (int cell = 0; cell < use.Length; cell++)
                    (use[cell / columns, cell % columns], price[cell % columns]) = (random.Next(12 * rows) == 0 ? 500 : random.Next(1, 20), random.Next(1, 30));
                for (int r = 0; r < rows; r++)
                    stock[r] = seed % 2 == 1 && random.Next(4) == 0 ? 1e6 : random.Next(25, 60);
                return seed % 3 == 0 ? Resolve() : Solve();
            }
        }
        """;
}
