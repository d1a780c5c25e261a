namespace SimplexGen.Runtime.Tests.Exact;

public class CustomRuleTests
{
    [Theory]
    [InlineData(PivotRule.Bland)]
    [InlineData(PivotRule.Dantzig)]
    [InlineData(PivotRule.GreatestIncrement)]
    public void ARuleWrittenOutsideFollowsTheSamePathAsTheBuiltInOne(PivotRule builtIn)
    {
        var rule = new Rule(candidates => builtIn switch
        {
            PivotRule.Bland => candidates[0],
            PivotRule.Dantzig => candidates.MaxBy(candidate => Rational.Abs(candidate.ReducedCost))!,
            _ => candidates.FirstOrDefault(candidate => candidate.GetStepLength() is null)
                ?? candidates.MaxBy(candidate => Rational.Abs(candidate.ReducedCost) * candidate.GetStepLength())!,
        });
        var random = new Random(14);
        for (int trial = 0; trial < 300; trial++)
        {
            LinearProblem problem = trial == 0 ? Examples.Beale() : RandomProblems.Mixed(random);
            var method = (PhaseOneMethod)(trial % 4);
            Assert.Equal(
                Examples.PivotsIn(problem.Trace(new ExactOptions { PhaseOne = method, Rule = builtIn })),
                Examples.PivotsIn(problem.Trace(new ExactOptions { PhaseOne = method, CustomRule = rule })));
        }
    }

    [Fact]
    public void ARuleSeesNamesAndSignsAsTheTraceShowsThem()
    {
        List<string> offers = [];
        var rule = new Rule(candidates =>
        {
            offers.Add(string.Join(", ", candidates.Select(candidate => $"{candidate.Name} {candidate.ReducedCost} {candidate.GetStepLength()}")));
            return candidates[0];
        });

        Examples.KleeMinty(2).SolveExact(new ExactOptions { CustomRule = rule });

        Assert.Equal(["x1 10 1, x2 1 100", "x2 1 80", "x3 10 1"], offers);
    }

    [Fact]
    public void ACandidateIsOnlyGoodForItsOwnChoice()
    {
        EnteringCandidate? kept = null;

        Assert.Throws<InvalidOperationException>(() => Examples.Beale().SolveExact(new ExactOptions { CustomRule = new Rule(_ => null!) }));
        Assert.Throws<InvalidOperationException>(() => Examples.Beale().SolveExact(new ExactOptions { CustomRule = new Rule(candidates => kept ??= candidates[0]) }));
        Assert.Throws<InvalidOperationException>(() => kept!.GetStepLength());
    }

    private sealed class Rule(Func<IReadOnlyList<EnteringCandidate>, EnteringCandidate> choose) : IEnteringRule
    {
        public EnteringCandidate Choose(IReadOnlyList<EnteringCandidate> candidates) => choose(candidates);
    }
}
