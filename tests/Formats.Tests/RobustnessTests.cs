using System.Text;

namespace SimplexGen.Formats.Tests;

public sealed class RobustnessTests : IDisposable
{
    private const string Mps = """
        * a comment
        NAME café
        OBJSENSE
         MAX
        ROWS
         N gain
         L crème
         E mix
        COLUMNS
         thé gain 1.5 crème 2
         thé mix 1
         y gain 1 mix -1
        RHS
         rhs crème 10
        RANGES
         rng mix 3
        BOUNDS
         UP bnd y 4
         MI bnd y
        ENDATA

        """;

    private const string Lp = """
        \ a comment
        Maximize
         gain: 1.5 thé + y
        Subject To
         crème: 2 thé <= 10
         mix: 0 <= thé - y <= 3
        Bounds
         -inf <= y <= 4
        End

        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Mps)]
    [InlineData(Lp)]
    public void AFileSavedAnotherWayReadsTheSame(string text) => Assert.All(Mutations.Resaved(text), bytes =>
        Assert.Equal("max 3/2 thé + y | crème: ..2 thé..10 | mix: 0..thé - y..3 | ..y..4", Reading.Show(ProblemFile.Read(folder.Write("no-extension", bytes)))));

    [Theory]
    [InlineData(Mps, FileFormat.Mps)]
    [InlineData(Lp, FileFormat.Lp)]
    public void DamageGivesOnlyClearErrors(string text, FileFormat format)
    {
        Exception?[] faults = [.. Mutations.Damaged(text, 10_000).Select(damaged => Record.Exception(() => ProblemFile.Parse(damaged, format, new() { Relax = true })))];
        Assert.Contains(null, faults);
        Assert.All(faults.OfType<Exception>(), static fault => Assert.True(fault is InputFormatException { Line: > 0, Column: > 0 }, fault.ToString()));
    }

    [Theory]
    [InlineData(Mps, FileFormat.Mps)]
    [InlineData(Lp, FileFormat.Lp)]
    public void EveryCutIsNoticed(string text, FileFormat format) =>
        Assert.All(Enumerable.Range(0, text.TrimEnd().Length), length => Assert.Throws<InputFormatException>(() => ProblemFile.Parse(text[..length], format)));

    [Theory]
    [InlineData("")]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\0\0\0\0\0")]
    [InlineData("<!-- served in 3 ms -->")]
    public void WhatFollowsGzipDataIsPassedOver(string junk)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Lp);
        foreach (byte[] packed in (byte[][])[Mutations.Gzip(bytes), [.. Mutations.Gzip(bytes[..40]), .. Mutations.Gzip(bytes[40..])]])
            Assert.Equal(Reading.Show(ProblemFile.Parse(Lp, FileFormat.Lp)), Reading.Show(ProblemFile.Read(folder.Write("a.lp.gz", [.. packed, .. Encoding.ASCII.GetBytes(junk)]))));
    }

    [Fact]
    public void EveryCutOfGzipDataIsNoticed()
    {
        byte[] packed = Mutations.Gzip(Encoding.UTF8.GetBytes(Lp));
        Assert.All(Enumerable.Range(2, packed.Length - 2), length =>
            Assert.Contains("gzip data is cut off", Assert.Throws<InputFormatException>(() => ProblemFile.Read(folder.Write("a.lp.gz", packed[..length]))).Cause, StringComparison.Ordinal));
    }

    [Fact]
    public void WhatIsPastALimitIsRefused()
    {
        string CauseOf(byte[] bytes) => Assert.Throws<InputFormatException>(() => ProblemFile.Read(folder.Write("a.lp", bytes))).Cause;
        Assert.Contains("500 MB", CauseOf(Mutations.Gzip(new byte[1 << 20], times: 480)), StringComparison.Ordinal);
        Assert.Contains("line is longer", CauseOf(Encoding.ASCII.GetBytes("min " + new string('x', 20_000_000))), StringComparison.Ordinal);
        Assert.Contains("number is longer", CauseOf(Encoding.ASCII.GetBytes($"min {new string('1', 20_001)} x\nend")), StringComparison.Ordinal);
    }
}
