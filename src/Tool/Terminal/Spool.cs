using System.Text;

namespace SimplexGen.Tool;

/// <summary>Holds rows of output until their number is known: in memory at first, and then in a temporary file.</summary>
internal sealed class Spool : IDisposable
{
    private const int MostInMemory = 16 << 20;

    private StreamWriter writer = Open(new MemoryStream());

    public long Rows { get; private set; }

    /// <summary>Where to write one more row.</summary>
    public TextWriter NextRow()
    {
        if (writer.BaseStream is MemoryStream { Length: > MostInMemory } memory)
        {
            writer.Flush();
            writer = Open(new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose));
            memory.WriteTo(writer.BaseStream);
        }

        Rows++;
        return writer;
    }

    public void CopyTo(TextWriter output)
    {
        writer.Flush();
        writer.BaseStream.Position = 0;
        using var reader = new StreamReader(writer.BaseStream, leaveOpen: true);
        char[] buffer = new char[1 << 14];
        for (int count; (count = reader.Read(buffer)) > 0;)
            output.Write(buffer, 0, count);
    }

    /// <summary>What is still in the writer is not wanted, and might not fit on the disk.</summary>
    public void Dispose() => writer.BaseStream.Dispose();

    private static StreamWriter Open(Stream stream) => new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 16);
}
