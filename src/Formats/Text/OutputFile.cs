using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace SimplexGen.Text;

/// <summary>Writes a file only once all of its text is in hand, so that a failure leaves an existing one as it was.</summary>
internal static class OutputFile
{
    /// <summary>UTF-8 with LF line ends, gzipped if the name ends in .gz.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        write(text);

        using FileStream file = File.Create(path);
        using Stream stream = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(file, CompressionLevel.Optimal) : file;
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        writer.Write(text.GetStringBuilder());
    }
}
