using System.CommandLine;

namespace SimplexGen.Tool;

/// <summary>The file argument of a command that reads a linear program, with the option that goes with it.</summary>
internal sealed class ProblemInput(Host host)
{
    public Argument<string> File { get; } = CommonOptions.InputFile("file", "An .mps or .lp file, gzipped or not.");

    public Option<bool> Relax { get; } = new("--relax") { Description = "Reads integer and binary variables as continuous ones." };

    public LinearProblem Read(ParseResult call)
    {
        LinearProblem problem = ProblemFile.Read(call.GetRequiredValue(File), new ProblemFileOptions { Relax = call.GetValue(Relax), OnWarning = host.Warn });
        problem.Name ??= Path.GetFileName(call.GetRequiredValue(File)).Split('.')[0] is { Length: > 0 } stem ? stem : null;
        host.Cancellation.ThrowIfCancellationRequested();
        return problem;
    }
}
