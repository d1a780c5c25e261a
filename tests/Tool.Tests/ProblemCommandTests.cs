using System.Text.Json;

namespace SimplexGen.Tool.Tests;

public sealed class ProblemCommandTests : IDisposable
{
    private const string Shop = "max\n profit: 45 chairs + 80 tables\nst\n wood: 5 chairs + 20 tables <= 401\n labour: 10 chairs + 15 tables <= 450\nend\n";
    private const string Short = "min\n x\nst\n demand: x >= 5\n capacity: 2 x <= 9\n other: x + y <= 50\nend\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void SolvePrintsATable() => Assert.Matches(
        """
        ^Status:    optimal
        Objective: 2201
        Pivots:    \d+

        Variable  Value  Reduced cost
        chairs    23.88             0
        tables    14.08             0

        Constraint  Activity  Slack  Shadow price
        wood             401      0             1
        labour           450      0             4
        $
        """,
        Call.Of("solve", folder.Write("a.lp", Shop)).Output);

    [Fact]
    public void JsonHoldsTheAnswerAndItsFractions()
    {
        JsonElement json = Call.Of("solve", folder.Write("a.lp", Shop), "--json", "--exact").Json;
        Assert.Equal(("optimal", 2201, "2201"), (json.GetProperty("status").GetString(), json.GetProperty("objective").GetDouble(), json.GetProperty("exactObjective").GetString()));
        Assert.Equal((23.88, "597/25"), (json.GetProperty("variables").GetProperty("chairs").GetDouble(), json.GetProperty("exactVariables").GetProperty("chairs").GetString()));
        Assert.Equal(4, json.GetProperty("constraints").GetProperty("labour").GetProperty("shadowPrice").GetDouble());
    }

    [Fact]
    public void InfeasibleAndUnboundedAreVerdictsWithTheirProofs()
    {
        Call infeasible = Call.Of("solve", folder.Write("a.lp", Short));
        Assert.Equal(ExitCode.Done, infeasible.Code);
        Assert.Contains("2 × demand with capacity gives 10 <= 9", infeasible.Output, StringComparison.Ordinal);
        Assert.Equal(2, Call.Of("solve", folder.PathOf("a.lp"), "--json").Json.GetProperty("conflict").GetArrayLength());

        JsonElement unbounded = Call.Of("solve", folder.Write("b.lp", "max x\nend"), "--json").Json;
        Assert.Equal(("unbounded", JsonValueKind.Null, 1), (unbounded.GetProperty("status").GetString(), unbounded.GetProperty("objective").ValueKind, unbounded.GetProperty("ray").GetProperty("x").GetDouble()));
    }

    [Fact]
    public void ALimitOrCancellationExitsWithOne()
    {
        Call late = Call.Of("solve", folder.Write("a.lp", Shop), "--time-limit", "0", "--json");
        Assert.Equal((ExitCode.Stopped, "timeLimit"), (late.Code, late.Json.GetProperty("status").GetString()));
        Assert.Equal(new Call(ExitCode.Stopped, "", "Cancelled.\n"), Call.Of(new CancellationToken(true), "solve", folder.PathOf("a.lp")));
    }

    [Theory]
    [InlineData("max 1e300 x\nst\n c: x <= 1e10\nend")]
    [InlineData("max x\nst\n c: 1e-300 x <= 1e10\nend")]
    public void AnOptimumThatOverflowsIsAnErrorThatSuggestsExact(string text)
    {
        const string error = "error: The optimum overflows the range of a double. Pass --exact to see it.\n";
        string path = folder.Write("a.lp", text);
        Assert.Equal(new Call(ExitCode.BadInput, "", error), Call.Of("solve", path));

        Call call = Call.Of("solve", path, "--json");
        Assert.Equal((ExitCode.BadInput, error), (call.Code, call.Error));
        Assert.Equal(("invalidData", JsonValueKind.Null, "{}"), (call.Json.GetProperty("status").GetString(), call.Json.GetProperty("objective").ValueKind, call.Json.GetProperty("variables").GetRawText()));
        Assert.Equal("1" + new string('0', 310), Call.Of("solve", path, "--json", "--exact").Json.GetProperty("exactObjective").GetString());
    }

    [Fact]
    public void ExplainWritesNoPageForAnOverflowThatItCannotSolveExactly()
    {
        string rows = string.Concat(Enumerable.Range(0, 150).Select(static row => $" x{row} <= 1e10\n"));
        (string path, string output) = (folder.Write("a.lp", $"max 1e300 x0\nst\n{rows}end"), folder.Write("a.html", "kept"));
        var refusal = new Call(ExitCode.BadInput, "", "error: The optimum overflows the range of a double. Run 'simplexgen solve --exact' to see it.\n");
        Assert.Equal((refusal, refusal, "kept"), (Call.Of("explain", path), Call.Of("explain", path, "-o", output), File.ReadAllText(output)));
    }

    [Fact]
    public void ConvertGoesBothWaysAndWarnsApart()
    {
        Call toMps = Call.Of("convert", folder.Write("a.lp", Shop), folder.PathOf("b.mps.gz"));
        Assert.Equal((ExitCode.Done, ""), (toMps.Code, toMps.Output));
        Assert.StartsWith("warning: ", toMps.Error, StringComparison.Ordinal);
        Assert.Equal(new Call(ExitCode.Done, "", ""), Call.Of("convert", folder.PathOf("b.mps.gz"), folder.PathOf("c.lp")));
        Assert.Equal(Call.Of("solve", folder.PathOf("a.lp")), Call.Of("solve", folder.PathOf("c.lp")));
    }

    [Fact]
    public void ExplainWritesAReport()
    {
        string path = folder.Write("shop.lp", Shop);
        Assert.Equal(new Call(ExitCode.Done, "", ""), Call.Of("explain", path, "-o", folder.PathOf("a.html"), "--axes", "tables", "chairs"));
        Assert.Contains("<title>shop: optimal</title>", File.ReadAllText(folder.PathOf("a.html")), StringComparison.Ordinal);
        Assert.Equal((ExitCode.BadInput, ExitCode.Stopped), (Call.Of("explain", path, "--axes", "tables", "stools").Code, Call.Of("explain", path, "--time-limit", "0").Code));
    }

    [Fact]
    public void BadInputLeavesAnExistingOutputUntouched()
    {
        (string bad, string good, string output) = (folder.Write("a.lp", Shop[..40]), folder.Write("b.lp", Shop), folder.Write("out.mps", "kept"));
        Call[] calls =
        [
            Call.Of("convert", bad, output), Call.Of("import", bad, "--class", "Shop", "-o", output), Call.Of("import", good, "--class", "A { } class B", "-o", output),
            Call.Of("import", folder.Write("c.lp", "min 1e400 x\nend"), "--class", "Shop", "-o", output), Call.Of("import", good, "--class", "Shop", "-o", good),
            Call.Of("convert", good, folder.PathOf("out.txt")), Call.Of("convert", good, folder.PathOf("no/such.mps")),
        ];
        Assert.All(calls, static call => Assert.Equal((ExitCode.BadInput, "", true), (call.Code, call.Output, call.Error.Contains("error: ", StringComparison.Ordinal))));
        Assert.Equal(("kept", Shop), (File.ReadAllText(output), File.ReadAllText(good)));
    }
}
