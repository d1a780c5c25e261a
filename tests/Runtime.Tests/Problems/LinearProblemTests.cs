namespace SimplexGen.Runtime.Tests.Problems;

public class LinearProblemTests
{
    private readonly LinearProblem problem = new("Workshop");
    private readonly Variable x;
    private readonly Variable y;

    public LinearProblemTests()
    {
        x = problem.AddVariable("x");
        y = problem.AddVariable("y", 0, 18);
    }

    [Fact]
    public void TheWorkshopGivesValuesPricesAndActivities()
    {
        Constraint wood = problem.AddConstraint("Wood", 5 * x + 20 * y <= 400);
        problem.AddConstraint("Labour", 450 >= 10 * x + 15 * y);
        problem.Maximize(45 * x + 80 * y + 0.5);

        ExactSolution solution = problem.SolveExact();

        Assert.Equal(2200.5, solution.Objective);
        Assert.Equal<Rational>([24, 14, 1, 400, 0], [solution[x], solution["y"], solution.ShadowPrice(wood), solution.Activity(wood), solution.ReducedCost(x)]);

        // The second row is stored as -10x - 15y >= -450, so a higher limit means fewer hours.
        Assert.Equal(-4, solution.ShadowPrice("Labour"));
    }

    [Fact]
    public void AComparisonIsStoredAsLeftMinusRight()
    {
        Constraint row = problem.AddConstraint("Row", 3 * x + 1 == y / 2 - x + 7);
        Constraint range = problem.AddConstraint("Range", 1, -x + 2, null);

        Assert.Equal([new Term(x, 4), new Term(y, -0.5)], row.Terms);
        Assert.Equal<Rational?>([6, 6, -1, null], [row.Lower, row.Upper, range.Lower, range.Upper]);
        Assert.Same(range, problem.GetConstraint("Range"));
        Assert.Equal("4 x - 1/2 y - 6", (4 * x - y * 0.5m - 6).ToString());
    }

    [Fact]
    public void TermsAreMergedAndZerosDropped() =>
        Assert.Equal([new Term(y, 5)], LinearExpression.Of([new(x, 1), new(y, 2), new(x, -1), new(y, 3)]).Terms);

    [Fact]
    public void AVeryLongSumIsMerged()
    {
        LinearExpression sum = 0;
        for (int index = 0; index < 100_000; index++)
            sum += index * problem.AddVariable($"v{index}");

        Assert.Equal(problem.Variables.Skip(3).Select(variable => new Term(variable, variable.Index - 2)), problem.AddConstraint("Sum", sum <= 1).Terms);
    }

    [Fact]
    public void SharedOperandsAreNotExpanded()
    {
        LinearExpression doubled = x;
        for (int step = 0; step < 60; step++)
            doubled += doubled;

        Assert.Equal([new Term(x, 1L << 60)], doubled.Terms);
    }

    [Fact]
    public void BadNamesAndForeignVariablesAreRefused()
    {
        Variable foreign = new LinearProblem().AddVariable("stranger");
        problem.AddConstraint("Row", x <= y);

        Assert.Contains("'x'", Assert.Throws<ArgumentException>(() => problem.AddFreeVariable("x")).Message);
        Assert.Contains("'Row'", Assert.Throws<ArgumentException>(() => problem.AddConstraint("Row", x >= 1)).Message);
        Assert.Contains("'z'", Assert.Throws<KeyNotFoundException>(() => problem.SolveExact()["z"]).Message);
        Assert.Contains("'stranger'", Assert.Throws<ArgumentException>(() => problem.AddConstraint("Other", x <= foreign)).Message);
        Assert.Throws<ArgumentException>(() => problem.AddVariable(" "));
        Assert.Throws<ArgumentException>(() => problem.Minimize(foreign));
        Assert.Throws<ArgumentException>(() => problem.SolveExact()[foreign]);
        Assert.Throws<ArgumentException>(() => problem.SolveExact()[problem.AddVariable("late")]);
        Assert.Single(problem.Constraints);
    }

    [Fact]
    public void ASolutionThatIsNotOptimalHasNoValues()
    {
        problem.AddConstraint("Row", y >= 19);

        ExactSolution solution = problem.SolveExact();

        Assert.Contains("Infeasible", Assert.Throws<InvalidOperationException>(() => solution.Objective).Message);
        Assert.Throws<InvalidOperationException>(() => solution[x]);
        Assert.Throws<InvalidOperationException>(() => solution.ShadowPrice("Row"));
    }
}
