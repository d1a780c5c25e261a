using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace SimplexGen.Tests;

/// <summary>A file's text as it may reach a reader: saved another way, or damaged.</summary>
internal static partial class Mutations
{
    private static readonly string[] Intruders =
    [
        "0", "-1", "1e999999999", "99999999999999999999", "1/0", "1,5", "NaN", "inf", "-", "+", ":", "<=", "=", "[", "*", "$", "\\", "\n", "\0", "'", "é",
        "end", "begin", "linearity", "ENDATA", "RHS", "RANGES", "BOUNDS", "free", "st", "MARKER", "FR", "UP", "2147483647",
    ];

    /// <summary>Each of these must read as the text itself does.</summary>
    public static IEnumerable<byte[]> Resaved(string text)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32])
            yield return [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        yield return Encoding.Unicode.GetBytes(text);
        yield return Encoding.Latin1.GetBytes(text);
        yield return Gzip(Encoding.UTF8.GetBytes(text));
        foreach (string lineEnd in (string[])["\r\n", "\r", "\n\n", " \t\n"])
            yield return Encoding.UTF8.GetBytes(text.Replace("\n", lineEnd, StringComparison.Ordinal));
        foreach (string other in (string[])[text.TrimEnd(), "\n\n" + text, text + "\u001A", Spaces().Replace(text, "\t"), Spaces().Replace(text, "\u00A0")])
            yield return Encoding.UTF8.GetBytes(other);
    }

    /// <summary>Each of these must be read, or refused with a place and a cause.</summary>
    public static IEnumerable<string> Damaged(string text, int count)
    {
        var random = new Random(text.Length);
        for (int trial = 0; trial < count; trial++)
        {
            List<string> pieces = [.. Pieces().Matches(text).Select(static piece => piece.Value)];
            for (int edits = 1 + random.Next(3); edits > 0 && pieces.Count > 1; edits--)
            {
                int at = random.Next(pieces.Count), other = random.Next(pieces.Count);
                switch (random.Next(6))
                {
                    case 0: pieces.RemoveAt(at); break;
                    case 1: (pieces[at], pieces[other]) = (pieces[other], pieces[at]); break;
                    case 2: pieces[at] = Intruders[random.Next(Intruders.Length)]; break;
                    case 3: pieces.Insert(at, Intruders[random.Next(Intruders.Length)] + " "); break;
                    case 4: pieces[at] = pieces[at][..random.Next(pieces[at].Length + 1)]; break;
                    default: pieces.RemoveRange(at, random.Next(4) == 0 ? pieces.Count - at : 1); break;
                }
            }

            yield return string.Concat(pieces);
        }
    }

    public static byte[] Gzip(byte[] bytes, int times = 1)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
        {
            for (int copy = 0; copy < times; copy++)
                packer.Write(bytes);
        }

        return packed.ToArray();
    }

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\S+|\s+")]
    private static partial Regex Pieces();
}

/// <summary>A kind of typing slip: where it can fall, and what may be typed there.</summary>
internal sealed class Slip(string pattern, params string[] replacements)
{
    private readonly Regex places = new(pattern, RegexOptions.Multiline);

    /// <summary>The text with one such slip, and its line. It is null if the text has no place for one.</summary>
    public (string Text, int Line)? Make(string text, Random random)
    {
        MatchCollection matches = places.Matches(text);
        if (matches.Count == 0)
            return null;

        Match place = matches[random.Next(matches.Count)];
        string typed = place.Result(replacements[random.Next(replacements.Length)]);
        return (text[..place.Index] + typed + text[(place.Index + place.Length)..], 1 + text.AsSpan(0, place.Index).Count('\n'));
    }
}
