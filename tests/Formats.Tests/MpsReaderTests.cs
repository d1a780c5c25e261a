using static SimplexGen.Formats.Tests.Reading;

namespace SimplexGen.Formats.Tests;

public class MpsReaderTests
{
    private const string Head = "NAME t|ROWS| N z| L c|COLUMNS| x z 1 c 2|";

    [Theory]
    [InlineData("RHS| r c 1.5D-1", "min x | c: ..2 x..3/20")]
    [InlineData("RHS| c 4 $ a remark|RANGES| c -3", "min x | c: 1..2 x..4")]
    [InlineData("RHS| r c 1e30", "min x | c: ..2 x..")]
    [InlineData("RHS| r c 1e20", "min x | c: ..2 x..", "no limit")]
    [InlineData("RHS| r z 5", "min x - 5 | c: ..2 x..0", "minus its constant")]
    [InlineData("RHS| r c 5| s c 6", "min x | c: ..2 x..5", "first set of RHS")]
    [InlineData("BOUNDS| UP b x -1", "min x | c: ..2 x..0 | ..x..-1", "line 8, column 9: A negative UP")]
    [InlineData("BOUNDS| UP b x -1| LO b x -2", "min x | c: ..2 x..0 | -2..x..-1")]
    [InlineData("BOUNDS| UP b x 3| MI other x| UP other x 4", "min x | c: ..2 x..0 | ..x..3", "Every set")]
    [InlineData("bounds| fx x 7", "min x | c: ..2 x..0 | 7..x..7")]
    [InlineData("BOUNDS| FR x", "min x | c: ..2 x..0 | ..x..")]
    [InlineData("BOUNDS| UP b x 3| PL b x| LO b x -Inf", "min x | c: ..2 x..0 | ..x..")]
    [InlineData("BOUNDS| BV b x 1", "min x | c: ..2 x..0 | 0..x..1")]
    [InlineData("BOUNDS| LI b x 2| UI b x 9", "min x | c: ..2 x..0 | 2..x..9")]
    [InlineData(" m 'MARKER' 'INTORG'| y c 1| m 'MARKER' 'INTEND'| w c 1", "min x | c: ..2 x + y + w..0 | 0..y..1", "from 0 to 1")]
    [InlineData("OBJSENSE| MAXIMIZE", "max x | c: ..2 x..0")]
    [InlineData("OBJSEN| MAX", "max x | c: ..2 x..0")]
    [InlineData("* The objective is negated: the problem is a maximisation. Checked in May.", "max -x | c: ..2 x..0")]
    [InlineData("RHS| r c −4", "min x | c: ..2 x..-4")]
    [InlineData(" rhs c 4", "min x | c: ..2 x + 4 rhs..0", "no line RHS")]
    [InlineData("RHS c 1|RHS|RHS c 3", "min x | c: ..2 x + RHS..3")]
    public void SectionsMeanWhatTheManualSays(string body, string expected, string? warning = null) => AssertReads(Head + body + "|ENDATA", FileFormat.Mps, expected, warning);

    [Fact]
    public void RangesFollowTheTypeOfTheRow() => AssertReads(
        "ROWS| G g| E up| E down|COLUMNS| x g 1 up 1| x down 1|RHS| r g 5 up 5| r down 5|RANGES| r g -2 up 2| r down -2|ENDATA", FileFormat.Mps, "min 0 | g: 5..x..7 | up: 5..x..7 | down: 3..x..5", null);

    [Fact]
    public void OtherFreeRowsAreKept() => AssertReads("OBJNAME b|ROWS| N a| N b|COLUMNS| x a 1 b 2|ENDATA|more", FileFormat.Mps, "min 2 x | a: ..x..", "after ENDATA");

    [Fact]
    public void FixedNamesMayHoldSpaces() => AssertReads(
        "ROWS| N  my cost| G  row 1|COLUMNS|    col a     my cost           1.25   row 1                2|RHS|              row 1                3   $ a remark|ENDATA",
        FileFormat.Mps, "min 5/4 col a | row 1: 3..2 col a..", null);

    [Theory]
    [InlineData("oats")]
    [InlineData("o ts")]
    public void ABlankNameContinuesTheLastColumnOrSet(string name) => AssertReads(
        $"ROWS| N  z| L  p| L  q|COLUMNS|    {name}      z         1|              p         2              q         3"
        + "|RHS|    one       p         4|    two       p         5|              q         6"
        + $"|BOUNDS| UP set       {name}      7| UP           {name}      8|ENDATA",
        FileFormat.Mps, $"min {name} | p: ..2 {name}..4 | q: ..3 {name}..0 | 0..{name}..8", "first set of RHS");

    [Theory]
    [InlineData("ROWS| N z|COLUMNS|              z         1", 4, 26, "should hold a column")]
    [InlineData("ROWS| N  z z| L  c|COLUMNS|    x         z z       1              c         1000000000000000000", 5, 1, "columns of fixed MPS")]
    [InlineData(Head + " x\u200B c 1|ENDATA", 7, 2, "invisible")]
    [InlineData(Head + " é z 1| e\u0301 c 1|ENDATA", 8, 2, "accent")]
    [InlineData("", 1, 1, "holds no problem")]
    [InlineData(Head, 6, 11, "cut off")]
    [InlineData(Head + " y c 0,5", 7, 6, "decimal comma")]
    [InlineData(Head + " y c 1e99999", 7, 6, "exponent")]
    [InlineData(Head + " y c NaN", 7, 6, "not a number")]
    [InlineData(Head + " y d 1", 7, 4, "no row named 'd'")]
    [InlineData(Head + " y c", 7, 5, "should hold a column")]
    [InlineData(Head + " x c 3", 7, 4, "already has a value")]
    [InlineData(Head + "BOUNDS| UP b y 1", 8, 7, "no column named 'y'")]
    [InlineData(Head + "BOUNDS| UP b x", 8, 8, "and a value")]
    [InlineData(Head + "BOUNDS| LO b x 1e30", 8, 9, "at least infinity")]
    [InlineData(Head + "BOUNDS| SC b x 1", 8, 2, "semi-continuous")]
    [InlineData(Head + "QUADOBJ| x x 1", 7, 1, "quadratic")]
    [InlineData(Head + "ENDATA|NAME t|QMATRIX", 9, 1, "quadratic")]
    [InlineData(Head + "SOS", 7, 1, "ordered sets")]
    [InlineData(Head + "BONDS", 7, 1, "not a section")]
    [InlineData("ROWS| L c| G c", 3, 4, "already a row")]
    [InlineData("H-representation|begin", 1, 1, "vertices and facets")]
    [InlineData("ROWS| X c", 2, 2, "N, L, G or E")]
    public void AMalformedFileIsRefusedWithItsPlace(string text, int line, int column, string cause) => AssertRefused(text, FileFormat.Mps, line, column, cause);
}
