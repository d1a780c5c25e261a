using System.Text.Json;

namespace SimplexGen.Tool.Tests;

public sealed class PolyhedronCommandTests : IDisposable
{
    /// <summary>The ray x ≥ 1/2 of the line y = 3, drawn out along z.</summary>
    private const string HalfPlane = "linearity 1 2\nbegin\n2 4 rational\n-1/2 1 0 0\n3 0 -1 0\nend\n";
    private const string Square = "begin\n4 3 integer\n0 1 0\n0 0 1\n1 -1 0\n1 0 -1\nend\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void VerticesPrintsAFileThatFacetsReadsBack()
    {
        Call vertices = Call.Of("vertices", folder.Write("a.ine", HalfPlane));
        Assert.Equal(new Call(ExitCode.Done, "* lines: 1, vertices: 1, rays: 1\nV-representation\nlinearity 1 1\nbegin\n3 4 rational\n 0 0 0 1\n 1 1/2 3 0\n 0 1 0 0\nend\n", ""), vertices);

        JsonElement facets = Call.Of("facets", folder.Write("a.ext", vertices.Output), "--json").Json;
        Assert.Equal((2, 3), (facets.GetProperty("dimension").GetInt32(), facets.GetProperty("ambientDimension").GetInt32()));
        Assert.Equal((1, 1), (facets.GetProperty("facets").GetArrayLength(), facets.GetProperty("equations").GetArrayLength()));
    }

    [Theory]
    [InlineData("reverse-search")]
    [InlineData("double-description")]
    public void JsonHoldsExactNumbers(string method)
    {
        JsonElement json = Call.Of("vertices", folder.Write("a.ine", HalfPlane), "--json", "--method", method).Json;
        Assert.Equal(2, json.GetProperty("dimension").GetInt32());
        Assert.Equal([["1/2", "3", "0"]], json.GetProperty("vertices").Deserialize<string[][]>());
        Assert.Equal([["1", "0", "0"]], json.GetProperty("rays").Deserialize<string[][]>());
        Assert.Equal(1, json.GetProperty("lines").GetArrayLength());
    }

    [Fact]
    public void AnEmptyPolyhedronIsAVerdict()
    {
        Call call = Call.Of("vertices", folder.Write("a.ine", "begin\n2 2 integer\n-1 1\n0 -1\nend"), "--json");
        Assert.Equal((ExitCode.Done, -1, 0), (call.Code, call.Json.GetProperty("dimension").GetInt32(), call.Json.GetProperty("vertices").GetArrayLength()));
    }

    [Fact]
    public void ALimitOrCancellationExitsWithOneAndPrintsNoPartOfAnAnswer()
    {
        string square = folder.Write("a.ine", Square);
        Assert.Equal(ExitCode.Done, Call.Of("vertices", square, "--max-results", "4").Code);
        Call[] stopped = [Call.Of("vertices", square, "--max-results", "3"), Call.Of("vertices", square, "--time-limit", "0"), Call.Of(new CancellationToken(true), "vertices", square)];
        Assert.All(stopped, static call => Assert.Equal((ExitCode.Stopped, "", true), (call.Code, call.Output, call.Error.Length > 0)));
    }

    [Fact]
    public void AMalformedFileExitsWithTwoAndItsPlace()
    {
        string path = folder.Write("a.ine", Square.Replace("1 -1 0", "1 x 0", StringComparison.Ordinal));
        Assert.Equal(new Call(ExitCode.BadInput, "", $"error: {path}, line 5, column 3: 'x' is not a number.\n"), Call.Of("vertices", path));
    }

    [Theory]
    [InlineData]
    [InlineData("corners")]
    [InlineData("vertices")]
    [InlineData("vertices", "no-such-file.ine")]
    [InlineData("facets", ".")]
    public void BadUsageExitsWithTwo(params string[] arguments)
    {
        Call call = Call.Of(arguments);
        Assert.Equal((ExitCode.BadInput, ""), (call.Code, call.Output));
        Assert.StartsWith("error: ", call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void HelpNamesTheCommand() => Assert.Contains("simplexgen vertices <file>", Call.Of("vertices", "--help").Output, StringComparison.Ordinal);
}
