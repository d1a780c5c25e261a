using System.Globalization;
using System.Numerics;

namespace SimplexGen.Formats;

/// <summary>Writes a fraction as a decimal.</summary>
internal static class Decimals
{
    private const int RoundedDigits = 17;

    /// <summary>The width of a number in fixed MPS. A longer one is written in its shortest form.</summary>
    private const int ComfortableLength = 12;

    /// <summary>It is rounded if it has no finite decimal, or one of more digits than these.</summary>
    public static string Write(Rational value, int mostDigits, out bool isExact)
    {
        (BigInteger size, BigInteger denominator) = (BigInteger.Abs(value.Numerator), value.Denominator);

        // A denominator of twos and fives divides this power of ten.
        int places = (int)denominator.GetBitLength() - 1;
        isExact = BigInteger.ModPow(10, places, denominator).IsZero
            && (size * BigInteger.Pow(10, places) / denominator).ToString(CultureInfo.InvariantCulture).TrimEnd('0').Length <= mostDigits;
        if (!isExact)
            places = RoundedDigits - 1 - (int)Math.Floor(BigInteger.Log10(size) - BigInteger.Log10(denominator));
        (size, denominator) = places >= 0 ? (size * BigInteger.Pow(10, places), denominator) : (size, denominator * BigInteger.Pow(10, -places));
        string whole = (((2 * size) + denominator) / (2 * denominator)).ToString(CultureInfo.InvariantCulture), digits = whole.TrimEnd('0');
        return value.Sign == 0 ? "0" : Arrange(value.Sign < 0 ? "-" : "", digits, whole.Length - places);
    }

    /// <summary>The point stands after this many of the digits.</summary>
    private static string Arrange(string sign, string digits, int point)
    {
        string plain = sign + (point >= digits.Length ? digits.PadRight(point, '0') : point > 0 ? digits.Insert(point, ".") : "0." + new string('0', -point) + digits);
        if (plain.Length <= ComfortableLength)
            return plain;

        string scientific = FormattableString.Invariant($"{sign}{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{point - 1}");
        string bare = point <= 0 ? plain.Remove(sign.Length, 1) : plain;
        return bare.Length <= ComfortableLength ? bare : scientific.Length < plain.Length ? scientific : plain;
    }
}
