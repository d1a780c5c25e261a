using System.CommandLine;

namespace SimplexGen.Tool;

internal static class ConvertCommand
{
    public static Command Create(Host host)
    {
        var input = new ProblemInput(host);
        var output = new Argument<string>("output") { Description = "The file to write. Its name ends in .mps or .lp, and then .gz if it is to be gzipped." };
        output.Validators.Add(static result =>
        {
            if (ProblemFile.FormatOf(result.Tokens[0].Value) is null)
                result.AddError($"'{result.Tokens[0].Value}' should end in .mps, .lp, .mps.gz or .lp.gz.");
        });
        var command = new Command("convert", "Converts between MPS and LP.") { input.File, output, input.Relax };
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host);
            string path = call.GetRequiredValue(output);
            LinearProblem problem = input.Read(call, deadline, path);
            deadline.Run(() => problem.WriteFile(path, new ProblemFileOptions { OnWarning = host.Warn }, deadline.Token));
        });
        return command;
    }
}
