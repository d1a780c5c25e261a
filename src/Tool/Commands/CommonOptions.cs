using System.CommandLine;
using System.Globalization;

namespace SimplexGen.Tool;

/// <summary>Options that several commands take.</summary>
internal static class CommonOptions
{
    public static Option<string?> Output(string description)
    {
        var output = new Option<string?>("--output", "-o") { Description = description, HelpName = "file" };
        output.Validators.Add(static result =>
        {
            if (result.Tokens is [{ Value: "" }])
                result.AddError("The output needs a name.");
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
}
