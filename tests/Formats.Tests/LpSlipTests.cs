using static SimplexGen.Formats.Tests.Reading;

namespace SimplexGen.Formats.Tests;

/// <summary>What a person types or pastes into an LP file is read as it was meant, or gets a message.</summary>
public class LpSlipTests
{
    private const string Head = "Minimize|a + b|Subject To|";

    [Theory]
    [InlineData("r: a − b ≤ 7|s: a ≥ −1e−1", "r: ..a - b..7 | s: -1/10..a..")]
    [InlineData("r: a * 3 - 2×b ⋅ -2 <= ∞", "r: ..3 a + 4 b..")]
    [InlineData("r: \u200Ba\u200B + b <= 7\u2060", "r: ..a + b..7")]
    [InlineData("r: 2 hold[t-1] - go(a-b,c) >= 1", "r: 1..2 hold[t-1] - go(a-b,c)..")]
    [InlineData("9_to_5: a <= 8 2nd-shift : b <= 6", "9_to_5: ..a..8 | 2nd-shift: ..b..6")]
    [InlineData("<= 1|r: a >= 2", "c1: ..0..1 | r: 2..a..")]
    [InlineData("r: 2d1 + 5d+6e >= 1|s: d1 <= 4", "r: 1..2 d1 + 5 d + 6 e.. | s: ..d1..4")]
    [InlineData("r: a <= 2 b|s: b <= 3 a", "r: ..a - 2 b..0 | s: ..-3 a + b..0")]
    [InlineData("a >= 1 3 b >= 2", "c1: 1..a.. | c2: 2..3 b..")]
    [InlineData("r: the\u0301 + the\u0300 + the >= 1", "r: 1..the\u0301 + the\u0300 + the..")]
    [InlineData("r: größe + x₁ + 名前 + a′ >= 1", "r: 1..größe + x₁ + 名前 + a′..")]
    public void WhatHasOneMeaningIsRead(string body, string expected) => AssertReads(Head + body + "|End", FileFormat.Lp, "min a + b | " + expected, null);

    [Theory]
    [InlineData("r: a <= 2 b", "r: ..a - 2 b..0", "column 11: .*no other row")]
    [InlineData("r: a <= cap", "r: ..a - cap..0", "column 9: .*only on the right side")]
    [InlineData("r: a <= 9 z|Bounds|z <= 1", "r: ..a - 9 z..0 | 0..z..1", "no other row")]
    [InlineData("r: a <= 9|\\* was *\\ s: a <= 2", "r: ..a..9", "line 5, column 11: This is not read")]
    [InlineData("r: a >= 1|<= 3", "r: 1..a.. | c2: ..0..3", "row of its own")]
    [InlineData("r: t°C >= 1", "r: 1..t°C..", "with '°'")]
    [InlineData("r: a + t-shirt >= 1|s: t-shirt <= 2", "r: 1..a + t - shirt.. | s: ..t - shirt..2", "hyphen is read as a minus")]
    [InlineData("r: $5a >= 1", "r: 1..$5a..", "currency")]
    [InlineData("Bounds:|a <= 2", "Bounds: ..a..2", "name of a row")]
    [InlineData("Generals|a|Binarys|b", null, "line 6, column 1: This variable is in no constraint")]
    public void WhatIsDoubtfulGetsAWarning(string body, string? expected, string warning) =>
        AssertReads(Head + body + "|End", FileFormat.Lp, expected is null ? "min a + b" : "min a + b | " + expected, warning);

