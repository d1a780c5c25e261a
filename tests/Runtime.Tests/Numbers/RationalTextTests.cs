using System.Globalization;
using System.Numerics;

namespace SimplexGen.Runtime.Tests.Numbers;

public class RationalTextTests
{
    [Theory]
    [InlineData("6/8", "3/4")]
    [InlineData(" -6 / 3 ", "-2")]
    [InlineData("1/-2", "-1/2")]
    [InlineData("+.5", "1/2")]
    [InlineData("5.", "5")]
    [InlineData("-0.00", "0")]
    [InlineData("-1.25E+1", "-25/2")]
    [InlineData("25e-0000000000000000000002", "1/4")]
    [InlineData("-9999999999999999999", "-9999999999999999999")]
    [InlineData("-.12500000000000000000000", "-1/8")]
    public void ReadsFractionsAndDecimals(string text, string expected) => Assert.Equal(expected, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("", "not a number")]
    [InlineData(".", "not a number")]
    [InlineData("-", "not a number")]
    [InlineData("1,5", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("1e", "not a number")]
    [InlineData("1/", "not a number")]
    [InlineData("1/2/3", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData("1/0", "is zero")]
    [InlineData("1e999999999", "exponent")]
    [InlineData("1e-18446744073709551617", "exponent")]
    public void RefusesBadTextAndSaysWhy(string text, string reason)
    {
        Assert.False(Rational.TryParse(text, out _));
        Exception error = Assert.Throws(reason == "exponent" ? typeof(OverflowException) : typeof(FormatException), () => Rational.Parse(text));
        Assert.Contains(reason, error.Message);
    }

    [Fact]
    public void TextRoundTripsWhateverTheCulture()
    {
        var culture = new NumberFormatInfo { NegativeSign = "−", NumberDecimalSeparator = "," };
        var random = new Random(4);
        for (int trial = 0; trial < 2000; trial++)
        {
            var value = new Rational(EdgeIntegers.Next(random), EdgeIntegers.NextNonZero(random));
            string text = string.Create(culture, $"{value}");
            Assert.Equal(value.ToString(), text);
            Assert.Equal(value, ParseAs<Rational>(text, NumberStyles.Integer));
            Assert.False(value.TryFormat(new char[random.Next(text.Length)], out _, default, culture));
        }

        Assert.Equal("−0,67", new Rational(-2, 3).ToString("F2", culture));
    }

    [Fact]
    public void NullAndTextOutsideTheStyleAreRefused()
    {
        Assert.False(Rational.TryParse((string?)null, out _));
        Assert.Throws<ArgumentNullException>(() => Rational.Parse((string)null!));
        Assert.Throws<FormatException>(() => ParseAs<Rational>("1.5", NumberStyles.Integer));
        Assert.Throws<ArgumentException>(() => ParseAs<Rational>("10", NumberStyles.HexNumber));
    }

    private static T ParseAs<T>(string text, NumberStyles style)
        where T : INumber<T> => T.Parse(text, style, CultureInfo.InvariantCulture);
}
