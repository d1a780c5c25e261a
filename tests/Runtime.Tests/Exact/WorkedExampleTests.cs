using System.Numerics;
using static SimplexGen.Runtime.Tests.Exact.Examples;

namespace SimplexGen.Runtime.Tests.Exact;

/// <summary>Classic cases, pivot for pivot. A pivot is (entering,leaving), with variables numbered from 1 and slacks after them.</summary>
public class WorkedExampleTests
{
    [Fact]
    public void TwoPhases()
    {
        LinearProblem problem = Build("min 1 1 1 1 1", TwoPhaseRows);
        AssertOptimum(problem, "9/2", "0 1/2 0 5/2 3/2");
        AssertOptimum(Build("min 1 1 1 1 1", [.. TwoPhaseRows, "8 3 2 1 0 = 4"]), "9/2", "0 1/2 0 5/2 3/2");

        ExactOptions options = StartAt(PivotRule.GreatestIncrement, 3, 4, 5);
        TraceStep first = problem.Trace(options).First();
        Assert.Equal(6, first.Objective);
        Assert.Equal(Values("-3 -3 0 0 0"), first.Tableau.ObjectiveRow.Coefficients);
        Assert.Equal("(2,3)", PivotsOf(problem, options));
        Assert.Equal(Values("3/2 0 3/2 0 0"), problem.Variables.Select(problem.SolveExact(options).ReducedCost));
    }

    [Theory]
    [InlineData(PivotRule.Bland, LeavingRule.LowestIndex, "(1,5) (2,6) (3,1) (4,2) (1,7) (5,4)")]
    [InlineData(PivotRule.Dantzig, LeavingRule.Lexicographic, "(1,6) (3,7)")]
    [InlineData(PivotRule.GreatestIncrement, LeavingRule.LowestIndex, "(3,7) (1,6)")]
    [InlineData(PivotRule.SteepestEdge, LeavingRule.LowestIndex, "(1,5) (3,6) (5,7)")]
    public void BealesCycleIsAvoided(PivotRule rule, LeavingRule leavingRule, string pivots) =>
        Assert.Equal(pivots, PivotsOf(Beale(), new ExactOptions { Rule = rule, LeavingRule = leavingRule, StallProtection = false }));

    [Fact]
    public void BealesCycleIsReportedWithoutProtection()
    {
        var options = new ExactOptions { Rule = PivotRule.Dantzig, StallProtection = false };
        TraceStep[] steps = [.. Beale().Trace(options)];
        ExactSolution solution = Beale().SolveExact(options);

        Assert.Equal("(1,5) (2,6) (3,1) (4,2) (5,3) (6,4)", PivotsIn(steps));
        Assert.Equal(steps[0].Basis, steps[^1].Basis);
        Assert.Equal((SolveStatus.Cycling, 6), (solution.Status, solution.Pivots));
        Assert.Equal(steps[..^1].Select(step => new CyclePivot(step.Entering!, step.Leaving!)), solution.Cycle);
        Assert.Throws<InvalidOperationException>(() => solution.Certificate);
    }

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
        ExactOptions options = StartAt(PivotRule.Dantzig, 2, 6);
        TraceStep[] steps = [.. problem.Trace(options)];
        ExactSolution solution = steps[^1].Solution!;

        Assert.Equal("(1,6) (5,2)", PivotsOf(problem, options));
        Assert.Equal(Values("4 25/3 67/5"), steps.Select(step => step.Objective));
        Assert.Contains("- objective = 67/5 - 38/5 x2 - 3/10 x3 - 43/5 x4 - 83/5 x6\n", steps[^1].ToString(TraceLayout.Dictionary, TraceFormat.Markdown));
        Assert.Equal(Values("4/5 67/5"), problem.Dual().SolveExact().Point);
        Assert.Equal(Values("0 -38/5 -3/10 -43/5 0 -83/5"), problem.Variables.Select(solution.ReducedCost));
        Assert.Equal(Values("4/5 67/5"), problem.Constraints.Select(solution.ShadowPrice));
        AssertOptimum(problem, "67/5", "3/5 0 0 0 2/5 0");
    }

    [Fact]
    public void ADegeneratePivot()
    {
        LinearProblem problem = Build("max 1 1 4", "1 0 4 <= 4", "0 1 4 <= 4");
        Assert.Equal("(3,4) (2,5) (1,3)", PivotsOf(problem, new ExactOptions { Rule = PivotRule.Dantzig }));
        Assert.Equal([false, true, false, false], problem.Trace(new ExactOptions { Rule = PivotRule.Dantzig }).Select(step => step.IsDegenerate));
        AssertOptimum(problem, "8", "4 4 0");
    }

    [Theory]
    [InlineData("max 0 0 0 1 0 0", "7 0 5 0 0 0", "0 1 0 1 0 0", null)]
    [InlineData("max 0 0 0 0 1 0", "0 7/2 5 0 7/2 0", "0 0 0 0 0 0", "7/2")]
    [InlineData("max 0 0 0 0 0 1", "7 0 5 0 0 0", "0 0 0 0 0 0", "0")]
    public void ThreeKindsOfStep(string objective, string point, string ray, string? length)
    {
        LinearProblem problem = Build(objective, "1 1 0 -1 1 1 = 7", "0 1 0 -1 -1 1 = 0", "0 0 1 0 0 1 = 5");
        ExactOptions options = StartAt(PivotRule.Dantzig, 1, 2, 3);
        options.MaxPivots = 1;

        ExactSolution solution = problem.SolveExact(options);

        Assert.Equal(Values(point), solution.Point);
        Assert.Equal(Values(ray), solution.Direction);
        TraceStep first = problem.Trace(options).First();
        Assert.Equal(Values("7 0 5 0 0 0"), first.Vertex);
        Assert.Equal(length, first.StepLength?.ToString());
        Assert.Equal(1, first.Direction[problem.GetVariable(first.Entering!).Index]);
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

    private static ExactOptions StartAt(PivotRule rule, params int[] basis) => new() { Rule = rule, StartingBasis = [.. basis.Select(number => $"x{number}")] };

    private static string PivotsOf(LinearProblem problem, ExactOptions options)
    {
        TraceStep[] steps = [.. problem.Trace(options)];
        Proof.Check(problem, steps[^1].Solution!);
        return PivotsIn(steps);
    }

    private static void AssertOptimum(LinearProblem problem, string objective, string point) => Assert.All(Enum.GetValues<PivotRule>(), rule =>
    {
        ExactSolution solution = problem.SolveExact(new ExactOptions { Rule = rule });
        Assert.Equal(Rational.Parse(objective), solution.Objective);
        Assert.Equal(Values(point), solution.Point);
    });
}
