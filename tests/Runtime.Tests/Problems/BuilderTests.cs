namespace SimplexGen.Runtime.Tests.Problems;

public class BuilderTests
{
    [Fact]
    public void FamiliesAndSumsBuildAProblem()
    {
        var problem = new LinearProblem();
        Variable[,] ship = problem.AddVariables("Ship", 2, 3, 0, 4);
        LinearExpression Sent(int plant) => LinearExpression.Sum(3, market => ship[plant, market]);
        problem.AddConstraint("c2", Sent(0) <= 5);
        Constraint unnamed = problem.AddConstraint(Sent(1) <= 20);
        problem.Maximize(LinearExpression.Sum(2, Sent));

        Assert.Equal(("Ship[1,2]", "c3"), (ship[1, 2].Name, unnamed.Name));
        Assert.Equal(13, problem.SolveExact().Evaluate(Sent(1) + 1));
    }

    [Fact]
    public void ARefusedFamilyAddsNothing()
    {
        var problem = new LinearProblem();
        problem.AddVariable("x[1]");

        Assert.Throws<ArgumentException>(() => problem.AddVariables("x", 3));
        Assert.Throws<ArgumentException>(() => problem.AddVariables(" ", 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => problem.AddVariables("y", -1));
        Assert.Throws<ArgumentOutOfRangeException>(() => problem.AddVariables("y", -1, -1));
        Assert.Single(problem.Variables);
    }
}
