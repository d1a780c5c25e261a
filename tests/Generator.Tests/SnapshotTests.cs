using System.Globalization;

namespace SimplexGen.Generator.Tests;

public class SnapshotTests
{
    [Fact]
    public Task Workshop() => Snapshot(ExampleModels.Workshop);

    [Fact]
    public Task Storage() => Snapshot(ExampleModels.Storage);

    [Fact]
    public Task Packing() => Snapshot(ExampleModels.Packing);

    [Fact]
    public void PhaseOneIsLeftOutOnlyWhereTheOriginIsFeasibleForAllData()
    {
        const string Call = ".PhaseOne(";
        string packing = Generate(ExampleModels.Packing);
        Assert.DoesNotContain(Call, packing, StringComparison.Ordinal);
        Assert.Contains("NeedsPhaseOne => false;", packing, StringComparison.Ordinal);
        Assert.Contains(Call, Generate(ExampleModels.Storage), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void OutputIsTheSameInEveryCulture(string culture)
    {
        string expected = Generate(ExampleModels.Storage);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.NotEqual("-1.5", (-1.5).ToString(CultureInfo.CurrentCulture));
            Assert.Equal(expected, Generate(ExampleModels.Storage));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Generate(string source) => Assert.Single(new Compiled(source).Files);

    private static async Task Snapshot(string source)
    {
        var compiled = new Compiled(source);
        Assert.Empty(compiled.CompilerComplaints());
        await Verify(Assert.Single(compiled.Files)).UseDirectory("Snapshots");
    }
}
