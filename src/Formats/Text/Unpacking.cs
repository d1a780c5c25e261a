using System.IO.Compression;

namespace SimplexGen.Text;

/// <summary>Gets the bytes of a file, gzipped or not, whatever its name says.</summary>
internal static class Unpacking
{
    private const int ChunkSize = 1 << 20;

    public static byte[] ReadAll(Stream stream, string? path)
    {
        if (stream.CanSeek && stream.Length - stream.Position > InputLimits.Bytes)
            throw TooLarge(path);

        byte[] bytes = ReadToLimit(stream, path);
        return bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes, path) : bytes;
    }

    /// <summary>What follows the packed data, such as a line end that a download added, is passed over as gzip does.</summary>
    private static byte[] Gunzip(byte[] packed, string? path)
    {
        using var input = new PaddedStream(packed);
        try
        {
            using var unpacker = new GZipStream(input, CompressionMode.Decompress);
            byte[] bytes = ReadToLimit(unpacker, path);
            if (input.ReadsPastEnd <= 1)
                return bytes;
        }
        catch (InvalidDataException)
        {
            if (input.ReadsPastEnd == 0)
                throw new InputFormatException(path, 0, 0, "The gzip data is damaged.");
        }

        throw new InputFormatException(path, 0, 0, "The gzip data is cut off.");
    }

    private static byte[] ReadToLimit(Stream stream, string? path)
    {
        List<ReadOnlyMemory<byte>> chunks = [];
        int total = 0;
        for (int size = 1 << 14; ; size = Math.Min(2 * size, ChunkSize))
        {
            byte[] chunk = GC.AllocateUninitializedArray<byte>(size);
            int count = stream.ReadAtLeast(chunk, size, throwOnEndOfStream: false);
            chunks.Add(chunk.AsMemory(0, count));
            total += count;
            if (total > InputLimits.Bytes)
                throw TooLarge(path);
            if (count < size)
                break;
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>(total);
        Memory<byte> free = bytes;
        foreach (ReadOnlyMemory<byte> chunk in chunks)
        {
            chunk.CopyTo(free);
            free = free[chunk.Length..];
        }

        return bytes;
    }

    private static InputFormatException TooLarge(string? path) =>
        new(path, 0, 0, FormattableString.Invariant($"The file holds more than {InputLimits.Bytes / 1_000_000} MB, which is the limit."));

    /// <summary>
    /// GZipStream takes a cut-off file for a whole one, so this gives it one byte more. After whole data it stops at that byte, which starts no further part.
    /// In cut-off data it fails on it, or asks for more.
    /// </summary>
    private sealed class PaddedStream(byte[] bytes) : MemoryStream(bytes, writable: false)
    {
        public int ReadsPastEnd { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int length = base.Read(buffer, offset, count);
            if (length > 0 || count == 0 || ++ReadsPastEnd > 1)
                return length;

            buffer[offset] = byte.MaxValue;
            return 1;
        }
    }
}
