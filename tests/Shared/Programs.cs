using System.Diagnostics;

namespace SimplexGen.Tests;

/// <summary>Other programs that tests compare with.</summary>
internal static class Programs
{
    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>Its output and its error stream.</summary>
    public static (string Output, string Error) Run(string name, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(name, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (process.WaitForExit(TimeSpan.FromMinutes(2)))
            return (output.GetAwaiter().GetResult(), error.GetAwaiter().GetResult());

        process.Kill(entireProcessTree: true);
        throw new TimeoutException($"{name} did not end.");
    }
}

/// <summary>A test that needs a program on the path, and is skipped where there is none.</summary>
internal sealed class NeedsAttribute : TheoryAttribute
{
    public NeedsAttribute(params string[] programs) => Skip = programs.FirstOrDefault(static program => Programs.Find(program) is null) is { } missing ? $"{missing} is not installed." : null;
}
