using System.Globalization;
using System.Text.RegularExpressions;
using static SimplexGen.Reports.Tests.PageText;

namespace SimplexGen.Reports.Tests;

public class ContentTests
{
    [Theory]
    [InlineData("bounded", "The greatest value of Profit is 2,200")]
    [InlineData("bounded", "Chairs 24 ≥ 0 0 45 20 to 53.33333")]
    [InlineData("bounded", "Labour 450 ≤ 450 binds 4 350 to 800")]
    [InlineData("empty", "Demand x + y ≥ 8 −2 −2 x − 2 y ≤ −16 Capacity 2 x + y ≤ 9 1 2 x + y ≤ 9 Staff y ≤ 5 1 y ≤ 5 Sum 0 ≤ −2")]
    [InlineData("unbounded", "can rise without end")]
    [InlineData("degenerate", "The optimum is degenerate")]
    [InlineData("columns", "c = 4/5 a + 67/5")]
    [InlineData("shadow", "No other plan is as good")]
    public void TheReportSaysWhatWasFound(string example, string words) => Assert.Contains(words, TextOf(Examples.Named(example).ToReport()), StringComparison.Ordinal);

    [Fact]
    public void AShadowHasTheCornersOfTheProjection()
    {
        string corners = Regex.Match(Examples.Named("shadow").ToReport(new() { Axes = ("x", "y") }), "class=\"region outlined\" points=\"(.*?)\"").Groups[1].Value;
        (double X, double Y)[] spots = [.. corners.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(static pair => Array.ConvertAll(pair.Split(','), static number => double.Parse(number, CultureInfo.InvariantCulture))).Select(static pair => (pair[0], pair[1]))];
        (double left, double right, double top, double foot) = (spots.Min(static spot => spot.X), spots.Max(static spot => spot.X), spots.Min(static spot => spot.Y), spots.Max(static spot => spot.Y));
        Assert.Equal([(0, 0), (0, 3), (2, 3), (4, 0), (4, 1)], spots.Select(spot => (Math.Round(4 * (spot.X - left) / (right - left), 3), Math.Round(3 * (foot - spot.Y) / (foot - top), 3))).Distinct().Order());
    }

    [Fact]
    public void EveryKindOfProblemGetsAPageWithSoundNumbers()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            string page = RandomProblems.Mixed(new Random(seed)).ToReport();
            Assert.False(page.Contains("NaN", StringComparison.Ordinal) || page.Contains("Infinity", StringComparison.Ordinal), $"Seed {seed}");
            Assert.DoesNotMatch("https?:|src=|@import", page);
        }
    }

    [Theory]
    [InlineData("max x + y|st|c: 1e-400 x + 1e-400 y <= 1")]
    [InlineData("max x + y + z|st|c: 1e400 x + y + z <= 1")]
    [InlineData("max 1e400 x + y + z + w|st|c: x + y + z + 1e-400 w <= 1")]
    [InlineData("max 1e400 x + y|st|c: 1e400 x - y = 0|d: x + y = 1")]
    public void NumbersBeyondADoubleSpoilNoPicture(string text) =>
        Assert.DoesNotMatch("NaN|Infinity", ProblemFile.Parse(text.Replace('|', '\n') + "\nend", FileFormat.Lp).ToReport());

    [Theory]
    [InlineData(2, "Optimal The greatest value of the objective is finite, but overflows the range of a double.")]
    [InlineData(150, "Invalid data The optimum overflows the range of a double.")]
    public void AnOptimumThatOverflowsIsNamedAsSuch(int size, string words)
    {
        string rows = string.Concat(Enumerable.Range(0, size).Select(static row => $" x{row} <= 1e10\n"));
        string text = TextOf(ProblemFile.Parse($"max 1e300 x0\nst\n{rows}end", FileFormat.Lp).ToReport());
        Assert.Contains($"{words} To see it, call SolveExact, or run simplexgen solve --exact.", text, StringComparison.Ordinal);
        Assert.Equal(size == 2, text.Contains("Reduced cost", StringComparison.Ordinal));
    }

    [Fact]
    public void ALargeProblemGetsASummaryThatSaysWhatItLeftOut()
    {
        var random = new Random(1);
        string page = RandomProblems.Packing(150, 400, () => random.Next(1, 100), () => 1000).ToReport();
        Assert.InRange(page.Length, 1, 100_000);
        Assert.Matches("Left out The pivots.* 300 of 400 variables.* 50 of 150 constraints.* A picture of the feasible region", TextOf(page));
    }

    [Fact]
    public void BadAxesAndCancellationLeaveAnExistingFileAlone()
    {
        using var folder = new ScratchFolder();
        (LinearProblem problem, string path) = (Examples.Named("bounded"), folder.Write("a.html", "kept"));
        Assert.Throws<ArgumentException>(() => problem.WriteReport(path, new() { Axes = ("Chairs", "Stools") }));
        Assert.Throws<OperationCanceledException>(() => problem.WriteReport(path, new() { CancellationToken = new(true) }));
        Assert.Equal("kept", File.ReadAllText(path));
    }
}
