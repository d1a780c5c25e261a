using static SimplexGen.Runtime.Tests.Exact.Examples;

namespace SimplexGen.Runtime.Tests.Exact;

public class PhaseOneTests
{
    public static TheoryData<PhaseOneMethod> Methods => [.. Enum.GetValues<PhaseOneMethod>()];

    public static TheoryData<PhaseOneMethod> AuxiliaryMethods => [PhaseOneMethod.ArtificialPerRow, PhaseOneMethod.SingleArtificial, PhaseOneMethod.Homogenization];

    [Theory]
    [MemberData(nameof(Methods))]
    public void EveryRuleGivesTheSameCertifiedVerdict(PhaseOneMethod method)
    {
        var random = new Random(11);
        for (int trial = 0; trial < 400; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            ExactSolution expected = problem.SolveExact();
            foreach (PivotRule rule in Enum.GetValues<PivotRule>())
            {
                foreach (LeavingRule leavingRule in Enum.GetValues<LeavingRule>())
                {
                    bool cannotCycle = leavingRule == LeavingRule.Lexicographic || rule == PivotRule.Bland;
                    ExactSolution solution = problem.SolveExact(new ExactOptions { PhaseOne = method, Rule = rule, LeavingRule = leavingRule, StallProtection = !cannotCycle });
                    Assert.Equal(expected.Status, solution.Status);
                    Assert.True(!expected.IsOptimal || expected.Objective == solution.Objective);
                    Assert.True(CertificateChecker.Verify(problem, solution.Certificate, out string? reason), reason);
                    Proof.Check(problem, solution);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(AuxiliaryMethods))]
    public void DroppedRowsAreImpliedByTheOthers(PhaseOneMethod method)
    {
        var random = new Random(12);
        int dropped = 0;
        for (int trial = 0; trial < 1000; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            IReadOnlyList<Constraint> redundant = problem.SolveExact(new ExactOptions { PhaseOne = method }).RedundantConstraints;
            var rest = new LinearProblem();
            foreach (Variable variable in problem.Variables)
                rest.AddVariable(variable.Name, variable.Lower, variable.Upper);
            LinearExpression Copy(Constraint row) => LinearExpression.Sum(row.Terms.Select(term => term.Coefficient * rest.Variables[term.Variable.Index]));
            foreach (Constraint row in problem.Constraints.Except(redundant))
                rest.AddConstraint(row.Name, row.Lower, Copy(row), row.Upper);

            foreach (Constraint row in redundant)
            {
                rest.Minimize(Copy(row));
                Assert.Equal(row.Lower, rest.SolveExact().Objective);
                rest.Maximize(Copy(row));
                Assert.Equal(row.Upper, rest.SolveExact().Objective);
                dropped++;
            }
        }

        Assert.InRange(dropped, 50, 1000);
    }

    [Fact]
    public void ArtificialsCarryBothCostRows()
    {
        TraceStep first = Build("min 1 1 1 1 1", TwoPhaseRows).Trace(new ExactOptions { PhaseOne = PhaseOneMethod.ArtificialPerRow }).First();

        Assert.Equal(["a(x6)", "a(x7)", "a(x8)"], first.Basis);
        Assert.Equal(8, first.Tableau.PhaseOneRow!.Value);
        Assert.Equal(Values("-10 -8 -3 -1 -1 0 0 0"), first.Tableau.PhaseOneRow.Coefficients);
        Assert.Equal(Values("1 1 1 1 1 0 0 0"), first.Tableau.ObjectiveRow.Coefficients);
    }

    [Theory]
    [MemberData(nameof(AuxiliaryMethods))]
    public void TheSumOfTwoRowsIsDropped(PhaseOneMethod method)
    {
        TraceStep[] steps = [.. Build("min 1 1 1 1 1", [.. TwoPhaseRows, "8 3 2 1 0 = 4"]).Trace(new ExactOptions { PhaseOne = method })];
        ExactSolution solution = steps[^1].Solution!;

        Assert.Equal(new Rational(9, 2), solution.Objective);
        Assert.Equal(Values("0 1/2 0 5/2 3/2"), steps[^1].Vertex);
        Assert.NotEqual("x8", Assert.Single(solution.RedundantConstraints).Name);
        Assert.Equal(solution.RedundantConstraints, steps.Single(step => step.Kind == StepKind.EndOfPhaseOne).RedundantConstraints);
        Assert.All(steps, step => Assert.Equal(step.Phase == 1 ? 4 : 3, step.Basis.Count));
    }

    [Fact]
    public void AnArtificialLeftAtZeroIsDrivenOut()
    {
        TraceStep[] steps = [.. Build("max 1 1", "-1 -1 = 0").Trace(new ExactOptions { PhaseOne = PhaseOneMethod.ArtificialPerRow })];

        Assert.Equal((StepKind.DriveOut, "x1", "a(x3)"), (steps[0].Kind, steps[0].Entering, steps[0].Leaving));
        Assert.Empty(steps[^1].Solution!.RedundantConstraints);
    }

    [Fact]
    public void OneArtificialHasTheLimitsAsItsColumnAndGoesFromOneToZero()
    {
        TraceStep[] steps = [.. Build("min 1 1 1 1 1", TwoPhaseRows).Trace(new ExactOptions { PhaseOne = PhaseOneMethod.SingleArtificial })];

        Assert.Equal("v", Assert.Single(steps[0].Tableau.Columns, column => column.IsArtificial).Name);
        Assert.Equal(Values("1 3 4"), steps[0].Tableau.Rows.Select(row => row.Coefficients[5]));
        Assert.Equal(Values("0 0 0 0 0"), steps[0].Vertex);
        Assert.Equal(1, steps[0].Tableau.PhaseOneRow!.Value);
        Assert.Equal(0, steps.Last(step => step.Phase == 1).Tableau.PhaseOneRow!.Value);
    }

    [Theory]
    [InlineData(0, 0, SolveStatus.Infeasible)]
    [InlineData(2, 1, SolveStatus.Optimal)]
    public void HomogenizationReachesOneJustWhenFeasible(int most, int reached, SolveStatus status)
    {
        var problem = new LinearProblem();
        LinearExpression sum = problem.AddFreeVariable("x") + problem.AddFreeVariable("z");
        problem.AddConstraint(sum >= 1);
        problem.AddConstraint(sum <= most);

        TraceStep[] steps = [.. problem.Trace(new ExactOptions { PhaseOne = PhaseOneMethod.Homogenization })];

        // One direction is a line, so only one of the two free variables becomes basic.
        Assert.Equal("x", Assert.Single(steps, step => step.Kind == StepKind.ColumnReduction).Entering);
        Assert.Equal("z'", Assert.Single(steps[0].Tableau.Columns, column => column.IsArtificial).Name);
        Assert.Equal(reached, steps.Last(step => step.Phase == 1).Tableau.PhaseOneRow!.Value);
        Assert.Equal(status, steps[^1].Solution!.Status);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void LimitsHoldAcrossThePhases(PhaseOneMethod method)
    {
        LinearProblem problem = Build("max 1 2 3 4 5", TwoPhaseRows);
        int needed = problem.SolveExact(new ExactOptions { PhaseOne = method }).Pivots;
        for (int limit = 0; limit <= needed; limit++)
        {
            ExactSolution solution = problem.SolveExact(new ExactOptions { PhaseOne = method, MaxPivots = limit });
            Assert.Equal((limit < needed ? SolveStatus.PivotLimit : SolveStatus.Optimal, limit), (solution.Status, solution.Pivots));
        }

        for (int lastStep = 0; lastStep < needed; lastStep++)
        {
            using var source = new CancellationTokenSource();
            if (lastStep == 0)
                source.Cancel();
            ExactSolution? solution = null;
            foreach (TraceStep step in problem.Trace(new ExactOptions { PhaseOne = method, CancellationToken = source.Token }))
            {
                solution = step.Solution;
                if (step.Number == lastStep)
                    source.Cancel();
            }

            Assert.Equal(SolveStatus.Cancelled, solution!.Status);
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => new ExactOptions { PhaseOne = (PhaseOneMethod)9 });
    }
}
