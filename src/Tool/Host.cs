namespace SimplexGen.Tool;

/// <summary>What a command has of the outside world. Results go to the output, and all else to the error stream.</summary>
internal sealed record Host(TextWriter Output, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    public void Warn(string message) => Error.WriteLine($"warning: {message}");
}
