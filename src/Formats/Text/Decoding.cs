using System.Text;
using System.Text.Unicode;

namespace SimplexGen.Text;

/// <summary>Turns bytes into text, in whichever encoding an editor saved them.</summary>
internal static class Decoding
{
    private const int WesternCodePage = 1252;

    public static string ToText(byte[] bytes, out bool wasAssumed)
    {
        // All these formats start with an ASCII character, which shows UTF-16 even with no byte-order mark.
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
        wasAssumed = encoding is null;
        return (encoding ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!).GetString(bytes);
    }
}
