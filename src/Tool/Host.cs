using SimplexGen.Tracing;

namespace SimplexGen.Tool;

/// <summary>What a command has of the outside world. Results go to the output, and all else to the error stream.</summary>
internal sealed record Host(Stream Input, TextWriter Output, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    public void Warn(string message) => Tell($"warning: {message}");

    /// <summary>Writes one line, whatever the names in it hold.</summary>
    public void Tell(string message)
    {
        try
        {
            Error.WriteLine(Printable.Of(message));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // With the error stream full or closed, only the exit code is left to tell.
        }
    }
}
