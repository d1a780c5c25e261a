using static SimplexGen.Formats.Tests.Reading;

namespace SimplexGen.Formats.Tests;

public class LpReaderTests
{
    [Theory]
    [InlineData("c: 2x + 3 >= 1.5e1 - y", "c: 12..2 x + y..", "column 22: .*only on the right side")]
    [InlineData("c: -1 <= x - y + 1 <= 5", "c: -2..x - y..4")]
    [InlineData("c: 5 >= x|+ y >= 2", "c: 2..x + y..5")]
    [InlineData("c: 3 <= x + y", "c: 3..x + y..")]
    [InlineData("x >= 2|-x + y =< 3|y = 1|c1: x < 9", "c1': 2..x.. | c2: ..-x + y..3 | c3: 1..y..1 | c1: ..x..9")]
    [InlineData("a: x + x - - 2 * y > 1 b: x <= +inf", "a: 1..2 x + 2 y.. | b: ..x..")]
    [InlineData("c: x \\ + y|\\* a|block *\\ + 3e <= 1", "c: ..x + 3 e..1")]
    [InlineData("c: Ship[1,2] + 2|end <= 1", "c: ..Ship[1,2] + 2 end..1")]
    [InlineData("c: 0 >= 1|-x <= 2", "c: 1..0.. | c2: ..-x..2")]
    [InlineData("Bounds|x free|-inf <= y <= 4|3 >= z|w = 2|bin >= -1", "..x.. | ..y..4 | 0..z..3 | 2..w..2 | -1..bin..", "line 6, column 9: This variable is in no constraint")]
    [InlineData("c: w/2 + y; <= 1", "c: ..w/2 + y;..1", "(?s)column 4: This is read as one name.*column 10")]
    [InlineData("Bounds|x <= -1", "0..x..-1", "lower bound stays 0")]
    [InlineData("Bounds|x >= 0.5|Binaries|x|Generals|y|Semi-Continuous", "1/2..x..1", "line 9, column 1: This variable is in no constraint")]
    public void ConstraintsMeanWhatTheManualSays(string body, string expected, string? warning = null) => AssertReads($"Minimize|x|Subject To|{body}|End", FileFormat.Lp, "min x | " + expected, warning);

    [Theory]
    [InlineData("MAXIMISE gain: 3 x + 7 - y|end", "max 3 x - y + 7")]
    [InlineData("min|obj:|s.t.|end", "min 0")]
    [InlineData("min x + 2|st -x >= 1|end", "min x + 2 | c1: 1..-x..")]
    public void TheObjectiveMayBeEmptyOrHoldAConstant(string text, string expected) => AssertReads(text, FileFormat.Lp, expected, null);

    [Theory]
    [InlineData("x + y", 1, 1, "Minimize or Maximize")]
    [InlineData("min x|st|c: x >= 1", 3, 10, "cut off")]
    [InlineData("min x|st|c: 1,5 x >= 1|end", 3, 4, "decimal comma")]
    [InlineData("min x|st|c: x >= 1,5|end", 3, 9, "decimal comma")]
    [InlineData("min x|st|c: x y >= 1|end", 3, 6, "not 'y'")]
    [InlineData("min x|st|c: x >= |d: x <= 1|end", 4, 1, "A number or a variable")]
    [InlineData("min x|st|c: x >= 1|c: x <= 2|end", 4, 1, "already a row")]
    [InlineData("min x|st|c: 1 <= x >= 2|end", 3, 11, "both be")]
    [InlineData("min x|st|c: x <= 4|+ y|d: x >= 1|end", 4, 1, "ends with its line")]
    [InlineData("/* plan */ max: x;", 1, 1, "lp_solve")]
    [InlineData("min x|st|c: x <= y <= 3|end", 3, 11, "start and end with a number")]
    [InlineData("min x + [ x ^ 2 ] / 2|end", 1, 9, "quadratic")]
    [InlineData("min x|st|c: x * y >= 1|end", 3, 6, "quadratic")]
    [InlineData("min x|st|c: b = 1 -> x >= 1|end", 3, 10, "indicator")]
    [InlineData("min x|sos|s1: S1:: x:1|end", 3, 1, "ordered sets")]
    [InlineData("min x|bounds|x <= y|end", 3, 6, "A number")]
    [InlineData("min 1e999999999 x|end", 1, 5, "exponent")]
    public void AMalformedFileIsRefusedWithItsPlace(string text, int line, int column, string cause) => AssertRefused(text, FileFormat.Lp, line, column, cause);

    [Theory]
    [InlineData("min x + y|general|x|end", FileFormat.Lp)]
    [InlineData("min x + y|binary|x|end", FileFormat.Lp)]
    [InlineData("min gen + y|Generals|gen|End", FileFormat.Lp)]
    [InlineData("ROWS| N c|COLUMNS| m 'MARKER' 'INTORG'| x c 1| m 'MARKER' 'INTEND'| y c 1|ENDATA", FileFormat.Mps)]
    [InlineData("ROWS| N c|COLUMNS| x c 1| y c 1|BOUNDS| BV b x|ENDATA", FileFormat.Mps)]
    public void IntegersAreKeptUnlessRelaxed(string text, FileFormat format)
    {
        Assert.Equal([true, false], ProblemFile.Parse(text.Replace('|', '\n'), format).Variables.Select(static variable => variable.IsInteger));
        Assert.False(ProblemFile.Parse(text.Replace('|', '\n'), format, new() { Relax = true }).HasIntegers);
    }
}
