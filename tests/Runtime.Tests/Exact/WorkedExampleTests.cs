using System.Numerics;
using SimplexGen.Exact;

namespace SimplexGen.Runtime.Tests.Exact;

/// <summary>Classic cases, pivot for pivot. A pivot is (entering,leaving), with variables numbered from 1 and slacks after them.</summary>
public class WorkedExampleTests
{
    private static readonly string[] TwoPhaseRows = ["3 2 1 0 0 = 1", "5 1 1 1 0 = 3", "2 5 1 0 1 = 4"];

    [Fact]
    public void TwoPhases()
    {
        LinearProblem problem = Build("min 1 1 1 1 1", TwoPhaseRows);
        AssertOptimum(problem, "9/2", "0 1/2 0 5/2 3/2");
        AssertOptimum(Build("min 1 1 1 1 1", [.. TwoPhaseRows, "8 3 2 1 0 = 4"]), "9/2", "0 1/2 0 5/2 3/2");

        ExactOptions options = StartAt(problem, PivotRule.GreatestIncrement, 3, 4, 5);
        Assert.Equal("(2,3)", PivotsOf(problem, options));
        Assert.Equal(Numbers("3/2 0 3/2 0 0"), problem.Variables.Select(problem.SolveExact(options).ReducedCost));
    }

    [Theory]
    [InlineData(PivotRule.Bland, LeavingRule.LowestIndex, "(1,5) (2,6) (3,1) (4,2) (1,7) (5,4)")]
    [InlineData(PivotRule.Dantzig, LeavingRule.Lexicographic, "(1,6) (3,7)")]
    [InlineData(PivotRule.GreatestIncrement, LeavingRule.LowestIndex, "(3,7) (1,6)")]
    [InlineData(PivotRule.SteepestEdge, LeavingRule.LowestIndex, "(1,5) (3,6) (5,7)")]
    public void BealesCycleIsAvoided(PivotRule rule, LeavingRule leavingRule, string pivots) =>
        Assert.Equal(pivots, PivotsOf(Beale(), new ExactOptions { Rule = rule, LeavingRule = leavingRule }));

    [Fact]
    public void DantzigEntersBealesCycleAndIsLedOut()
    {
        Assert.StartsWith("(1,5) (2,6) (3,1) (4,2) (5,3) (6,4) (1,5)", PivotsOf(Beale(), new ExactOptions { Rule = PivotRule.Dantzig }));
        AssertOptimum(Beale(), "-5/4", "1 0 1 0");
    }

    [Theory]
    [InlineData(3, 7, 5)]
    [InlineData(6, 63, 25)]
    [InlineData(10, 1023, 177)]
    public void KleeMintyCube(int size, int dantzigPivots, int blandPivots)
    {
        ExactSolution[] solutions =
        [
            .. new[] { PivotRule.Dantzig, PivotRule.Bland, PivotRule.GreatestIncrement, PivotRule.SteepestEdge }
                .Select(rule => KleeMinty(size).SolveExact(new ExactOptions { Rule = rule })),
        ];

        Assert.Equal([dantzigPivots, blandPivots, 1, 1], solutions.Select(solution => solution.Pivots));
        Assert.All(solutions, solution => Assert.Equal(BigInteger.Pow(100, size - 1), solution.Objective));
    }

    [Theory]
    [InlineData(PivotRule.Dantzig, 1)]
    [InlineData(PivotRule.Bland, 5)]
    public void RescaledKleeMintyCube(PivotRule rule, int pivots)
    {
        ExactSolution solution = Build("max 100 1000 10000", "1 0 0 <= 1", ".2 1 0 <= 1", ".02 .2 1 <= 1").SolveExact(new ExactOptions { Rule = rule });
        Assert.Equal((10000, pivots), (solution.Objective, solution.Pivots));
    }

    [Fact]
    public void ColumnSpace()
    {
        LinearProblem problem = Build("max 15 5 13.5 8 11 0", "2 -1 .5 4 -3 4 = 0", "1 1 1 1 1 1 = 1");
        ExactOptions options = StartAt(problem, PivotRule.Dantzig, 2, 6);
        var simplex = new ExactSimplex(problem, options);
        List<Rational> objectives = [simplex.ObjectiveValue];
        while (simplex.Advance())
            objectives.Add(simplex.ObjectiveValue);
        ExactSolution solution = simplex.Solve();

        Assert.Equal("(1,6) (5,2)", PivotsOf(problem, options));
        Assert.Equal(Numbers("4 25/3 67/5"), objectives);
        Assert.Equal(Numbers("0 -38/5 -3/10 -43/5 0 -83/5"), problem.Variables.Select(solution.ReducedCost));
        Assert.Equal(Numbers("4/5 67/5"), problem.Constraints.Select(solution.ShadowPrice));
        AssertOptimum(problem, "67/5", "3/5 0 0 0 2/5 0");
    }

