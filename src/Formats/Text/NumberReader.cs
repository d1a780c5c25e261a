using System.Globalization;

namespace SimplexGen.Text;

/// <summary>Reads a decimal or a fraction exactly, and says what is wrong with one that isn't.</summary>
internal static class NumberReader
{
    public static Rational Number(this SourceText source, Token token) => TryRead(token.Span, out Rational value) ? value : throw source.Error(token, FaultOf(token));

    public static bool TryRead(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        if (text.Length > InputLimits.NumberLength || HasHugeExponent(text))
            return false;

        // Fortran writes the exponent of a double with a D.
        if (text.ContainsAny('d', 'D', Characters.Minus))
            text = text.ToString().Replace('d', 'e').Replace('D', 'e').Replace(Characters.Minus, '-');
        return Rational.TryParse(text, out value);
    }

    public static string FaultOf(Token token)
    {
        string text = token.ToString();
        if (text.Length == 0)
            return "A number is missing here.";
        if (text.Length > InputLimits.NumberLength)
            return FormattableString.Invariant($"The number is longer than {InputLimits.NumberLength:N0} characters, which is the limit.");
        if (text.Contains(',', StringComparison.Ordinal) && TryRead(text.Replace(",", "", StringComparison.Ordinal), out _))
            return $"{token.Quoted} has a decimal comma or a thousands separator. Write a decimal point, and no separators.";
        if (text.Any(Characters.IsTypographicDash))
            return $"{token.Quoted} has a typographic dash. Write a plain minus sign.";
        if (HasHugeExponent(text))
            return FormattableString.Invariant($"The exponent of {token.Quoted} is beyond ±{InputLimits.Exponent}, which is the limit.");
        return text.Split('/') is [string top, string bottom] && TryRead(top, out _) && TryRead(bottom, out _) ? $"The denominator of {token.Quoted} is zero." : $"{token.Quoted} is not a number.";
    }

    private static bool HasHugeExponent(ReadOnlySpan<char> text)
    {
        for (int mark; (mark = text.IndexOfAny("eEdD")) >= 0;)
        {
            text = text[(mark + 1)..].TrimStart("+-\u2212");
            ReadOnlySpan<char> digits = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? text[..end] : text;
            if (!digits.IsEmpty && !(int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int exponent) && exponent <= InputLimits.Exponent))
                return true;
        }

        return false;
    }
}
