using System.Numerics;

namespace SimplexGen.Runtime.Tests.Exact;

/// <summary>Small problems from rows of numbers. Variables are named x1, x2 and so on, and the slacks go on from there.</summary>
internal static class Examples
{
    public static readonly string[] TwoPhaseRows = ["3 2 1 0 0 = 1", "5 1 1 1 0 = 3", "2 5 1 0 1 = 4"];

    public static LinearProblem KleeMinty(int size)
    {
        string Join(Func<int, BigInteger> entry) => string.Join(' ', Enumerable.Range(1, size).Select(entry));
        string Row(int row) => $"{Join(column => column < row ? 2 * BigInteger.Pow(10, row - column) : column == row ? 1 : 0)} <= {BigInteger.Pow(100, row - 1)}";
        return Build($"max {Join(column => BigInteger.Pow(10, size - column))}", [.. Enumerable.Range(1, size).Select(Row)]);
    }

    public static LinearProblem Beale() => Build("min -3/4 20 -1/2 6", "1/4 -8 -1 9 <= 0", "1/2 -12 -1/2 3 <= 0", "0 0 1 0 <= 1");

    public static Rational[] Values(string text) => [.. text.Split(' ').Select(word => Rational.Parse(word))];

    public static LinearProblem Build(string objective, params string[] rows)
    {
        var problem = new LinearProblem();
        Rational[] costs = Values(objective["max ".Length..]);
        Variable[] variables = [.. costs.Select((_, index) => problem.AddVariable($"x{index + 1}"))];
        LinearExpression Dot(Rational[] coefficients) => LinearExpression.Of(variables.Zip(coefficients, (variable, value) => new Term(variable, value)));
        foreach (string row in rows)
        {
            string[] sides = row.Split([" <= ", " = "], StringSplitOptions.None);
            LinearExpression left = Dot(Values(sides[0]));
            problem.AddConstraint($"x{variables.Length + problem.Constraints.Count + 1}", row.Contains('<') ? left <= Rational.Parse(sides[1]) : left == Rational.Parse(sides[1]));
        }

        if (objective.StartsWith("max", StringComparison.Ordinal))
            problem.Maximize(Dot(costs));
        else
            problem.Minimize(Dot(costs));
        return problem;
    }

    public static string PivotsIn(IEnumerable<TraceStep> steps) =>
        string.Join(' ', steps.Where(step => step.Leaving is not null).Select(step => $"({step.Entering},{step.Leaving})")).Replace("x", "");
}
