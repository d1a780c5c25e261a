using System.CommandLine;
using System.Globalization;

namespace SimplexGen.Tool;

/// <summary>Arguments and options that several commands take.</summary>
internal static class CommonOptions
{
    /// <summary>The longest wait that a timer can hold is about 49 days.</summary>
    private const double LongestTimeLimit = 4e6;

    public static Argument<string> InputFile(string name, string description)
    {
        var file = new Argument<string>(name) { Description = description };
        file.Validators.Add(static result =>
        {
            string path = result.Tokens[0].Value;
            if (!File.Exists(path))
                result.AddError(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : path.StartsWith('-') ? $"There is no option '{path}'." : $"There is no file '{path}'.");
        });
        return file;
    }

    public static Option<string?> Output(Argument<string> input, string description)
    {
        var output = new Option<string?>("--output", "-o") { Description = description, HelpName = "file" };
        output.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
                result.AddError("The output needs a name.");
            else if (result.Tokens is [{ Value: string path }] && result.GetResult(input)?.Tokens is [{ Value: [_, ..] source }] && Path.GetFullPath(path) == Path.GetFullPath(source))
                result.AddError($"'{path}' is the input, and would be written over.");
        });
        return output;
    }

    public static Option<bool> Json() => new("--json") { Description = "Prints JSON." };

    public static Option<double?> TimeLimit() => new("--time-limit")
    {
        Description = "Stops after this long, with exit code 1.",
        HelpName = "seconds",
        CustomParser = static result =>
        {
            if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds >= 0)
                return seconds;
            result.AddError($"The time limit '{result.Tokens[0].Value}' should be a number of seconds, such as 30 or 0.5.");
            return null;
        },
    };

    /// <summary>Is cancelled by Ctrl+C, or when the time is up.</summary>
    public static CancellationTokenSource Deadline(this Host host, double? seconds)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(host.Cancellation);
        if (seconds == 0)
            deadline.Cancel();
        else if (seconds < LongestTimeLimit)
            deadline.CancelAfter(TimeSpan.FromSeconds(seconds.Value));
        return deadline;
    }
}
