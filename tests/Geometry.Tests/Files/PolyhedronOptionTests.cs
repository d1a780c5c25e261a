namespace SimplexGen.Geometry.Tests;

/// <summary>The words around the matrix count wherever the lines break, and a title never changes the set in silence.</summary>
public sealed class PolyhedronOptionTests : IDisposable
{
    private const string Matrix = "begin|3 3 integer|1 2 0|1 0 2|1 -1 -1|end";

    private static readonly Slip[] Slips =
    [
        new(@"\n(?!1 -?\d)", " ", " * note\n", "\n\n", "\u200B\n", "\n\uFEFF"),
        new(@"(?<=^linearity.*) ", "\n", ", ", ": ", ""),
        new("linearity", "Linearity", "linearty", "lineality", "linearities", "linearity:", "line\u00ADarity"),
        new("nonnegative", "non-negative", "nonegative", "NONNEGATIVE", "nonnegative;", "nonnegative variables"),
        new("-representation", " representation", "–representation", "_representation", "-representaion", "-Representation", "-representation:", " - representation"),
        new(@"(?<=^1 )\d+(?= -?\d)", "$0,5", "$$$0", "$0cm", "$0D0", "$0 000", "$0\u200B"),
        new(@"(?<= )-", "−", "–", "- "),
    ];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("H-representation linearity 1 2|@", "linearity 1 2|@")]
    [InlineData("linearity|2 1|3 @", "linearity 2 1 3|@")]
    [InlineData("@ verbose linearity 1 2", "linearity 1 2|@")]
    [InlineData("linearity 1 2|3 sides|@", "linearity 1 2|@")]
    [InlineData("kite V-representation|@", "V-representation|@")]
    [InlineData("hull # of points|@", "V-representation|@")]
    [InlineData("H-representation nonnegative * x and y|@", "nonnegative|@")]
    [InlineData("a convex hull, and where to begin its linearity|the hull|H-representation|@", "@")]
    [InlineData("from a V-representation|H-representation|@", "@")]
    [InlineData("* linearity 1 2|@", "@")]
    [InlineData("the nonnegative axis|begin 1 2 real 0 3 end", "begin|1 2 real|0 3|end")]
    public void KeywordsAreReadWordByWord(string text, string plain) => Assert.Equal(Meaning(Expand(plain)), Meaning(Expand(text)));

    [Theory]
    [InlineData("convex hull|@", 1, 8, "part of a title")]
    [InlineData("all nonnegative|@", 1, 5, "part of a title")]
    [InlineData("V-representation|H-representation|@", 2, 1, "says both")]
    [InlineData("linearity 1 1|2|@", 1, 1, "a count")]
    [InlineData("linearty 1 1|@", 1, 1, "should be 'linearity'")]
    [InlineData("H-representation|begin|***** 2 rational|1 1|*lrs|H-representation|begin|***** 2 rational|1 1|end", 6, 1, "lrs restarted")]
    public void WhatCouldMeanTwoSetsIsRefused(string text, int line, int column, string cause)
    {
        InputFormatException fault = Assert.Throws<InputFormatException>(() => PolyhedronFile.Parse(Expand(text)));
        Assert.Equal((line, column), (fault.Line, fault.Column));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("kite|H-representation|nonnegative|linearity 2 1 3|@|")]
    [InlineData("kite|@|linearity 1 2|")]
    [InlineData("kite|V-representation|linearity 1 1|begin|3 3 integer|0 1 1|1 4 -2|1 3 5|end|")]
    public void EachSlipGivesTheCleanSetOrAnErrorAtItsLine(string file)
    {
        string clean = Expand(file);
        var random = new Random(clean.Length);
        (string Text, int Line)[] slipped = [.. Enumerable.Range(0, 200).SelectMany(_ => Slips).Select(slip => slip.Make(clean, random)).OfType<(string, int)>().Distinct()];
        Assert.NotEmpty(slipped);
        Assert.All(slipped, slip =>
        {
            try
            {
                Assert.Equal(Meaning(clean), Meaning(slip.Text));
            }
            catch (InputFormatException fault)
            {
                // Rows may be wrapped, so a number too many shows only where they should have ended.
                int lastLine = fault.Cause.Contains("'end' should be here", StringComparison.Ordinal) ? int.MaxValue : slip.Line;
                Assert.InRange(fault.Line, slip.Line, lastLine);
            }
        });
    }

    private static string Expand(string text) => text.Replace("@", Matrix, StringComparison.Ordinal).Replace('|', '\n');

    private string Meaning(string text) => PolyhedronFileTests.TextOf(PolyhedronReader.Read(folder.Write("a", text)));
}
