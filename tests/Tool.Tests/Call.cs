using System.Text;
using System.Text.Json;

namespace SimplexGen.Tool.Tests;

/// <summary>One run of the command, in this process.</summary>
internal sealed record Call(ExitCode Code, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static Call Of(params string[] arguments) => Of(CancellationToken.None, arguments);

    public static Call Of(CancellationToken cancellation, params string[] arguments) => Of(Stream.Null, cancellation, arguments);

    public static Call Piped(string input, params string[] arguments) => Of(new MemoryStream(Encoding.UTF8.GetBytes(input)), CancellationToken.None, arguments);

    public static Call Of(Stream input, CancellationToken cancellation, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        ExitCode code = CommandLine.Run(arguments, new Host(input, output, error, ShowsProgress: false, cancellation));
        return new(code, output.ToString().ReplaceLineEndings("\n"), error.ToString().ReplaceLineEndings("\n"));
    }
}
