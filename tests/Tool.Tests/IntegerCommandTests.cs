using System.Text.Json;

namespace SimplexGen.Tool.Tests;

public class IntegerCommandTests
{
    private const string Hire = "Maximize\n seats: 5 large + 4 small\nSubject To\n budget: 6 large + 4 small <= 24\n drivers: large + 2 small <= 6\nGeneral\n large small\nEnd\n";

    [Fact]
    public void JsonHasTheBoundTheGapAndTheNodes()
    {
        JsonElement whole = Call.Piped(Hire, "solve", "-", "--json").Json, relaxed = Call.Piped(Hire, "solve", "-", "--json", "--relax").Json;
        static (double, double, double) Figures(JsonElement json) => (json.GetProperty("objective").GetDouble(), json.GetProperty("bound").GetDouble(), json.GetProperty("gap").GetDouble());
        Assert.Equal(((20, 20, 0), (21, 21, 0)), (Figures(whole), Figures(relaxed)));
        Assert.Equal((true, 0), (whole.GetProperty("nodes").GetInt64() > 0, relaxed.GetProperty("nodes").GetInt64()));
        Assert.Equal("20", Call.Piped(Hire, "solve", "-", "--json", "--exact").Json.GetProperty("exactObjective").GetString());
    }

    [Theory]
    [InlineData("--gap 0.5", 0)]
    [InlineData("--gap -1", 2)]
    [InlineData("--gap NaN", 2)]
    [InlineData("--gap 0.1 --exact", 2)]
    public void TheGapIsAShare(string flags, int code) => Assert.Equal((ExitCode)code, Call.Piped(Hire, ["solve", "-", .. flags.Split(' ')]).Code);

    [Fact]
    public void AConflictSaysWhenItIsIntegralityThatFails() => Assert.Contains(
        "It is integrality that fails: no whole values of x and y meet odd.",
        Call.Piped("Minimize\n x\nSubject To\n odd: 2 x - 2 y = 1\n loose: x + y <= 9\nGeneral\n x y\nEnd\n", "solve", "-").Output,
        StringComparison.Ordinal);

    [Fact]
    public void ASearchThatIsStoppedPrintsItsBestAnswer()
    {
        // A market split: an answer is at hand at once, and a proof takes hours.
        var random = new Random(1);
        string[] items = [.. Enumerable.Range(0, 60).Select(static item => $"x{item}")];
        IEnumerable<string> rows = Enumerable.Range(0, 7).Select(row => $" {string.Join(" + ", items.Select(item => $"{random.Next(1, 100)} {item}"))} + under{row} = 1500\n");
        string text = $"Minimize\n {string.Join(" + ", Enumerable.Range(0, 7).Select(static row => $"under{row}"))}\nSubject To\n{string.Concat(rows)}Binary\n {string.Join(' ', items)}\nEnd\n";

        Call call = Call.Piped(text, "solve", "-", "--json", "--time-limit", "4");
        Assert.Equal((ExitCode.Stopped, "timeLimit"), (call.Code, call.Json.GetProperty("status").GetString()));
        Assert.InRange(call.Json.GetProperty("bound").GetDouble(), 0, call.Json.GetProperty("objective").GetDouble());
        Assert.Equal(67, call.Json.GetProperty("variables").EnumerateObject().Count());
    }

    [Fact]
    public void TheReportHasTheRelaxationsBoundAndTheLatticePoints()
    {
        string page = Call.Piped(Hire, "explain", "-").Output;
        Assert.Contains("is <b>20</b>", page, StringComparison.Ordinal);
        Assert.Contains("With fractions allowed, the greatest value would be 21.", page, StringComparison.Ordinal);
        Assert.Equal(13, page.Split("<circle class=\"whole\"").Length - 1);
    }
}
