using System.CommandLine;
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
            using CancellationTokenSource deadline = host.Deadline(call.GetValue(timeLimit));
            LinearProblem problem = input.Read(call);
            Outcome outcome;
            using (var progress = new ProgressLine(host, "pivots"))
            {
                outcome = call.GetValue(exact)
                    ? Outcome.Of(problem.SolveExact(new ExactOptions { CancellationToken = deadline.Token }, progress))
                    : Outcome.Of(problem.Solve(new Effort(new SolveOptions { CancellationToken = deadline.Token }, progress), null));
                outcome.Answer.FindConflict(deadline.Token);
            }

            if (call.GetValue(json))
                SolutionJson.Print(outcome, host);
            else if (outcome.HasVerdict)
                SolutionTable.Print(outcome, host.Output);
            if (outcome.Answer is { Status: SolveStatus.Infeasible, Conflict.Count: 0 })
                host.Warn(deadline.IsCancellationRequested ? "The search for a conflict was stopped." : "No conflict was found.");
            if (outcome.Objective is { Exact: null, Value: var value } && !double.IsFinite(value))
                host.Warn("The optimum is beyond the range of a double. Pass --exact to see it.");
            return (int)(outcome.HasVerdict ? ExitCode.Done : throw new OperationCanceledException());
        });
        return command;
    }
}
