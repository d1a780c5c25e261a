using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace SimplexGen;

public readonly partial struct Rational
{
    // Without a limit, a few characters could ask for a number of a billion digits.
    private const int LargestTextExponent = 10_000;
    private const int MostDigitsInLong = 18;

    private enum TextFault
    {
        None,
        Malformed,
        ZeroDenominator,
        ExponentTooLarge,
    }

    /// <summary>Reads a fraction such as <c>-3/4</c>, or a decimal such as <c>0.75</c> or <c>7.5e-1</c>, the same in every culture.</summary>
    /// <exception cref="FormatException">The text is not a number, or its denominator is zero.</exception>
    /// <exception cref="OverflowException">The exponent is beyond ±10,000.</exception>
    public static Rational Parse(string s) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan());

    /// <inheritdoc cref="Parse(string)"/>
    public static Rational Parse(ReadOnlySpan<char> s) => Read(s, out Rational result) switch
    {
        TextFault.None => result,
        TextFault.ZeroDenominator => throw new FormatException($"The denominator of '{Excerpt(s)}' is zero."),
        TextFault.ExponentTooLarge => throw new OverflowException($"The exponent of '{Excerpt(s)}' is beyond ±{LargestTextExponent}."),
        _ => throw new FormatException($"'{Excerpt(s)}' is not a number. Write a fraction such as -3/4, or a decimal such as 0.75 or 7.5e-1."),
    };

    /// <summary>Reads what <see cref="Parse(string)"/> reads, and returns false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out Rational result) => TryParse(s.AsSpan(), out result);

    /// <inheritdoc cref="TryParse(string, out Rational)"/>
    public static bool TryParse(ReadOnlySpan<char> s, out Rational result) => Read(s, out result) == TextFault.None;

    /// <summary>The value as <c>p/q</c>, or as <c>p</c> when it is whole, the same in every culture.</summary>
    public override string ToString()
    {
        string numerator = Numerator.ToString(CultureInfo.InvariantCulture);
        return IsInteger(this) ? numerator : numerator + "/" + Denominator.ToString(CultureInfo.InvariantCulture);
    }

    private static string Excerpt(ReadOnlySpan<char> text)
    {
        const int LongestExcerpt = 40;
        string start = text.Slice(0, Math.Min(text.Length, LongestExcerpt)).ToString();
        return text.Length > LongestExcerpt ? start + "..." : start;
    }

    private static TextFault Read(ReadOnlySpan<char> text, out Rational result)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text.Trim(), out result);

        result = Zero;
        TextFault numeratorFault = ReadDecimal(text.Slice(0, slash).Trim(), out Rational numerator);
        TextFault denominatorFault = ReadDecimal(text.Slice(slash + 1).Trim(), out Rational denominator);
        if (numeratorFault != TextFault.None || denominatorFault != TextFault.None)
            return numeratorFault != TextFault.None ? numeratorFault : denominatorFault;
        if (IsZero(denominator))
            return TextFault.ZeroDenominator;

        result = numerator / denominator;
        return TextFault.None;
    }

    private static TextFault ReadDecimal(ReadOnlySpan<char> text, out Rational result)
    {
        result = Zero;
        int mark = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> mantissa = mark < 0 ? text : text.Slice(0, mark);
        ReadOnlySpan<char> unsigned = WithoutSign(mantissa);
        int point = unsigned.IndexOf('.');
        ReadOnlySpan<char> whole = point < 0 ? unsigned : unsigned.Slice(0, point);
        ReadOnlySpan<char> fraction = point < 0 ? default : unsigned.Slice(point + 1);
        if (whole.Length + fraction.Length == 0 || !AreDigits(whole) || !AreDigits(fraction))
            return TextFault.Malformed;

        int exponent = 0;
        if (mark >= 0 && ReadExponent(text.Slice(mark + 1), out exponent) is var fault and not TextFault.None)
            return fault;

        exponent -= fraction.Length;
        if (whole.Length + fraction.Length <= MostDigitsInLong)
        {
            result = FromScientific(ReadDigits(mantissa), exponent);
            return TextFault.None;
        }

        Rational digits = BigInteger.Parse(mantissa.ToString().Replace(".", ""), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        result = digits * FromScientific(1, exponent);
        return TextFault.None;
    }

    private static TextFault ReadExponent(ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        ReadOnlySpan<char> digits = WithoutSign(text);
        if (digits.IsEmpty || !AreDigits(digits))
            return TextFault.Malformed;
        if (digits.TrimStart('0').Length > MostDigitsInLong || ReadDigits(digits) > LargestTextExponent)
            return TextFault.ExponentTooLarge;

        exponent = (int)ReadDigits(text);
        return TextFault.None;
    }

    private static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text) =>
        !text.IsEmpty && text[0] is '+' or '-' ? text.Slice(1) : text;

    private static bool AreDigits(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (character is < '0' or > '9')
                return false;
        }

        return true;
    }
}