    [Theory]
    [InlineData("r: a <= 40 kg", 12, "'kg' stands only after the limit")]
    [InlineData("r: a <= 40k|s: b <= 9k", 11, "'k' stands only after the limit")]
    [InlineData("r: 0 <= a <= 40 kg", 17, "'kg' is left over")]
    [InlineData("r: a <= 40 000|- b <= 3", 12, "'000' is left over")]
    [InlineData("Bounds a <= 4 kg|b <= 1", 15, "'kg' is left over")]
    [InlineData("r: 0 <= a 2 b <= 4", 11, "+, - or a comparison")]
    [InlineData("r: a <= $40", 9, "'$40' is not a number")]
    [InlineData("r: a <= NaN", 9, "'NaN' is not a number")]
    [InlineData("r: a <= 40 €", 12, "'€' is a currency sign")]
    [InlineData("r: $3 a <= 4", 4, "'$3' has a currency sign")]
    [InlineData("r: a >= 2D2", 10, "exponent")]
    [InlineData("r: 2D2 a >= 1", 5, "exponent")]
    [InlineData("r: 2.5d-01 a >= 1", 7, "exponent")]
    [InlineData("r: a—b >= 1", 5, "U+2014")]
    [InlineData("r: a ≠ 1", 6, "U+2260")]
    [InlineData("r: a!= 1", 4, "Remove the '!'")]
    [InlineData("r: a² <= 1", 4, "'²' has no meaning")]
    [InlineData("r: a/2 <= 1", 4, "'/' has no meaning")]
    [InlineData("r: a <= 1\u200B0", 10, "U+200B")]
    [InlineData("r: a\u00ADb + ab <= 1", 4, "U+00AD")]
    [InlineData("r: the\u0301 + thé <= 1", 4, "accent as a separate character")]
    [InlineData("r: 2 (a + b) <= 1", 6, "brackets")]
    [InlineData("r: hold[t - u] <= 1", 4, "brackets")]
    [InlineData("r: a + 2024_sales >= 1", 8, "can't start with a digit")]
    [InlineData("r: a + 2nd >= 1", 8, "can't start with a digit")]
    [InlineData("r: a + 3 4x4 >= 1", 10, "can't start with a digit")]
    [InlineData("r: a + inf >= 1", 8, "a variable or infinity")]
    [InlineData("r: a >= 1 bounds a <= 0", 11, "only at the start of a line")]
    [InlineData("r: a >= 1 bounds -1 <= b", 11, "only at the start of a line")]
    [InlineData("Generals Binaries b", 10, "only at the start of a line")]
    [InlineData("Bounds a <= 1 Generals b", 15, "only at the start of a line")]
    [InlineData("Bounds 1 <= a >= 5", 15, "both be")]
    [InlineData("end stock: a >= 1", 1, "ends the file")]
    [InlineData("r: a <= 1;", 10, "lp_solve")]
    public void ASlipIsRefusedByName(string body, int column, string cause) => AssertRefused(Head + body + "|End", FileFormat.Lp, 4, column, cause);

    [Theory]
    [InlineData(FileFormat.Lp)]
    [InlineData(FileFormat.Mps)]
    public void TheDialectOfLpSolveIsNamed(FileFormat format) => AssertRefused("min: a + b;|need: a + 2 b >= 3;", format, 1, 11, "lp_solve");

    [Theory]
    [InlineData("min|z: bin|Subject To|r: bin >= 1|End", "min bin | r: 1..bin..")]
    [InlineData("min|gen|st|gen >= 1|End", "min gen | c1: 1..gen..")]
    [InlineData("min z: int|Bounds|int >= 1|End", "min int | 1..int..")]
    [InlineData("min z: st + 2|bin|st|st + bin >= 1|End", "min st + 2 bin | c1: 1..st + bin..")]
    [InlineData("min a +|end|st|end|+ a >= 1|End", "min a + end | c1: 1..a + end..")]
    [InlineData("min 0 subject to a >= 1|End", "min 0 | c1: 1..a..")]
    [InlineData("min|z:|st|bounds|-1 <= a|gen|end", "min 0 | -1..a..", "in no constraint")]
    [InlineData("min bin + a|Generals| bin| a|End", "min bin + a")]
    [InlineData("min gen + a|Binaries| gen| a|End", "min gen + a | 0..gen..1 | 0..a..1")]
    [InlineData("min gen + a|bin| a|gen| gen|end", "min gen + a | 0..a..1")]
    public void AVariableMayBeNamedLikeAKeyword(string text, string expected, string? warning = null) => AssertReads(text, FileFormat.Lp, expected, warning);

    [Theory]
    [InlineData("min bin + a|Generals|bin|a|End", 3, 1, "a variable or the start of a section")]
    [InlineData("min a end|st|a >= 1|End", 1, 7, "more follows")]
    [InlineData("min inf|st|r: a <= inf|End", 3, 9, "a variable or infinity")]
    [InlineData("min a|st|r: a <=|Bounds|a <= 1|End", 4, 1, "A number or a variable")]
    public void AKeywordIsNeverTakenTheWrongWay(string text, int line, int column, string cause) => AssertRefused(text, FileFormat.Lp, line, column, cause);

    /// <summary>Each of these has been written by some version, in this layout.</summary>
    [Fact]
    public void EveryNameThatWasEverWrittenIsStillRead()
    {
        const string Marks = "!\"#$%&(),.;?@_'`{}~";
        IEnumerable<string> marked = Marks.SelectMany(static mark => new[] { $"{mark}", $"{mark}a", $"{mark}10", $"a{mark}", $"a{mark}b" });
        string[] names = [.. marked.Where(static name => name[0] is not ('.' or ',' or ';')), "a", "b", "d", "D3", "e", "e1", "E5", "inflow", "nano", "lazy", "user", "to", "nd", "continuous"];
        foreach ((string first, string second) in names.SelectMany(_ => names, static (first, second) => (first, second)).Where(static pair => pair.first != pair.second))
        {
            string text = $"\\ p\nMinimize\n obj: {first} + 0 {second}\nSubject To\n {second}: 2 {first}\n - 3 {second} >= 4\nBounds\n {first} free\n -inf <= {second} <= 5\nEnd\n";
            Assert.Equal($"min {first} | {second}: 4..2 {first} - 3 {second}.. | ..{first}.. | ..{second}..5", Show(ProblemFile.Parse(text, FileFormat.Lp)));
        }
    }
}
