using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using SimplexGen.Sparse;

namespace SimplexGen.Tool;

internal static class SolveCommand
{
    public static Command Create(Host host)
    {
        var input = new ProblemInput(host);
        var exact = new Option<bool>("--exact") { Description = "Solves in exact arithmetic, and prints fractions." };
        var gap = new Option<double?>("--gap") { Description = "With integers, stops once no answer can be better by more than this share. It is 1e-6 unless given.", HelpName = "share", CustomParser = ParseGap };
        Option<bool> json = CommonOptions.Json();
        Option<double?> timeLimit = CommonOptions.TimeLimit();
        var command = new Command("solve", "Solves a linear program, with or without integers.") { input.File, exact, input.Relax, gap, json, timeLimit };
        command.Validators.Add(result =>
        {
            if (result.GetResult(gap) is not null && result.GetResult(exact) is { Implicit: false })
                result.AddError("An exact solve leaves no gap, so pass only one of --exact and --gap.");
        });
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host, call.GetValue(timeLimit));
            using var progress = new ProgressLine(host, "pivots");
            (bool isExact, bool isJson) = (call.GetValue(exact), call.GetValue(json));
            Outcome outcome;
            try
            {
                LinearProblem problem = input.Read(call, deadline);
                outcome = deadline.Run(() => Solve(problem, isExact, call.GetValue(gap), progress, deadline.Token)) with { IsLate = !host.Cancellation.IsCancellationRequested };
                if (isJson || !outcome.Overflows)
                    Print(outcome, isJson, host, deadline, progress);
            }
            catch (OperationCanceledException) when (isJson)
            {
                progress.Dispose();
                SolutionJson.PrintStopped(host.Cancellation.IsCancellationRequested, isExact, progress.Count, host.Output);
                throw;
            }

            return (int)Conclude(outcome, host);
        });
        return command;
    }

    private static double? ParseGap(ArgumentResult result)
    {
        if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double share) && share >= 0 && double.IsFinite(share))
            return share;
        result.AddError("The gap must be a share that is 0 or more, such as 0.01.");
        return null;
    }

    private static Outcome Solve(LinearProblem problem, bool isExact, double? gap, ProgressLine progress, CancellationToken cancellation)
    {
        (var exact, var rounded) = (new ExactOptions { CancellationToken = cancellation, LimitsSize = true }, new SolveOptions { CancellationToken = cancellation });
        if (problem.IntegerMethod is { } method)
            return isExact ? Outcome.Of(method.SolveExact(problem, exact, progress)) : Search(problem, method, gap is { } share ? rounded with { RelativeGap = share } : rounded, progress);

        Outcome outcome = isExact ? Outcome.Of(problem.SolveExact(exact, progress)) : Outcome.Of(problem.Solve(rounded, null, new Effort { Progress = progress, LimitsExactSize = true }));
        progress.Report(outcome.Pivots);
        return outcome.HasVerdict || outcome.Overflows ? outcome : throw new OperationCanceledException();
    }

    private static Outcome Search(LinearProblem problem, IntegerMethod method, SolveOptions options, ProgressLine progress)
    {
        (Answer answer, SolveResult result) = method.Solve(problem, null, options, progress);
        return Outcome.Of(new LinearSolution((BasicAnswer)answer, result));
    }

    private static ExitCode Conclude(Outcome outcome, Host host)
    {
        if (outcome.Overflows)
            throw new InvalidDataException($"{Outcome.Overflow} Pass --exact to see it.");
        if (outcome.HasVerdict)
            return ExitCode.Done;
        if (outcome.Status is SolveStatus.Cancelled or SolveStatus.TimeLimit)
            throw new OperationCanceledException();
        host.Tell("Stopped at the limit on the search's memory.");
        return ExitCode.Stopped;
    }

    /// <summary>The whole text is made first, so that a limit never leaves half of it. The best answer of a search that was stopped is printed all the same.</summary>
    private static void Print(Outcome outcome, bool isJson, Host host, Deadline deadline, ProgressLine progress)
    {
        (string text, string? warning) = outcome.Answer.Status == SolveStatus.Infeasible
            ? DescribeInfeasible(outcome, isJson, deadline)
            : (outcome.HasVerdict ? deadline.Run(() => Describe(outcome, isJson)) : Describe(outcome, isJson), null);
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
