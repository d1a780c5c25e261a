using System.Globalization;
using System.Numerics;

namespace SimplexGen;

// The overloads that take a culture are explicit, because the text of a Rational is the same in every culture.
public readonly partial struct Rational : ISpanFormattable, ISpanParsable<Rational>
{
    /// <summary>Formats the value. No format, "G" and "R" give the exact <c>p/q</c>; any other, such as "F2", is applied to the nearest double.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        IsExactFormat(format) ? ToString() : ToDouble().ToString(format, formatProvider);

    /// <inheritdoc cref="ToString(string, IFormatProvider)"/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null)
    {
        if (!IsExactFormat(format))
            return ToDouble().TryFormat(destination, out charsWritten, format, provider);
        if (large is null)
            return TryFormatSmall(destination, out charsWritten);

        string text = ToString();
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Rational>.TryParse(string? s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        ParseInStyle(s ?? throw new ArgumentNullException(nameof(s)), style);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) => ParseInStyle(s, style);

    static bool INumberBase<Rational>.TryParse(string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(StyleAllows(s, style) ? s : null, out result);

    static bool INumberBase<Rational>.TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(StyleAllows(s, style) ? s : default, out result);

    private static bool IsExactFormat(ReadOnlySpan<char> format) => format is [] or ['G' or 'g' or 'R' or 'r'];

    private static Rational ParseInStyle(ReadOnlySpan<char> text, NumberStyles style) =>
        StyleAllows(text, style) ? Parse(text) : throw new FormatException($"'{Excerpt(text)}' is not a number in the style that was asked for.");

    private static bool StyleAllows(ReadOnlySpan<char> text, NumberStyles style)
    {
        if ((style & (NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier)) != 0)
            throw new ArgumentException("A Rational is only read from decimal digits.", nameof(style));

        return ((style & NumberStyles.AllowLeadingWhite) != 0 || text.TrimStart().Length == text.Length)
            && ((style & NumberStyles.AllowTrailingWhite) != 0 || text.TrimEnd().Length == text.Length)
            && ((style & NumberStyles.AllowLeadingSign) != 0 || text.TrimStart() is not ['+' or '-', ..])
            && ((style & NumberStyles.AllowDecimalPoint) != 0 || !text.Contains('.'))
            && ((style & NumberStyles.AllowExponent) != 0 || !text.ContainsAny('e', 'E'));
    }

    private bool TryFormatSmall(Span<char> destination, out int charsWritten)
    {
        charsWritten = 0;
        if (!smallNumerator.TryFormat(destination, out int length, default, CultureInfo.InvariantCulture))
            return false;

        if (SmallDenominator != 1)
        {
            if (length == destination.Length || !SmallDenominator.TryFormat(destination[(length + 1)..], out int rest, default, CultureInfo.InvariantCulture))
                return false;

            destination[length] = '/';
            length += 1 + rest;
        }

        charsWritten = length;
        return true;
    }
}
