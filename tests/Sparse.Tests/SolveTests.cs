namespace SimplexGen.Sparse.Tests;

public class SolveTests
{
    [Fact]
    public void AWarmStartTakesFewPivotsAfterTheProblemGrows()
    {
        LinearProblem problem = Packing();
        LinearSolution first = problem.Solve();
        Assert.Equal(0, problem.Resolve(first).Pivots);

        Variable used = problem.Variables.MaxBy(variable => first[variable])!;
        problem.AddConstraint("cut", used + problem.AddVariable("new") <= 0.9 * first[used]);
        (LinearSolution warm, LinearSolution cold) = (problem.Resolve(first), problem.Solve());
        Assert.Equal(cold.Objective, warm.Objective, 1e-9);
        Assert.InRange(warm.Pivots, 1, cold.Pivots / 4);
        Assert.Throws<ArgumentException>(() => first[problem.GetVariable("new")]);
        Assert.Throws<ArgumentException>(() => Packing().Resolve(warm));
    }

    /// <summary>A basis far from the best passes the usual check here, since its residuals are small beside terms of 1e26.</summary>
    [Fact]
    public void AFitInPowersOfTheYearIsNotJudgedByTermsThatCancel()
    {
        var problem = new LinearProblem();
        Variable[] factors = [.. Enumerable.Range(0, 9).Select(power => problem.AddVariable($"c{power}", null, null))];
        LinearExpression total = LinearExpression.Zero;
        for (int year = 1990; year < 2030; year++)
        {
            Variable error = problem.AddVariable($"e{year}");
            LinearExpression miss = Enumerable.Range(0, factors.Length).Sum(power => Math.Pow(year, power) * factors[power]) - Math.Sin((year - 1990) / 12.0);
            problem.AddConstraint($"above{year}", miss <= error);
            problem.AddConstraint($"below{year}", -miss <= error);
            total += error;
        }

        problem.Minimize(total);
        double best = problem.SolveExact().Objective.ToDouble();
        Assert.Equal(best, problem.Solve().Objective, 1e-7 * best);
    }

    [Fact]
    public void LimitsEndASolveWithNoAnswer()
    {
        LinearProblem problem = Packing();
        LinearSolution limited = problem.Solve(new() { MaxPivots = 3 }), cancelled = problem.Solve(new() { CancellationToken = new(true) });
        Assert.Equal((SolveStatus.PivotLimit, 3, double.NaN, double.NaN), (limited.Status, limited.Pivots, limited.Objective, limited["x0"]));
        Assert.Equal(SolveStatus.Cancelled, cancelled.Status);
        Assert.Equal(SolveStatus.PivotLimit, problem.SolveExact(new() { MaxPivots = 3 }).Status);
        Assert.Equal(SolveStatus.Cancelled, problem.SolveExact(new() { CancellationToken = new(true) }).Status);
    }

    [Theory]
    [InlineData("1e-15", SolveStatus.Optimal)]
    [InlineData("3e-12", SolveStatus.Optimal)]
    [InlineData("1e-8", SolveStatus.Infeasible)]
    public void OnlyRoundingIsForgiven(string shortfall, SolveStatus expected)
    {
        var problem = new LinearProblem();
        (Variable x, Variable y) = (problem.AddVariable("x"), problem.AddVariable("y"));
        problem.AddConstraint("supply", x + y <= 1000 * (1 - Rational.Parse(shortfall)));
        problem.AddConstraint("demand", x + y >= 1000);
        Assert.Equal(expected, problem.Solve().Status);
    }

    [Theory]
    [InlineData("1e-400")]
    [InlineData("1e400")]
    public void NumbersBeyondADoubleGoToExactArithmetic(string unit)
    {
        var problem = new LinearProblem();
        Variable x = problem.AddVariable("x");
        problem.AddConstraint("cap", Rational.Parse(unit) * x <= 3 * Rational.Parse(unit));
        problem.Maximize(x);
        Assert.Equal((3, true), (problem.Solve().Objective, problem.Solve().UsedFallback));
    }

    [Fact]
    public void OneVeryLongRowIsSolved()
    {
        var problem = new LinearProblem();
        Variable[] weights = problem.AddVariables("w", 100_000);
        problem.AddConstraint(LinearExpression.Sum(weights) == 1);
        problem.Maximize(LinearExpression.Of(weights.Select(static weight => new Term(weight, weight.Index % 777))));
        Assert.Equal(776, problem.Solve().Objective);
    }

    [Fact]
    public void AnUnboundedProblemHasARay()
    {
        var problem = new LinearProblem("Plan");
        (Variable x, Variable y) = (problem.AddVariable("x"), problem.AddFreeVariable("y"));
        problem.AddConstraint("tie", (1000 * x) + y == 5);
        problem.Maximize(x);
        Ray ray = problem.Solve().Ray;
        Assert.Equal((true, -1000), (ray["x"] > 0, ray["y"] / ray["x"]));
    }

    private static LinearProblem Packing()
    {
        var random = new Random(1);
        return RandomProblems.Packing(60, 80, () => random.Next(1, 100), () => random.Next(900, 1000));
    }
}
