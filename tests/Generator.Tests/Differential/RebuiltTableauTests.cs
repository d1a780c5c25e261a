using System.Reflection;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>A tableau that was rebuilt wrongly only fails the check, and is solved afresh, so it is the pivots that show it to be right.</summary>
public class RebuiltTableauTests
{
    private const string Source = """
        [LinearProgram]
        public sealed partial class Dense(int rows, int columns, double sign)
        {
            public double[,] Use = new double[rows, columns];
            [Variable(Max = 5)] public double[] X { get; } = new double[columns];
            [Constraint] bool Within => All(rows, r => Sum(X.Length, c => sign * Use[r, c] * X[c]) <= sign);
            [Maximize] double Total => sign * X.Sum();

            public SolveResult SolveNew() => new Dense(rows, columns, sign) { Use = Use }.Solve();
        }
        """;

    [Theory]
    [InlineData(64)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void ADenseMatrixThatChangesKeepsItsBasis(int bits)
    {
        Assembly assembly = new Compiled(Compiled.Parse(Source), bits).Load();
        var random = new Random(bits);
        for (int trial = 0; trial < 12 * Soak.Factor; trial++)
        {
            (int rows, int columns) = (random.Next(24, 80), random.Next(20, 80));
            dynamic model = Activator.CreateInstance(assembly.GetType("Dense")!, rows, columns, trial % 2 == 0 ? 1.0 : -1.0)!;
            (double[,] use, double[] values) = ((double[,])model.Use, (double[])model.X);
            SolveResult ResolveAfter(Func<int, int, double> entry)
            {
                for (int cell = 0; cell < use.Length; cell++)
                    use[cell / columns, cell % columns] = entry(cell / columns, cell % columns);
                (SolveResult found, SolveResult expected) = ((SolveResult)model.Resolve(), (SolveResult)model.SolveNew());
                Assert.True(found is { IsOptimal: true, UsedFallback: false });
                Assert.Equal(expected.Objective, found.Objective, 1e-9);
                return found;
            }

            int fresh = ResolveAfter((_, _) => 1 + (9 * random.NextDouble())).Pivots;
            Assert.Equal(0, ResolveAfter((row, column) => use[row, column] * (1 + (1e-10 * random.NextDouble()))).Pivots);
            Assert.InRange(ResolveAfter((row, column) => use[row, column] + (0.005 * random.NextDouble())).Pivots, 0, fresh / 2);

            // Two basic columns become the same, so one is left out.
            (int first, int last) = (Array.FindIndex(values, static value => value > 0), Array.FindLastIndex(values, static value => value > 0));
            ResolveAfter((row, column) => use[row, column == last ? first : column]);
        }
    }
}
