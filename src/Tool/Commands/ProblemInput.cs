using System.CommandLine;

namespace SimplexGen.Tool;

/// <summary>The file argument of a command that reads a linear program, with the option that goes with it.</summary>
internal sealed class ProblemInput(Host host)
{
    public Argument<string> File { get; } = InputFile.Argument("An .mps or .lp file, gzipped or not.");

    public Option<bool> Relax { get; } = new("--relax") { Description = "Reads integer and binary variables as continuous ones." };

    /// <summary>Reads the problem, unless the file to be written is the same one.</summary>
    public LinearProblem Read(ParseResult call, Deadline deadline, string? output = null)
    {
        string path = call.GetRequiredValue(File);
        InputFile.Protect(path, output);
        var options = new ProblemFileOptions { Relax = call.GetValue(Relax), OnWarning = host.Warn };
        LinearProblem problem = deadline.Run(() => ProblemFile.Read(InputFile.Read(path, host), InputFile.NameOf(path), options));
        problem.Name ??= Path.GetFileName(path).Split('.')[0] is { Length: > 0 } stem && path != InputFile.StandardInput ? stem : null;
        deadline.Token.ThrowIfCancellationRequested();
        return problem;
    }
}
