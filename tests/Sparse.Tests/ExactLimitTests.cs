namespace SimplexGen.Sparse.Tests;

public class ExactLimitTests
{
    [Theory]
    [InlineData(PivotRule.Default)]
    [InlineData(PivotRule.Bland)]
    public void ACancelledExactSolveDoesNotScaleItsRows(PivotRule rule)
    {
        int denominator = 1_000_000_000;
        LinearProblem problem = RandomProblems.Packing(1, 20_000, () => new Rational(1, denominator++), static () => 1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(SolveStatus.Cancelled, problem.SolveExact(new() { Rule = rule, CancellationToken = new(true) }).Status);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void AnExactSolveStopsWithinAStep()
    {
        using var interruption = new CancellationTokenSource();
        ExactSolution solution = RandomProblems.Packing(2, 5, static () => 1, static () => 9).SolveExact(new() { CustomRule = new Interrupter(interruption), CancellationToken = interruption.Token });
        Assert.Equal((SolveStatus.Cancelled, 0), (solution.Status, solution.Pivots));
    }

    [Fact]
    public void AHugeTableauIsRefusedBeforeItIsMade()
    {
        var problem = new LinearProblem();
        foreach (Variable variable in problem.AddVariables("x", 10_001))
            problem.AddConstraint(variable <= 1);
        Assert.Contains("100,000,000 cells", Assert.Throws<InsufficientMemoryException>(() => problem.SolveOnTableau(new() { LimitsSize = true })).Message, StringComparison.Ordinal);
    }

    private sealed class Interrupter(CancellationTokenSource interruption) : IEnteringRule
    {
        public EnteringCandidate Choose(IReadOnlyList<EnteringCandidate> candidates)
        {
            interruption.Cancel();
            return candidates[0];
        }
    }
}
