using SimplexGen.CompilerServices;
using SimplexGen.Exact;
using SimplexGen.Tracing;

namespace SimplexGen;

/// <summary>Puts an answer into sentences, in the problem's own names.</summary>
internal static class Explanation
{
    private const int MostPrices = 10;

    /// <summary>The gap that a search has unless it is given another.</summary>
    private const double LeastGapShown = 1e-6;

    /// <summary>A key is the user's data, and must not break or reorder a line.</summary>
    public static string Of(Answer answer) => string.Join('\n', Sentences(answer).Select(static sentence => Printable.Of(sentence)));

    public static string WithoutVerdict(string name, SolveStatus status) => status switch
    {
        SolveStatus.NotSolved => $"{name} has not been solved yet.",
        SolveStatus.PivotLimit => $"{name} reached its pivot limit before any verdict.",
        SolveStatus.NodeLimit => $"{name} reached its node limit before any verdict.",
        SolveStatus.TimeLimit => $"{name} reached its time limit before any verdict.",
        SolveStatus.Cancelled => $"{name} was cancelled before any verdict.",
        SolveStatus.InvalidData => $"{name} has invalid data: {InvalidModelDataException.Overflow}",
        _ => $"{name} ended with no verdict: {status}.",
    };

    private static IEnumerable<string> Sentences(Answer answer)
    {
        string name = answer.Problem.Name ?? "The problem", objective = answer.Problem.ObjectiveName ?? "the objective";
        return answer.Status switch
        {
            SolveStatus.Optimal => Optimum(answer, name, objective),
            SolveStatus.Infeasible when answer.Conflict.Count == 0 => [$"{name} is infeasible."],
            SolveStatus.Infeasible =>
                [$"{name} is infeasible: {answer.Conflict}.", $"At least one of these must give: {Wording.List([.. answer.Conflict.Select(static member => member.ToString()).Distinct()])}."],
            SolveStatus.Unbounded => [$"{name} is unbounded: {objective} {(answer.IsMaximum ? "rises" : "falls")} without end.", $"No constraint stops a step in which {answer.Ray}."],
            _ => [WithoutVerdict(name, answer.Status)],
        };
    }

    private static string Leeway(SolveResult result) => !double.IsFinite(result.Bound) ? ""
        : FormattableString.Invariant($", and none is better than {result.Bound:G10}{(double.IsFinite(result.Gap) ? FormattableString.Invariant($", a gap of {100 * result.Gap:G3}%") : "")}");

    private static IEnumerable<string> Optimum(Answer answer, string name, string objective)
    {
        (Rational best, Rational[] values, Rational?[] prices) = answer.Summarize();
        bool hasObjective = answer.Problem.ObjectiveName is not null || answer.Objective.TermArray.Length > 0;
        if (answer.Search is { Result: { IsOptimal: false, Gap: <= LeastGapShown } settled, LaterGoals.Count: > 0 })
            yield return $"{WithoutVerdict(name, settled.Status)} The best value of {objective} is {Wording.Number(best)}, and an objective of lower priority may not be at its best.";
        else if (answer.Search?.Result is { IsOptimal: false } stopped)
            yield return $"{WithoutVerdict(name, stopped.Status)} The best value of {objective} so far is {Wording.Number(best)}{Leeway(stopped)}.";
        else if (answer.Search?.Result is { Gap: > LeastGapShown } near)
            yield return $"{name} is optimal to the gap that was asked for: {objective} is {Wording.Number(best)}{Leeway(near)}.";
        else
            yield return hasObjective ? $"{name} is optimal: the {(answer.IsMaximum ? "greatest" : "least")} value of {objective} is {Wording.Number(best)}." : $"{name} is feasible.";

        values = [.. values.Where((_, column) => !answer.Problem.Variables[column].IsHelper)];
        string[] chosen = [.. values.Select((value, column) => value.Sign == 0 ? null : $"{answer.Problem.Variables[column].Label} = {Wording.Number(value)}").OfType<string>()];
        yield return chosen.Length == 0 ? "Every variable is 0." : $"{Wording.List(chosen)}{(chosen.Length < values.Length ? "; every other variable is 0" : "")}.";

        int[] priced = [.. Enumerable.Range(0, prices.Length)
            .Where(row => prices[row] is { Sign: not 0 } && answer.Problem.Constraints[row].Defines < 0)
            .OrderByDescending(row => Rational.Abs(prices[row]!.Value))];
        if (priced.Length > 0 && answer.Search is not null)
            yield return "These prices hold while the integers stay as they are.";
        foreach (int row in priced.Take(MostPrices))
        {
            Rational price = prices[row]!.Value;
            yield return $"{answer.Problem.Constraints[row].Label} binds: each unit added to its right side {(price.Sign > 0 ? "raises" : "lowers")} {objective} by {Wording.Number(Rational.Abs(price))}.";
        }

        if (priced.Length > MostPrices)
            yield return $"{Wording.Number(priced.Length - MostPrices)} more constraints bind, at smaller prices.";
        if (priced.Length > 0 && answer.IsDegenerate)
            yield return "The optimum is degenerate, so a price may hold in one direction only.";
    }
}
