using System.CommandLine;
using SimplexGen.Reports;
using SimplexGen.Text;

namespace SimplexGen.Tool;

internal static class ExplainCommand
{
    public static Command Create(Host host)
    {
        var input = new ProblemInput(host);
        Option<string?> output = CommonOptions.Output("The HTML file to write. Without it, the page is printed.");
        var axes = new Option<string[]>("--axes") { Description = "The two variables on which to draw the feasible region.", HelpName = "x y", Arity = new(2, 2), AllowMultipleArgumentsPerToken = true };
        Option<double?> timeLimit = CommonOptions.TimeLimit();
        var command = new Command("explain", "Writes an HTML report of the answer, with pictures and the pivots.") { input.File, output, axes, input.Relax, timeLimit };
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host, call.GetValue(timeLimit));
            LinearProblem problem = input.Read(call, deadline, call.GetValue(output));
            var options = new ReportOptions { Axes = Axes(problem, call.GetValue(axes)), CancellationToken = deadline.Token };
            if (call.GetValue(output) is { } path)
                deadline.Run(() => OutputFile.Write(path, writer => writer.Write(Page(problem, options)), deadline.Token));
            else
                host.Output.Write(deadline.Run(() => Page(problem, options)));
        });
        return command;
    }

    /// <summary>A page with no answer on it must not pass for success, or replace one that has.</summary>
    private static string Page(LinearProblem problem, ReportOptions options)
    {
        var study = new Study(problem, options);
        return study.Overflows ? throw new InvalidDataException($"{Outcome.Overflow} Run 'simplexgen solve --exact' to see it.") : ReportPage.Of(study).Text;
    }

    private static (string, string)? Axes(LinearProblem problem, string[]? names)
    {
        if (names is not [string x, string y])
            return null;
        if (Array.Find(names, name => !problem.TryGetVariable(name, out _)) is { } unknown)
            throw new InvalidDataException($"The problem has no variable named {Token.Quote(unknown)}.");
        return x != y ? (x, y) : throw new InvalidDataException("The two axes must differ.");
    }
}
