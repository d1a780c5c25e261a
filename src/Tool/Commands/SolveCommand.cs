using System.CommandLine;
using System.Globalization;
using SimplexGen.Sparse;

namespace SimplexGen.Tool;

internal static class SolveCommand
{
    public static Command Create(Host host)
    {
        var input = new ProblemInput(host);
        var exact = new Option<bool>("--exact") { Description = "Solves in exact arithmetic, and prints fractions." };
        Option<bool> json = CommonOptions.Json();
        Option<double?> timeLimit = CommonOptions.TimeLimit();
        var command = new Command("solve", "Solves a linear program.") { input.File, exact, input.Relax, json, timeLimit };
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host, call.GetValue(timeLimit));
            using var progress = new ProgressLine(host, "pivots");
            (bool isExact, bool isJson) = (call.GetValue(exact), call.GetValue(json));
            try
            {
                LinearProblem problem = input.Read(call, deadline);
                Outcome outcome = deadline.Run(() => Solve(problem, isExact, progress, deadline.Token));
                if (isJson || !outcome.Overflows)
                    Print(outcome, isJson, host, deadline, progress);
                if (outcome.Overflows)
                    throw new InvalidDataException($"{Outcome.Overflow} Pass --exact to see it.");
            }
            catch (OperationCanceledException) when (isJson)
            {
                progress.Dispose();
                SolutionJson.PrintStopped(host.Cancellation.IsCancellationRequested, isExact, progress.Count, host.Output);
                throw;
            }
        });
        return command;
    }

    private static Outcome Solve(LinearProblem problem, bool isExact, ProgressLine progress, CancellationToken cancellation)
    {
        Outcome outcome = isExact
            ? Outcome.Of(problem.SolveExact(new ExactOptions { CancellationToken = cancellation, LimitsSize = true }, progress))
            : Outcome.Of(problem.Solve(new SolveOptions { CancellationToken = cancellation }, null, new Effort { Progress = progress, LimitsExactSize = true }));
        progress.Report(outcome.Pivots);
        return outcome.HasVerdict || outcome.Overflows ? outcome : throw new OperationCanceledException();
    }

    /// <summary>The whole text is made first, so that a limit never leaves half of it.</summary>
    private static void Print(Outcome outcome, bool isJson, Host host, Deadline deadline, ProgressLine progress)
    {
        (string text, string? warning) = outcome.Answer.Status == SolveStatus.Infeasible
            ? DescribeInfeasible(outcome, isJson, deadline)
            : (deadline.Run(() => Describe(outcome, isJson)), null);
        progress.Dispose();
        host.Output.Write(text);
        if (warning is not null)
            host.Warn(warning);
    }

    /// <summary>The verdict stands even if there is no time or room for its conflict.</summary>
    private static (string Text, string? Warning) DescribeInfeasible(Outcome outcome, bool isJson, Deadline deadline)
    {
        try
        {
            Conflict conflict = deadline.Run(() => outcome.Answer.FindConflict(deadline.Token));
            return conflict.Count > 0
                ? (deadline.Run(() => Describe(outcome with { Conflict = conflict }, isJson)), null)
                : (Describe(outcome, isJson), "No conflict was found.");
        }
        catch (OperationCanceledException)
        {
            return (Describe(outcome, isJson), "The search for a conflict was stopped.");
        }
        catch (InsufficientMemoryException refusal)
        {
            return (Describe(outcome, isJson), $"No conflict was sought. {refusal.Message}");
        }
    }

    private static string Describe(Outcome outcome, bool isJson)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        if (isJson)
            SolutionJson.Print(outcome, text);
        else
            SolutionTable.Print(outcome, text);
        return text.ToString();
    }
}
