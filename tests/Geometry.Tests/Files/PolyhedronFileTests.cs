using System.Text;

namespace SimplexGen.Geometry.Tests;

public sealed class PolyhedronFileTests : IDisposable
{
    private const string Wedge = """
        a title, née wedge
        * a comment
        H-representation
        linearity 1 3
        begin
         3 4 rational
         1/2 -1 0 0
         0.25 0 1
              0
         -1e1 0 0 1
        end
        printcobasis

        """;

    private const string Strip = """
        V-representation
        linearity 1 2
        begin
        ***** 3 rational
         1 0 1/3
         0 1 0
        *a remark of lrs
         2 0 4
        end

        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ConstraintsAreReadExactly() =>
        Assert.Equal("H-representation\nlinearity 1 1\nbegin\n3 4 rational\n -10 0 0 1\n 1/2 -1 0 0\n 1/4 0 1 0\nend\n", TextOf(PolyhedronReader.Read(folder.Write("a.ine", Wedge))));

    [Fact]
    public void GeneratorsAreReadAsLrsPrintsThem() =>
        Assert.Equal("V-representation\nlinearity 1 1\nbegin\n3 3 rational\n 0 1 0\n 1 0 1/3\n 1 0 2\nend\n", TextOf(PolyhedronReader.Read(folder.Write("a.ext", Strip))));

    [Theory]
    [InlineData("begin\n1 3 integer\n1 -1 -1\nend\nnonnegative", "H-representation\nbegin\n3 3 rational\n 1 -1 -1\n 0 1 0\n 0 0 1\nend\n")]
    [InlineData("BEGIN\n1 2 Integer\n1 -1\nEnd\nequality 1 1", "H-representation\nlinearity 1 1\nbegin\n1 2 rational\n 1 -1\nend\n")]
    [InlineData("begin\n1 2 integer\n1 5\nend\nhull", "V-representation\nbegin\n1 2 rational\n 1 5\nend\n")]
    [InlineData("V-representation\nbegin\n1 2 integer\n0 1\nend", "V-representation\nbegin\n2 2 rational\n 1 0\n 0 1\nend\n")]
    [InlineData("V-representation\nbegin\n0 3 integer\nend", "V-representation\nbegin\n0 3 rational\nend\n")]
    public void OptionsThatChangeTheSetAreHonoured(string text, string meaning) => Assert.Equal(meaning, TextOf(PolyhedronReader.Read(folder.Write("a", text))));

    [Theory]
    [InlineData(Wedge)]
    [InlineData(Strip)]
    public void AFileSavedAnotherWayReadsTheSame(string text) =>
        Assert.All(Mutations.Resaved(text), bytes => Assert.Equal(TextOf(PolyhedronReader.Read(folder.Write("clean", text))), TextOf(PolyhedronReader.Read(folder.Write("other", bytes)))));

    [Theory]
    [InlineData("", 1, 1, "no line 'begin'")]
    [InlineData("begin\n2 2 integer\n1 1\n", 3, 4, "stops before 'end'")]
    [InlineData("begin\n2 2 integer\n1 1\nend", 4, 1, "promises 2 rows, but there are 1")]
    [InlineData("begin\n1 2 integer\n1 1\n1 2\nend", 4, 1, "'end' should be here")]
    [InlineData("begin\n3 3 integer\n1 1 1\n1 2\n1 3 3\nend", 4, 1, "should have 3 numbers")]
    [InlineData("begin\n1 2 real\n1 0,5\nend", 3, 3, "decimal comma")]
    [InlineData("begin\n1 2 real\n1 1e999999999\nend", 3, 3, "exponent")]
    [InlineData("begin\n1 2 real\n1 1/0\nend", 3, 3, "denominator")]
    [InlineData("begin\n1 2\n1 1\nend", 3, 1, "'integer', 'rational' or 'real'")]
    [InlineData("begin\n1 2000000000 real\nend", 2, 3, "limit")]
    [InlineData("linearity 1 4\nbegin\n1 2 real\n1 1\nend", 1, 13, "row 4")]
    [InlineData("linearity 2 1\nbegin\n1 2 real\n1 1\nend", 1, 1, "a count")]
    [InlineData("V_representation\nbegin\n1 2 real\n1 1\nend", 1, 1, "'V-representation'")]
    [InlineData("V-representation\nbegin\n1 2 real\n-1 1\nend", 4, 1, "starts with 1 for a point")]
    public void AMalformedFileIsRefusedWithItsPlace(string text, int line, int column, string cause)
    {
        InputFormatException fault = Assert.Throws<InputFormatException>(() => PolyhedronFile.Parse(text));
        Assert.Equal((line, column), (fault.Line, fault.Column));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Wedge)]
    [InlineData(Strip)]
    public void DamageGivesOnlyClearErrors(string text)
    {
        Exception?[] faults = [.. Mutations.Damaged(text, 3000).Select(static damaged => Record.Exception(() => PolyhedronFile.Parse(damaged)))];
        Assert.Contains(null, faults);
        Assert.All(faults.OfType<Exception>(), static fault => Assert.True(Assert.IsType<InputFormatException>(fault).Line > 0));
    }

    [Fact]
    public void ACutOffGzipIsRefused()
    {
        byte[] packed = Mutations.Gzip(Encoding.UTF8.GetBytes(Wedge));
        Assert.Contains("gzip", Assert.Throws<InputFormatException>(() => PolyhedronFile.Read(folder.Write("a.ine.gz", packed[..^12]))).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void WhatIsWrittenReadsBackAsTheSameSet()
    {
        Polyhedron wedge = PolyhedronFile.Parse(Wedge);
        wedge.WriteGenerators(folder.PathOf("a.ext.gz"));
        PolyhedronFile.Read(folder.PathOf("a.ext.gz")).WriteConstraints(folder.PathOf("a.ine"));
        Assert.True(PolyhedronFile.Read(folder.PathOf("a.ine")).SetEquals(wedge));
    }

    internal static string TextOf(PolyhedronText text)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        if (text.Constraints is not null)
            PolyhedronWriter.Write(writer, text.Constraints);
        else
            PolyhedronWriter.Write(writer, text.Generators!);
        return writer.ToString();
    }
}
