using Xunit.Abstractions;

namespace SimplexGen.Sparse.Tests;

/// <summary>Seeded random problems, against the exact tableau and the certificate checker.</summary>
public class DifferentialTests(ITestOutputHelper output)
{
    [Fact]
    public void SmallProblemsOfEveryKindAreNeverWrong() => Compare(6000, RandomProblems.Mixed);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(7)]
    public void LargerProblemsAreNeverWrong(int orders) => Compare(150, random => RandomProblems.Sparse(random, orders));

    [Theory]
    [InlineData(70)]
    [InlineData(320)]
    public void ExtremeExponentsGiveNoWrongStatus(int most)
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            (var random, var problem) = (new Random(seed), new LinearProblem());
            Rational Number() => random.Next(-4, 5) * Rational.Parse($"1e{random.Next(2) * random.Next(-most, most)}");
            Variable[] variables = [problem.AddVariable("x"), problem.AddFreeVariable("y"), problem.AddVariable("z")];
            LinearExpression Sum() => LinearExpression.Of(variables.Select(variable => new Term(variable, random.Next(2) * Number())));
            for (int rows = random.Next(4); rows > 0; rows--)
                problem.AddConstraint(random.Next(3) == 0 ? Sum() == Number() : Sum() <= Number());
            problem.Minimize(Sum());

            ExactSolution exact = problem.SolveExact();
            bool overflows = exact.IsOptimal && variables.Select(variable => exact[variable]).Concat(problem.Constraints.Select(exact.Activity)).Append(exact.Objective)
                .Any(static value => double.IsInfinity(value.ToDouble()));
            foreach (LinearSolution solution in OnBothEngines(problem))
            {
                Assert.True(solution.Status == exact.Status || (overflows && solution.Status == SolveStatus.InvalidData), $"Seed {seed}: {solution.Status}, but exactly {exact.Status}");
                Assert.True(!solution.IsOptimal || double.IsFinite(solution.Objective), $"Seed {seed}: {solution}");
                Assert.NotEmpty(solution.Explain());
            }
        }
    }

    [Fact]
    public void AnyBasisIsRepairedToAProof()
    {
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            LinearProblem problem = RandomProblems.Mixed(random);
            BasisStatus[] basis = [.. problem.Variables.Select(_ => (BasisStatus)random.Next(1, 4)), .. problem.Constraints.Select(static _ => BasisStatus.Basic)];
            random.Shuffle(basis);
            ExactSolution repaired = BasisRepair.Solve(problem, new ExactOptions { BasisHint = basis }, 0, null);
            Assert.True(CertificateChecker.Verify(problem, repaired.Certificate, out string? reason), $"Seed {seed}: {reason}");
        }
    }

    [Fact]
    public void AConflictIsInfeasibleAndNoPartOfItIs()
    {
        int found = 0;
        for (int seed = 0; seed < 1000; seed++)
        {
            LinearProblem problem = RandomProblems.Mixed(new Random(seed));
            if (OnBothEngines(problem)[seed % 2] is not { Status: SolveStatus.Infeasible, Conflict: var conflict })
                continue;

            found++;
            Assert.Equal(SolveStatus.Infeasible, Conflicts.AsProblem(problem, conflict).SolveExact().Status);
            Assert.All(conflict, member => Assert.True(Conflicts.AsProblem(problem, conflict.Except([member])).SolveExact().IsOptimal));
        }

        Assert.InRange(found, 100, 900);
    }

    [Fact]
    public void PricesAndRangesAreThoseOfTheExactSolver()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            LinearProblem problem = RandomProblems.Packing(6, 9, () => random.Next(1, 1000) / 8.0, () => random.Next(500, 9000));
            (LinearSolution rounded, ExactSolution exact) = (OnBothEngines(problem)[trial % 2], problem.SolveExact());
            static void AssertNear(Rational? expected, double actual) => Assert.True(expected?.ToDouble() is { } value ? Math.Abs(value - actual) <= 1e-9 * (1 + Math.Abs(value)) : double.IsInfinity(actual));
            foreach (Variable variable in problem.Variables)
            {
                AssertNear(exact.ReducedCost(variable), rounded.ReducedCost(variable));
                AssertNear(exact.Analyze(variable).CostRange.Lower, rounded.CostRange(variable).Lower);
                AssertNear(exact.Analyze(variable).CostRange.Upper, rounded.CostRange(variable).Upper);
            }

            foreach (Constraint row in problem.Constraints)
            {
                AssertNear(exact.ShadowPrice(row), rounded.ShadowPrice(row));
                AssertNear(exact.Analyze(row).LimitRange.Lower, rounded.LimitRange(row).Lower);
                AssertNear(exact.Analyze(row).LimitRange.Upper, rounded.LimitRange(row).Upper);
            }
        }
    }

    private static LinearSolution[] OnBothEngines(LinearProblem problem) => Array.ConvertAll(Engines.Both, engine => Engines.On(engine, () => problem.Solve()));

    private static double SizeOf(IEnumerable<Term> terms, LinearSolution solution) => terms.Sum(term => Math.Abs(term.Coefficient.ToDouble() * solution[term.Variable]));

    /// <summary>A problem that misses feasibility by rounding alone may be solved, so then only the point is judged.</summary>
    private static string? FaultOf(LinearProblem problem, LinearSolution solution, ExactSolution exact)
    {
        if (!solution.IsOptimal)
            return solution.Status == exact.Status ? null : $"{solution.Status}, but exactly {exact.Status}";
        if (exact.Status == SolveStatus.Unbounded)
            return "Optimal, but exactly Unbounded";

        foreach (Constraint row in problem.Constraints)
        {
            double activity = row.Terms.Sum(term => term.Coefficient.ToDouble() * solution[term.Variable]), room = 1e-8 * SizeOf(row.Terms, solution);
            if (activity < row.Lower?.ToDouble() - room || activity > row.Upper?.ToDouble() + room)
                return $"{row} is violated";
        }

        double size = SizeOf(problem.Objective.Terms, solution) + Math.Abs(problem.Objective.Constant.ToDouble()) + problem.Constraints.Sum(row => Math.Abs(solution.ShadowPrice(row)) * SizeOf(row.Terms, solution));

        // Each row may be off by 1e-9 of its size, which moves the true optimum by that times its exact price.
        size += exact.IsOptimal ? 1e-2 * problem.Constraints.Sum(row => Math.Abs(exact.ShadowPrice(row).ToDouble()) * SizeOf(row.Terms, solution)) : 0;
        return !exact.IsOptimal || Math.Abs(solution.Objective - exact.Objective.ToDouble()) <= 1e-7 * size ? null : $"{solution.Objective}, but exactly {exact.Objective.ToDouble()}";
    }

    private void Compare(int count, Func<Random, LinearProblem> draw)
    {
        (List<string> faults, List<LinearSolution> solutions) = ([], []);
        for (int seed = 0; seed < count; seed++)
        {
            LinearProblem problem = draw(new Random(seed));
            (LinearSolution[] both, ExactSolution exact) = (OnBothEngines(problem), problem.SolveExact());
            Assert.True(CertificateChecker.Verify(problem, exact.Certificate, out string? reason), $"Seed {seed}: {reason}");
            faults.AddRange(both.Select(solution => FaultOf(problem, solution, exact)).OfType<string>().Select(fault => $"Seed {seed}: {fault}"));
            solutions.AddRange(both);
        }

        output.WriteLine(string.Join(", ", solutions.CountBy(static solution => (solution.Status, solution.UsedFallback))));
        Assert.Empty(faults);
        Assert.Equal(3, solutions.DistinctBy(static solution => solution.Status).Count());
    }
}
