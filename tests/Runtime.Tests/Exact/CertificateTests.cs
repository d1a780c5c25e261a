using static SimplexGen.Runtime.Tests.Exact.Examples;

namespace SimplexGen.Runtime.Tests.Exact;

public class CertificateTests
{
    [Theory]
    [InlineData("24 14", "1 4", null)]
    [InlineData("24 15", "1 4", "constraint 'x3' at 420, above its upper limit of 400")]
    [InlineData("-1 14", "1 4", "variable 'x1' at -1, below")]
    [InlineData("24 13", "1 4", "objective is 2120, but the multipliers only prove a bound of 2200")]
    [InlineData("24 14", "1 5", "bound of 2650")]
    [InlineData("24 14", "1 3", "on variable 'x2', which has no upper limit")]
    [InlineData("24 14", "-1 9", "on constraint 'x3', which has no lower limit")]
    [InlineData("24", "1 4", "1 values for 2 variables")]
    [InlineData("24 14", "1 4 0", "3 multipliers for 2 constraints")]
    public void AnOptimumIsChecked(string point, string multipliers, string? fault) =>
        AssertFault(Build("max 45 80", "5 20 <= 400", "10 15 <= 450"), Certificate.Optimal(Values(point), Values(multipliers)), fault);

    [Theory]
    [InlineData("-1 1", null)]
    [InlineData("0 0", "no contradiction")]
    [InlineData("-2 1", "no contradiction")]
    [InlineData("1 -1", "no lower limit")]
    [InlineData("-1 3", "no upper limit")]
    [InlineData("-1", "1 multipliers")]
    public void AFarkasCombinationIsChecked(string multipliers, string? fault) =>
        AssertFault(Build("min 0 0", "1 1 <= 1", "1 1 = 2"), Certificate.Infeasible(Values(multipliers)), fault);

    [Theory]
    [InlineData("1 0", "1 1", null)]
    [InlineData("2 0", "1 1", "above its upper limit")]
    [InlineData("1 0", "2 1", "takes constraint 'x3' past")]
    [InlineData("1 0", "-1 1", "takes variable 'x1' past")]
    [InlineData("1 0", "0 1", "does not improve")]
    [InlineData("1 0", "1", "ray has 1 values")]
    public void ARayIsChecked(string point, string ray, string? fault) =>
        AssertFault(Build("max 1 0", "1 -1 <= 1"), Certificate.Unbounded(Values(point), Values(ray)), fault);

    [Fact]
    public void NoForgeryProvesAWrongVerdict()
    {
        var random = new Random(15);
        for (int trial = 0; trial < 1000; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            ExactSolution truth = problem.SolveExact();
            Rational[] Tamper(Rational[] values) => [.. values.Select(value => random.Next(4) == 0 ? value + random.Next(-1, 2) : value)];
            Rational[] point = Tamper(truth.Point), multipliers = Tamper(truth.Multipliers);
            Certificate[] forgeries = [Certificate.Optimal(point, multipliers), Certificate.Infeasible(multipliers), Certificate.Unbounded(point, Tamper(truth.Direction))];
            foreach (Certificate accepted in forgeries.Where(forgery => CertificateChecker.Verify(problem, forgery)))
            {
                Assert.Equal(truth.Status, accepted.Status);
                if (truth.IsOptimal)
                    Assert.Equal(truth.Objective, problem.Objective.Terms.Aggregate(problem.Objective.Constant, (sum, term) => sum + (term.Coefficient * point[term.Variable.Index])));
            }
        }
    }

    private static void AssertFault(LinearProblem problem, Certificate certificate, string? fault)
    {
        Assert.Equal(fault is null, CertificateChecker.Verify(problem, certificate, out string? reason));
        Assert.Contains(fault ?? "", reason ?? "");
    }
}
