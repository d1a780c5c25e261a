namespace SimplexGen.Runtime.Tests.Exact;

public class StartingBasisTests
{
    [Theory]
    [InlineData("x1 x2", "", "singular")]
    [InlineData("x1 x5", "", "infeasible: it puts 'x5' at -2, below its lower bound of 0")]
    [InlineData("x1 y", "", "'y', which is no variable")]
    [InlineData("x4 x4", "", "'x4' twice")]
    [InlineData("x4 x5", "x4", "'x4' twice")]
    [InlineData("x4", "", "2, not 1")]
    [InlineData("x4 x5", "x1", "it has none")]
    public void ABadStartIsRefused(string basis, string atUpper, string message)
    {
        LinearProblem problem = Examples.Build("max 1 1 1", "1 2 0 <= 4", "2 4 1 <= 6");
        var options = new ExactOptions { StartingBasis = basis.Split(' '), StartingAtUpper = atUpper.Split(' ', StringSplitOptions.RemoveEmptyEntries) };

        Assert.Contains(message, Assert.Throws<ArgumentException>(() => problem.SolveExact(options)).Message);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => problem.Trace(options)).Message);
    }

    [Fact]
    public void ASlackIsToldFromAVariableOfTheSameName()
    {
        var problem = new LinearProblem();
        problem.AddConstraint("x", problem.AddVariable("x") <= 3);

        Assert.Equal(3, problem.SolveExact(new ExactOptions { StartingBasis = ["x"] })["x"]);
        Assert.Equal(0, problem.SolveExact(new ExactOptions { StartingBasis = ["slack(x)"] })["x"]);
    }

    [Fact]
    public void ASolveCanStartFromAnyFeasibleStepOfATrace()
    {
        var random = new Random(13);
        for (int trial = 0; trial < 300; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            foreach (TraceStep step in problem.Trace().Where(step => step.Phase == 2))
            {
                string[] atUpper = [.. step.Tableau.Columns.Where(column => !column.IsBasic && column.Value == column.Upper).Select(column => column.Name)];
                TraceStep start = problem.Trace(new ExactOptions { StartingBasis = step.Basis, StartingAtUpper = atUpper }).First();
                Assert.Equal(step.Basis, start.Basis);
                Assert.Equal(step.Vertex, start.Vertex);
            }
        }
    }
}
