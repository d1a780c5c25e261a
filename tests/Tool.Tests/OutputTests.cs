using System.Runtime.Versioning;

namespace SimplexGen.Tool.Tests;

public sealed class OutputTests : IDisposable
{
    private const string Plan = "max\n x\nst\n c: 2 x <= 9\ngeneral\n x\nend\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Needs("sh", "dotnet")]
    [InlineData("convert a.lp out/b.lp", "kept")]
    [InlineData("convert a.lp out/b.lp", "")]
    [InlineData("convert a.lp out/b.lp", null)]
    [InlineData("explain a.lp -o out/b.lp", "kept")]
    [InlineData("import a.lp --class A -o out/b.lp", "kept")]
    public void AWriteThatFailsHalfwayChangesNothing(string arguments, string? before)
    {
        folder.Write("a.lp", $"min\n{string.Concat(Enumerable.Range(0, 2000).Select(static column => $" + x{column}"))}\nend\n");
        Directory.CreateDirectory(folder.PathOf("out"));
        if (before is not null)
            folder.Write("out/b.lp", before);

        // A limit on the size of files stands for a full disk. The runtime must then keep its code out of a mapped file.
        Assert.Matches("^error: The output is larger .*\n2\n$", Shell($"export DOTNET_EnableWriteXorExecute=0; trap '' XFSZ; ulimit -f 4; simplexgen {arguments}; echo $?"));
        Assert.Equal(before is null ? [] : [before], Directory.GetFiles(folder.PathOf("out")).Select(File.ReadAllText));
    }

    [Needs("sh", "ln")]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)]
    [UnsupportedOSPlatform("windows")]
    public void AnOutputKeepsItsLinkAndItsPermissions(UnixFileMode mode)
    {
        Assert.Equal("", Shell("mkdir -p deep/inner; echo old > deep/real.lp; ln -s deep/inner near; ln -s ../real.lp near/link.lp"));
        File.SetUnixFileMode(folder.PathOf("deep/real.lp"), mode);
        Assert.Equal(ExitCode.Done, Call.Of("convert", folder.Write("a.lp", Plan), folder.PathOf("near/link.lp"), "--relax").Code);
        Assert.Equal(("../real.lp", mode), (new FileInfo(folder.PathOf("near/link.lp")).LinkTarget, File.GetUnixFileMode(folder.PathOf("deep/real.lp"))));
        Assert.Equal(4.5, ProblemFile.Read(folder.PathOf("deep/real.lp")).Solve().Objective);
    }

    [Needs("sh", "ln")]
    [InlineData("true", "a.lp")]
    [InlineData("ln -s a.lp b.lp", "b.lp")]
    [InlineData("ln a.lp b.lp", "b.lp")]
    [InlineData("ln -s . here", "here/a.lp")]
    public void TheInputIsRefusedAsOutputUnderAnyName(string setUp, string name)
    {
        (string input, string output) = (folder.Write("a.lp", Plan), folder.PathOf(name));
        Assert.Equal("", Shell(setUp));
        Call[] calls = [Call.Of("convert", input, output, "--relax"), Call.Of("explain", input, "-o", output, "--relax"), Call.Of("import", input, "--class", "A", "-o", output, "--relax")];
        Assert.All(calls, call => Assert.Equal(new Call(ExitCode.BadInput, "", $"error: '{output}' is the input, and would be written over.\n"), call));
        Assert.Equal(Plan, File.ReadAllText(input));
    }

    [Fact]
    public void ACopyOfTheInputMayBeWrittenOver()
    {
        (string input, string copy) = (folder.Write("a.lp", Plan), folder.Write("b.lp", Plan));
        File.SetLastWriteTimeUtc(input, DateTime.UnixEpoch);
        File.SetLastWriteTimeUtc(copy, DateTime.UnixEpoch);
        Assert.Equal(ExitCode.Done, Call.Of("convert", input, copy, "--relax").Code);
    }

    // flock stands for Linux, which has /dev/full.
    [Needs("sh", "dotnet", "flock")]
    [InlineData("simplexgen solve a.lp --relax > /dev/full; echo $?", "^error: Standard output .*\n2\n$")]
    [InlineData("simplexgen solve a.lp --relax >&- <&-; echo $?", "^error: Standard output is closed.\n2\n$")]
    [InlineData("mkfifo p; exec 3<>p 4>p 3<&-; simplexgen solve a.lp --relax >&4; echo $?", "^error: Standard output .*\n2\n$")]
    [InlineData("simplexgen solve a.lp --relax > /dev/full 2>&1; echo $?", "^2\n$")]
    [InlineData("simplexgen convert - a.lp --relax < a.lp; echo $?", "^error: 'a.lp' is the input.*\n2\n$")]
    [InlineData("echo first > log; simplexgen import a.lp --relax --class A -o /dev/stdout >> log; cat log", "^first\nusing SimplexGen;")]
    [InlineData("mkfifo p.lp; cat p.lp & simplexgen convert a.lp p.lp --relax; wait; test -p p.lp; echo $?", "\nEnd\n0\n$")]
    public void StreamsAreWrittenOrReportedInOneLine(string script, string expected)
    {
        folder.Write("a.lp", Plan);
        Assert.Matches(expected, Shell(script));
    }

    private string Shell(string script) =>
        Programs.Run("sh", "-c", $"exec 2>&1; cd \"$1\" || exit; simplexgen() {{ dotnet \"$0\" \"$@\"; }}; {script}", typeof(Host).Assembly.Location, folder.PathOf("")).Output;
}
