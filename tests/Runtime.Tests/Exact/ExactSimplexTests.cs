namespace SimplexGen.Runtime.Tests.Exact;

public class ExactSimplexTests
{
    [Fact]
    public void EveryRuleProvesTheSameVerdict()
    {
        var random = new Random(5);
        var statuses = new List<SolveStatus>();
        for (int trial = 0; trial < 1000; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            statuses.Add(problem.SolveExact().Status);
            foreach (PivotRule rule in Enum.GetValues<PivotRule>())
            {
                foreach (LeavingRule leavingRule in Enum.GetValues<LeavingRule>())
                {
                    ExactSolution solution = problem.SolveExact(new ExactOptions { Rule = rule, LeavingRule = leavingRule });
                    Assert.Equal(statuses[^1], solution.Status);
                    Proof.Check(problem, solution);
                }
            }
        }

        Assert.All([SolveStatus.Optimal, SolveStatus.Infeasible, SolveStatus.Unbounded], status => Assert.InRange(statuses.Count(other => other == status), 100, 800));
    }

    [Fact]
    public void AnyHintIsRepairedAndAFinalBasisNeedsNoPivot()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 2000; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            int length = trial % 10 == 0 ? random.Next(20) : problem.Variables.Count + problem.Constraints.Count;
            BasisStatus[] hint = [.. Enumerable.Range(0, length).Select(_ => (BasisStatus)Math.Max(random.Next(-2, 4), 0))];

            ExactSolution repaired = problem.SolveExact(new ExactOptions { BasisHint = hint });
            Proof.Check(problem, repaired);

            ExactSolution again = problem.SolveExact(new ExactOptions { BasisHint = repaired.Basis });
            Assert.Equal((repaired.Status, 0), (again.Status, again.Pivots));
        }
    }

    [Fact]
    public void ANearlyOptimalHintSavesMostPivots()
    {
        static LinearProblem Draw(int seed, double drift)
        {
            Random entries = new(seed), limits = new(seed);
            return RandomProblems.Packing(20, 30, () => entries.Next(1, 100), () => 1 + (drift * limits.NextDouble()));
        }

        int coldPivots = 0, warmPivots = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            LinearProblem problem = Draw(seed, 0.02);
            ExactSolution warm = problem.SolveExact(new ExactOptions { BasisHint = Draw(seed, 0).SolveExact().Basis });
            Proof.Check(problem, warm);
            warmPivots += warm.Pivots;
            coldPivots += problem.SolveExact().Pivots;
        }

        Assert.InRange(warmPivots, 1, coldPivots / 5);
    }

    [Fact]
    public void DenseProblemsWithLongOrManyEntriesAreSolved()
    {
        var random = new Random(7);
        LinearProblem longEntries = RandomProblems.Packing(24, 32, () => 1 + (9 * random.NextDouble()), () => 1);
        LinearProblem manyEntries = RandomProblems.Packing(128, 256, () => random.Next(1, 10), () => random.Next(10, 20));

        Assert.All([longEntries, manyEntries], problem => Proof.Check(problem, problem.SolveExact()));
    }

    [Fact]
    public void AnEmptyProblemIsOptimalAtZero() => Assert.Equal(0, new LinearProblem().SolveExact().Objective);

    [Fact]
    public void LimitsEndTheSolve()
    {
        LinearProblem problem = Examples.KleeMinty(3);

        ExactSolution stopped = problem.SolveExact(new ExactOptions { Rule = PivotRule.Dantzig, MaxPivots = 6 });

        Assert.Equal((SolveStatus.PivotLimit, 6), (stopped.Status, stopped.Pivots));
        Assert.True(problem.SolveExact(new ExactOptions { Rule = PivotRule.Dantzig, MaxPivots = 7 }).IsOptimal);
        Assert.Equal(SolveStatus.Cancelled, problem.SolveExact(new ExactOptions { CancellationToken = new(canceled: true) }).Status);
        Assert.Throws<ArgumentOutOfRangeException>(() => new ExactOptions { MaxPivots = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ExactOptions { Rule = (PivotRule)99 });
    }

    [Fact]
    public void ABudgetIsSharedAndRunsOutAtTheSamePoint()
    {
        LinearProblem problem = Examples.KleeMinty(10);
        var budget = new WorkBudget(200_000);

        ExactSolution first = problem.SolveExact(new ExactOptions { Rule = PivotRule.Dantzig, Budget = budget });
        ExactSolution second = problem.SolveExact(new ExactOptions { Budget = budget });

        Assert.True(budget.IsSpent);
        Assert.Equal(SolveStatus.PivotLimit, first.Status);
        Assert.InRange(first.Pivots, 1, 1022);
        Assert.Equal((SolveStatus.PivotLimit, 0), (second.Status, second.Pivots));
        Assert.Equal(first.Pivots, problem.SolveExact(new ExactOptions { Rule = PivotRule.Dantzig, Budget = new(200_000) }).Pivots);
    }
}
