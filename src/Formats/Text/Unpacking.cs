using System.Buffers.Binary;
using System.IO.Compression;

namespace SimplexGen.Text;

/// <summary>Gets the bytes of a file, gzipped or not, whatever its name says.</summary>
internal static class Unpacking
{
    private const int ChunkSize = 1 << 20, ShortestGzip = 18;

    public static byte[] ReadAll(Stream stream, string? path)
    {
        if (stream.CanSeek && stream.Length - stream.Position > InputLimits.Bytes)
            throw TooLarge(path);

        byte[] bytes = ReadToLimit(stream, path);
        return bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes, path) : bytes;
    }

    private static byte[] Gunzip(byte[] packed, string? path)
    {
        try
        {
            using var unpacker = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            byte[] bytes = ReadToLimit(unpacker, path);

            // GZipStream takes a cut-off file for a whole one. A whole one ends with the length of its last part.
            if (packed.Length >= ShortestGzip && BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) <= bytes.Length)
                return bytes;
        }
        catch (InvalidDataException)
        {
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
}
