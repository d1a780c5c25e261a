using System.CommandLine;
using SimplexGen.Text;

namespace SimplexGen.Tool;

/// <summary>The file that a command reads, which may be standard input, and which it must not write over.</summary>
internal static class InputFile
{
    public const string StandardInput = "-";

    public static Argument<string> Argument(string description)
    {
        var file = new Argument<string>("file") { Description = $"{description} '{StandardInput}' is standard input." };
        file.Validators.Add(static result =>
        {
            string path = result.Tokens[0].Value;
            if (path != StandardInput && !File.Exists(path))
                result.AddError(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : path.StartsWith('-') ? $"There is no option '{path}'." : $"There is no file '{path}'.");
        });
        return file;
    }

    /// <summary>What messages call it.</summary>
    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    public static SourceText Read(string path, Host host) => path == StandardInput ? SourceText.FromStream(host.Input, NameOf(path)) : SourceText.FromFile(path);

    /// <exception cref="IOException">The output is the input, under any name.</exception>
    public static void Protect(string input, string? output)
    {
        if (output is not null && AreOneFile(input == StandardInput ? "/dev/stdin" : input, output))
            throw new IOException($"'{output}' is the input, and would be written over.");
    }

    private static bool AreOneFile(string input, string output)
    {
        var source = new FileInfo(OutputFile.FollowLinks(input, out _));
        var target = new FileInfo(OutputFile.FollowLinks(output, out _));

        // A terminal has no length, and may well be both.
        if (!source.Exists || !target.Exists || source.Length == 0)
            return false;

        return source.FullName == target.FullName || (source.Length == target.Length && source.LastWriteTimeUtc == target.LastWriteTimeUtc && ShareALock(source, target));
    }

    /// <summary>.NET gives no identity of a file, but a lock holds under all of its names: hard links, and other cases of its letters.</summary>
    private static bool ShareALock(FileInfo source, FileInfo target)
    {
        using FileStream held = source.Open(FileMode.Open, FileAccess.Read, FileShare.Read);
        try
        {
            target.Open(FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }
}
