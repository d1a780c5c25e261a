using SimplexGen.Runtime.Tests.Exact;

namespace SimplexGen.Runtime.Tests.Problems;

public class DualTests
{
    [Fact]
    public void TheDualHasTheSameOptimumAndSoDoesItsDual()
    {
        var random = new Random(17);
        for (int trial = 0; trial < 1000; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            ExactSolution primal = problem.SolveExact(), dual = problem.Dual().SolveExact(), again = problem.Dual().Dual().SolveExact();

            Assert.Equal(primal.Status, again.Status);
            Assert.Equal(primal.IsOptimal, dual.IsOptimal);
            if (primal.IsOptimal)
                Assert.Equal((primal.Objective, primal.Objective), (dual.Objective, again.Objective));
            if (primal.Status == SolveStatus.Unbounded)
                Assert.Equal(SolveStatus.Infeasible, dual.Status);
        }
    }

    [Fact]
    public void TheDualsVariablesAreThePricesByName()
    {
        var problem = new LinearProblem("shop");
        Variable chairs = problem.AddVariable("Chairs"), tables = problem.AddVariable("Tables", 0, 18);
        problem.AddConstraint("upper(Tables)", (5 * chairs) + (20 * tables) <= 400);
        problem.AddConstraint("Labour", 100, (10 * chairs) + (15 * tables), 450);
        problem.Maximize((45 * chairs) + (80 * tables) + 7);

        LinearProblem dual = problem.Dual();
        ExactSolution solution = dual.SolveExact();

        Assert.Equal(["upper(Tables)", "lower(Labour)", "upper(Labour)", "upper(Tables)'"], dual.Variables.Select(variable => variable.Name));
        Assert.Equal(Examples.Values("1 0 4 0"), dual.Variables.Select(variable => solution[variable]));
        Assert.Equal((2207, 24, 14), (solution.Objective, solution.ShadowPrice("Chairs"), solution.ShadowPrice("Tables")));
    }
}
