using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace SimplexGen.Text;

/// <summary>Writes a file whole or not at all, so that a failure leaves an existing one as it was.</summary>
internal static class OutputFile
{
    private const int MostLinks = 40;

    /// <summary>UTF-8 with LF line ends, gzipped if the name ends in .gz.</summary>
    public static void Write(string path, Action<TextWriter> write, CancellationToken cancellation = default)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        write(text);
        bool isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        WriteBytes(path, file => Encode(text.GetStringBuilder(), file, isPacked, cancellation), cancellation);
    }

    /// <summary>The full path with no symbolic link in it. A descriptor is a file that is open already, such as /dev/stdout.</summary>
    public static string FollowLinks(string path, out bool isDescriptor)
    {
        (string reached, int links, isDescriptor) = ("", 0, false);
        var ahead = new Stack<string>();
        void TurnTo(string way)
        {
            string root = Path.GetPathRoot(way) ?? "";
            reached = root.Length > 0 ? root : reached;
            foreach (string part in Enumerable.Reverse(way[root.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries)))
                ahead.Push(part);
        }

        // A link's ".." starts from where the link really is, so the path is walked one part at a time.
        for (TurnTo(Path.GetFullPath(path)); ahead.TryPop(out string? part);)
        {
            isDescriptor |= ahead.Count == 0 && (reached == "/dev/fd" || reached.Split('/') is ["", "proc", .., "fd"]);
            string next = Path.GetFullPath(Path.Join(reached, part));
            if (new FileInfo(next).LinkTarget is not { } link)
                reached = next;
            else if (++links <= MostLinks)
                TurnTo(link);
            else
                throw new IOException($"'{path}' is a loop of links.");
        }

        return reached;
    }

    /// <summary>Replaces the file that the path leads to, through any symbolic links, and keeps its permissions.</summary>
    private static void WriteBytes(string path, Action<Stream> write, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        string target = FollowLinks(path, out bool isDescriptor);
        UnixFileMode? permissions = null;

        // Opening it refuses a file that is read-only, which a rename would not.
        using (FileStream? existing = OpenExisting(path))
        {
            // A pipe or a device must not be replaced. Only its lack of length tells a device from a file, and an empty file has nothing to lose.
            if (existing is not null && (isDescriptor || !existing.CanSeek || existing.Length == 0))
            {
                Append(existing, write);
                return;
            }

            if (existing is not null && !OperatingSystem.IsWindows())
                permissions = File.GetUnixFileMode(existing.SafeFileHandle);
        }

        Replace(target, permissions, write, cancellation);
    }

    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static void Append(FileStream file, Action<Stream> write)
    {
        long start = file.CanSeek ? file.Seek(0, SeekOrigin.End) : 0;
        try
        {
            write(file);
        }
        catch
        {
            if (file.CanSeek && file.Length > start)
                file.SetLength(start);
            throw;
        }
    }

    private static void Replace(string target, UnixFileMode? permissions, Action<Stream> write, CancellationToken cancellation)
    {
        // A rename is atomic only within one file system, so the draft lies beside its target.
        string draft = Path.Join(Path.GetDirectoryName(target), $".simplexgen-{Path.GetRandomFileName()}");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0))
            {
                // The process may end before a slow disk answers.
                using CancellationTokenRegistration cleaning = cancellation.Register(() => Discard(draft));
                if (permissions is { } mode && !OperatingSystem.IsWindows() && mode != File.GetUnixFileMode(file.SafeFileHandle))
                    File.SetUnixFileMode(file.SafeFileHandle, mode);
                write(file);
                file.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            if (OperatingSystem.IsWindows() && File.Exists(target))
                File.Replace(draft, target, destinationBackupFileName: null);
            else
                File.Move(draft, target, overwrite: true);
        }
        catch (UnauthorizedAccessException refusal)
        {
            throw new UnauthorizedAccessException($"'{target}' can't be written without permission to add a file to its folder.", refusal);
        }
        catch (IOException fault) when (fault.Message.Contains(draft, StringComparison.Ordinal))
        {
            throw new IOException(fault.Message.Replace(draft, target, StringComparison.Ordinal), fault) { HResult = fault.HResult };
        }
        finally
        {
            Discard(draft);
        }
    }

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The fault that stopped the writing is the one to report.
        }
    }

    private static void Encode(StringBuilder text, Stream file, bool isPacked, CancellationToken cancellation)
    {
        try
        {
            using Stream? packer = isPacked ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : null;
            using var writer = new StreamWriter(packer ?? file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 16, leaveOpen: true);
            foreach (ReadOnlyMemory<char> chunk in text.GetChunks())
            {
                cancellation.ThrowIfCancellationRequested();
                writer.Write(chunk.Span);
            }
        }
        catch (ArgumentOutOfRangeException fault)
        {
            // This is how .NET reports a write past the largest file that the system allows.
            throw new IOException("The output is larger than the system allows a file to be.", fault);
        }
    }
}
