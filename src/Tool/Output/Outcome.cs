using System.Globalization;
using System.Text.Json;

namespace SimplexGen.Tool;

/// <summary>A number of an answer, with its fraction if the solve was exact.</summary>
internal readonly record struct Figure(double Value, Rational? Exact = null)
{
    public static Figure Of(Rational exact) => new(exact.ToDouble(), exact);

    public override string ToString() => Exact?.ToString() ?? (Value + 0.0).ToString("G12", CultureInfo.InvariantCulture);
}

/// <summary>What the command prints of a solve, whichever solver made it. The functions may be called only when it has an objective.</summary>
internal sealed record Outcome(
    Answer Answer, int Pivots, Figure? Objective, Func<Variable, (Figure Value, Figure ReducedCost)> OfVariable, Func<Constraint, (Figure Activity, Figure Slack, Figure ShadowPrice)> OfConstraint)
{
    public const string Overflow = "The optimum overflows the range of a double.";

    /// <summary>It is empty until one has been found.</summary>
    public Conflict Conflict { get; init; } = new(null);

    /// <summary>Null unless the problem has integers.</summary>
    public SolveResult? Search => Answer.Search?.Result;

    /// <summary>Whether it was the time limit that cancelled it.</summary>
    public bool IsLate { get; init; }

    public SolveStatus Status => (Search?.Status ?? Answer.Status) is var status && status == SolveStatus.Cancelled && IsLate ? SolveStatus.TimeLimit : status;

    public string StatusName => JsonNamingPolicy.CamelCase.ConvertName(Status.ToString());

    public LinearProblem Problem => Answer.Search?.Problem ?? Answer.Problem;

    public bool Overflows => Status == SolveStatus.InvalidData;

    public bool HasVerdict => Status is SolveStatus.Optimal or SolveStatus.Infeasible or SolveStatus.Unbounded;

    public static Outcome Of(LinearSolution solution) => new(
        solution.Answer,
        solution.Pivots,
        solution.HasSolution ? new Figure(solution.Objective) : null,
        variable => (new(solution[variable]), new(solution.ReducedCost(variable))),
        row => (new(solution.Activity(row)), new(solution.Slack(row)), new(solution.ShadowPrice(row))));

    public static Outcome Of(ExactSolution solution) => new(
        solution.Answer,
        solution.Pivots,
        solution.HasSolution ? Figure.Of(solution.Objective) : null,
        variable => (Figure.Of(solution[variable]), Figure.Of(solution.ReducedCost(variable))),
        row => (Figure.Of(solution.Activity(row)), solution.Answer.Slack(row.Index) is { } slack ? Figure.Of(slack) : new(double.PositiveInfinity), Figure.Of(solution.ShadowPrice(row))));
}
