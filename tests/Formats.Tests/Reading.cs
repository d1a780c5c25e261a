namespace SimplexGen.Formats.Tests;

internal static class Reading
{
    /// <summary>A whole problem on one line, such as <c>max 2 x | c: ..x..4 | 0..x..</c>.</summary>
    public static string Show(LinearProblem problem) => string.Join(" | ", (string[])
    [
        $"{(problem.Sense == ObjectiveSense.Maximize ? "max" : "min")} {problem.Objective}",
        .. problem.Constraints.Select(static row => $"{row.Name}: {row.Lower}..{LinearExpression.Of(row.Terms)}..{row.Upper}"),
        .. problem.Variables.Where(static variable => variable.Lower != 0 || variable.Upper is not null).Select(static variable => $"{variable.Lower}..{variable.Name}..{variable.Upper}"),
    ]);

    /// <summary>A bar in the text stands for a line end.</summary>
    public static (string Problem, string Warnings) Read(string text, FileFormat format)
    {
        List<string> warnings = [];
        return (Show(ProblemFile.Parse(text.Replace('|', '\n'), format, new() { Relax = true, OnWarning = warnings.Add })), string.Join('\n', warnings));
    }

    public static void AssertReads(string text, FileFormat format, string expected, string? warning)
    {
        (string problem, string warnings) = Read(text, format);
        Assert.Equal(expected, problem);
        Assert.Matches(warning ?? "^$", warnings);
    }

    public static void AssertRefused(string text, FileFormat format, int line, int column, string cause)
    {
        InputFormatException fault = Assert.Throws<InputFormatException>(() => ProblemFile.Parse(text.Replace('|', '\n'), format));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
        Assert.Equal((line, column), (fault.Line, fault.Column));
    }
}
