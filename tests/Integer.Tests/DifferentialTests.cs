namespace SimplexGen.Integer.Tests;

/// <summary>Seeded random problems, on both engines and in exact arithmetic, against brute force.</summary>
public class DifferentialTests
{
    [Fact]
    public void RandomProblemsAreNeverWrong()
    {
        LinearProblem[] problems = [.. Enumerable.Range(0, 2500 * Soak.Factor).Select(static seed => RandomIntegerProblems.Draw(new Random(seed)))];
        Assert.Empty(problems.SelectMany(static (problem, seed) => BruteForce.Faults(problem).Select(fault => $"Seed {seed}: {fault}")));
        Assert.Equal(3, problems.Take(500).DistinctBy(static problem => problem.Solve().Status).Count());
    }

    /// <summary>With many flows, the tableau is wide enough for the widest vectors.</summary>
    [Theory]
    [InlineData(500, 0)]
    [InlineData(60, 30)]
    public void LargerProblemsAgreeWithTheExactSearch(int count, int moreFlows) => Assert.Empty(Enumerable.Range(0, count * Soak.Factor).SelectMany(seed =>
    {
        LinearProblem problem = RandomIntegerProblems.DrawLarger(new Random(seed), moreFlows);
        ExactSolution exact = problem.SolveExact();
        return BruteForce.Faults(problem, exact.Status, exact.IsOptimal ? exact.Objective : 0).Select(fault => $"Seed {seed}: {fault}");
    }));

    [Theory]
    [InlineData(41205)] // A flow of 1 needs a billionth of its switch.
    [InlineData(84732)]
    [InlineData(170572)] // Probing gives a column by a binary, with a constant that is only rounding.
    public void PresolveKeepsPointsThatRoundingHides(int seed) => Assert.Empty(BruteForce.Faults(RandomIntegerProblems.Draw(new Random(seed))));

    [Fact]
    public void AConflictHasNoPointAndEachPartOfItHasOne()
    {
        int found = 0;
        foreach (LinearProblem problem in Enumerable.Range(0, 1500).Select(static seed => RandomIntegerProblems.Draw(new Random(seed))))
        {
            if (problem.Solve() is not { Status: SolveStatus.Infeasible, Conflict: { IsOfIntegrality: true } conflict })
                continue;

            found++;
            Assert.Equal(SolveStatus.Infeasible, BruteForce.Solve(Within(problem, conflict)).Status);
            Assert.All(conflict, member => Assert.NotEqual(SolveStatus.Infeasible, BruteForce.Solve(Within(problem, conflict.Except([member]))).Status));
        }

        Assert.InRange(found, 20, 500);
    }

    private static LinearProblem Within(LinearProblem problem, IEnumerable<ConflictMember> members) => problem.With((index, lower, upper) =>
    {
        bool Has(bool isLower) => index < problem.Variables.Count || members.Any(member => member.IsLower == isLower && member.Name == problem.Constraints[index - problem.Variables.Count].Name);

        return (Has(isLower: true) ? lower : null, Has(isLower: false) ? upper : null);
    });
}