    [Fact]
    public void ADegeneratePivot()
    {
        LinearProblem problem = Build("max 1 1 4", "1 0 4 <= 4", "0 1 4 <= 4");
        Assert.Equal("(3,4) (2,5) (1,3)", PivotsOf(problem, new ExactOptions { Rule = PivotRule.Dantzig }));
        AssertOptimum(problem, "8", "4 4 0");
    }

    [Theory]
    [InlineData("max 0 0 0 1 0 0", "7 0 5 0 0 0", "0 1 0 1 0 0")]
    [InlineData("max 0 0 0 0 1 0", "0 7/2 5 0 7/2 0", "0 0 0 0 0 0")]
    [InlineData("max 0 0 0 0 0 1", "7 0 5 0 0 0", "0 0 0 0 0 0")]
    public void ThreeKindsOfStep(string objective, string point, string ray)
    {
        LinearProblem problem = Build(objective, "1 1 0 -1 1 1 = 7", "0 1 0 -1 -1 1 = 0", "0 0 1 0 0 1 = 5");
        ExactOptions options = StartAt(problem, PivotRule.Dantzig, 1, 2, 3);
        options.MaxPivots = 1;

        ExactSolution solution = problem.SolveExact(options);

        Assert.Equal(Numbers(point), solution.Point);
        Assert.Equal(Numbers(ray), solution.Direction);
    }

    [Theory]
    [InlineData(PivotRule.Dantzig, "(2,7) (3,4)")]
    [InlineData(PivotRule.Bland, "(1,5) (2,4) (5,7) (3,1)")]
    public void ASolid(PivotRule rule, string pivots)
    {
        LinearProblem problem = Build("min -1 -14 -6", "1 1 1 <= 4", "1 0 0 <= 2", "0 0 1 <= 3", "0 3 1 <= 6");
        Assert.Equal(pivots, PivotsOf(problem, new ExactOptions { Rule = rule }));
        AssertOptimum(problem, "-32", "0 1 3");
    }

    internal static LinearProblem KleeMinty(int size)
    {
        string Join(Func<int, BigInteger> entry) => string.Join(' ', Enumerable.Range(1, size).Select(entry));
        string Row(int row) => $"{Join(column => column < row ? 2 * BigInteger.Pow(10, row - column) : column == row ? 1 : 0)} <= {BigInteger.Pow(100, row - 1)}";
        return Build($"max {Join(column => BigInteger.Pow(10, size - column))}", [.. Enumerable.Range(1, size).Select(Row)]);
    }

    private static LinearProblem Beale() => Build("min -3/4 20 -1/2 6", "1/4 -8 -1 9 <= 0", "1/2 -12 -1/2 3 <= 0", "0 0 1 0 <= 1");

    private static Rational[] Numbers(string text) => [.. text.Split(' ').Select(word => Rational.Parse(word))];

    private static LinearProblem Build(string objective, params string[] rows)
    {
        var problem = new LinearProblem();
        Rational[] costs = Numbers(objective["max ".Length..]);
        Variable[] variables = [.. costs.Select((_, index) => problem.AddVariable($"x{index + 1}"))];
        LinearExpression Dot(Rational[] coefficients) => LinearExpression.Of(variables.Zip(coefficients, (variable, value) => new Term(variable, value)));
        foreach (string row in rows)
        {
            string[] sides = row.Split([" <= ", " = "], StringSplitOptions.None);
            LinearExpression left = Dot(Numbers(sides[0]));
            problem.AddConstraint(row, row.Contains('<') ? left <= Rational.Parse(sides[1]) : left == Rational.Parse(sides[1]));
        }

        if (objective.StartsWith("max", StringComparison.Ordinal))
            problem.Maximize(Dot(costs));
        else
            problem.Minimize(Dot(costs));
        return problem;
    }

    private static ExactOptions StartAt(LinearProblem problem, PivotRule rule, params int[] basis) => new()
    {
        Rule = rule,
        BasisHint = [.. Enumerable.Range(1, problem.Variables.Count + problem.Constraints.Count).Select(number => basis.Contains(number) ? BasisStatus.Basic : BasisStatus.AtLower)],
    };

    private static string PivotsOf(LinearProblem problem, ExactOptions options)
    {
        var simplex = new ExactSimplex(problem, options);
        var pivots = new List<string>();
        while (simplex.Advance())
            pivots.Add($"({simplex.LastPivot.Entering + 1},{simplex.LastPivot.Leaving + 1})");
        Proof.Check(problem, simplex.Solve());
        return string.Join(' ', pivots);
    }

    private static void AssertOptimum(LinearProblem problem, string objective, string point) => Assert.All(Enum.GetValues<PivotRule>(), rule =>
    {
        ExactSolution solution = problem.SolveExact(new ExactOptions { Rule = rule });
        Assert.Equal(Rational.Parse(objective), solution.Objective);
        Assert.Equal(Numbers(point), solution.Point);
    });
}
