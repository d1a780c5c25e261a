using System.Diagnostics;
using System.Globalization;
using System.Reflection;

namespace SimplexGen.Benchmarks.Compile;

/// <summary>Solve time, code size and build time against the size of a dense model whose matrix is data.</summary>
static class Sweep
{
    const int Draws = 20, Rounds = 7;

    public static void Run()
    {
        var table = new MarkdownTable("Rows × variables", "µs a solve", "Pivots", "Generated source, KB", "Assembly, KB", "Build, ms");
        for (int warmUp = 0; warmUp < 30; warmUp++)
            Build.Assemble(Source(8, 8));

        foreach ((int rows, int columns) in ((int, int)[])[(4, 4), (8, 8), (16, 16), (16, 32), (32, 32), (32, 64), (64, 64), (64, 128), (128, 128), (128, 256)])
        {
            (byte[] image, int sourceLength, double milliseconds) = Enumerable.Range(0, 3).Select(_ => Build.Assemble(Source(rows, columns))).MinBy(build => build.Milliseconds);
            var solve = (Func<double[], SolveResult>)Assembly.Load(image).GetType("Model")!.GetMethod("Create")!.Invoke(null, null)!;
            var random = new Random(1);
            double[][] draws = [.. Enumerable.Range(0, Math.Max(Draws, 200_000 / (rows * columns))).Select(_ => Enumerable.Range(0, rows * columns).Select(_ => 1 + 9 * random.NextDouble()).ToArray())];
            double pivots = draws.Average(draw => solve(draw) is { IsOptimal: true, UsedFallback: false } result ? result.Pivots : double.NaN);
            double microseconds = Enumerable.Range(0, Rounds).Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                foreach (double[] draw in draws)
                    solve(draw);
                return Stopwatch.GetElapsedTime(start).TotalMicroseconds / draws.Length;
            });
            table.Add(((FormattableString[])[$"{rows} × {columns}", $"{microseconds:N1}", $"{pivots:N1}", $"{sourceLength / 1000.0:N0}", $"{image.Length / 1000.0:N0}", $"{milliseconds:N0}"])
                .Select(cell => cell.ToString(CultureInfo.InvariantCulture)));
        }

        table.Print();
    }

    static string Source(int rows, int columns) => $$"""
        [LinearProgram] public partial class Model
        {
            public double[,] Use { get; } = new double[{{rows}}, {{columns}}];
            [Variable] public double[] X { get; } = new double[{{columns}}];
            [Constraint] bool Fits => All({{rows}}, i => Sum({{columns}}, j => Use[i, j] * X[j]) <= 1);
            [Maximize] double Goal => X.Sum();

            public static System.Func<double[], SolveResult> Create()
            {
                var model = new Model();
                return draw => { System.Buffer.BlockCopy(draw, 0, model.Use, 0, 8 * draw.Length); return model.Solve(); };
            }
        }
        """;
}
