using System.Runtime.InteropServices;

namespace SimplexGen.Tool;

/// <summary>Standard output that reports every lost write. On Unix, the console's own stream passes over a closed pipe in silence.</summary>
internal sealed class StandardOutput : Stream
{
    private const int Interrupted = 4;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    private StandardOutput()
    {
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Stream Open() => OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new StandardOutput();

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (!buffer.IsEmpty && Descriptors.IsClosed(Descriptors.Output))
            throw new IOException("Standard output is closed.");

        while (!buffer.IsEmpty)
        {
            int written = (int)Descriptors.Write(Descriptors.Output, in buffer[0], buffer.Length), error = Marshal.GetLastPInvokeError();
            if (written >= 0)
                buffer = buffer[written..];
            else if (error == WouldBlock || error == Interrupted)
                Thread.Sleep(1);
            else
                throw new IOException($"Standard output can't be written: {Marshal.GetPInvokeErrorMessage(error)}.");
        }
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
