namespace SimplexGen.Integer.Tests;

/// <summary>Sums of money that miss their limit by one unit, and times that are far from zero. A cut that rounding has moved by a hair loses the optimum there.</summary>
public class LargeNumberTests
{
    private const int Jobs = 5;

    [Fact]
    public void KnapsacksThatMissByOneUnit() => Seeds.AssertRight(1500, static random =>
    {
        (LinearProblem problem, long best) = NearMiss(random);
        return BruteForce.Faults(problem, best < 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, best);
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ALateClockChangesNoSchedule(bool hasWholeTimes) => Seeds.AssertRight(150, random =>
    {
        (int seed, long clock) = (random.Next(), LargeNumber(random, 5, hasWholeTimes ? 13 : 8));
        LinearSolution early = Schedule(new Random(seed), 0, hasWholeTimes).Solve();
        return BruteForce.Faults(Schedule(new Random(seed), clock, hasWholeTimes), early.Status, early.IsOptimal ? (long)Math.Round(early.Objective) : 0, mostError: 0.5);
    });

    /// <summary>With no bound near the times, nothing measures them from there, and the relaxation's values round by more than an integer may.</summary>
    [Fact]
    public void ALateClockThatNoBoundShows() => Seeds.AssertRight(100, static random =>
    {
        (int seed, long clock) = (random.Next(), LargeNumber(random, 7, 11));
        LinearSolution early = Schedule(new Random(seed), 0, hasWholeTimes: true).Solve();
        return BruteForce.Faults(Unanchored(Schedule(new Random(seed), clock, hasWholeTimes: true), clock), early.Status, early.IsOptimal ? (long)early.Objective : 0, mostError: 0.5);
    });

    [Fact]
    public void ShiftedIntegersChangeNoOptimum() => Seeds.AssertRight(300, static random =>
    {
        LinearProblem problem = RandomIntegerProblems.DrawLarger(random);
        ExactSolution exact = problem.SolveExact();
        return BruteForce.Faults(Shifted(problem, random), exact.Status, exact.IsOptimal ? exact.Objective : 0, mostError: 1e-3);
    });

    [Fact]
    public void RowsThatAreNearlyMultiplesOfSmallOnes() => Seeds.AssertRight(300, static random =>
    {
        LinearProblem problem = Magnified(RandomIntegerProblems.DrawLarger(random), random);
        ExactSolution exact = problem.SolveExact();
        return BruteForce.Faults(problem, exact.Status, exact.IsOptimal ? exact.Objective : 0);
    });

    [Fact]
    public void CountsThatAreLargeWithinWideBounds() => Seeds.AssertRight(300, static random =>
    {
        LinearProblem problem = LargeCounts(random);
        ExactSolution exact = problem.SolveExact(new ExactOptions { MaxNodes = 2000 });
        return exact.IsOptimal ? BruteForce.Faults(problem, exact.Status, exact.Objective, mostError: 0.5) : [];
    });

    [Theory]
    [InlineData(72, 11_694_138, 0, new long[] { 7_736_721, 3_957_418, 7_792_743 }, new long[] { 72, 10, 58 })]
    [InlineData(122, 22_646_706, 121, new long[] { 8_425_217, 9_800_960, 7_082_875, 5_762_872, 7_358_020 }, new long[] { 36, 68, 37, 44, 41 })]
    public void ACutKeepsAPointThatLiesOnIt(long best, long budget, long target, long[] costs, long[] values) =>
        Assert.Empty(BruteForce.Faults(Knapsack([costs], [budget], values, target), SolveStatus.Optimal, best));

    private static long LargeNumber(Random random, int leastDigits, int mostDigits) => (long)Math.Pow(10, leastDigits + ((mostDigits - leastDigits) * random.NextDouble()));

    /// <summary>With the best value, or -1 if nothing fits.</summary>
    private static (LinearProblem, long) NearMiss(Random random)
    {
        (int items, long most) = (random.Next(3, 10), LargeNumber(random, 5, 12));
        static long Total(long[] amounts, int subset) => amounts.Where((_, item) => ((subset >> item) & 1) == 1).Sum();
        long[] Amounts(long least, long largest) => [.. Enumerable.Range(0, items).Select(_ => random.NextInt64(least, largest))];

        long[][] costs = [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => Amounts(most / 5, most))];
        long[] budgets = [.. costs.Select(row => Total(row, random.Next(1, 1 << items)) - random.Next(3))], values = Amounts(1, random.Next(4) == 0 ? 100_000 : 100);
        long best = Enumerable.Range(1, (1 << items) - 1).Where(subset => costs.Zip(budgets).All(row => Total(row.First, subset) <= row.Second)).Select(subset => Total(values, subset)).Append(-1).Max();
        long target = random.Next(2) * (best - random.Next(2));
        return (Knapsack(costs, budgets, values, target), best);
    }

    private static LinearProblem Knapsack(long[][] costs, long[] budgets, long[] values, long target)
    {
        var problem = new LinearProblem();
        Variable[] taken = [.. values.Select((_, item) => problem.AddBinaryVariable($"b{item}"))];
        LinearExpression Total(IEnumerable<long> amounts) => LinearExpression.Of(taken.Zip(amounts, static (variable, amount) => new Term(variable, amount)));

        foreach ((long[] row, long budget) in costs.Zip(budgets))
            problem.AddConstraint(Total(row) <= budget);
        problem.AddConstraint(Total(values.Select(static _ => 1L)) >= 1);
        problem.AddConstraint(Total(values) >= target);
        problem.Maximize(Total(values));
        return problem;
    }

    /// <summary>Jobs on one machine, each within its own window, with the least total wait.</summary>
    private static LinearProblem Schedule(Random random, long clock, bool hasWholeTimes)
    {
        var problem = new LinearProblem();
        (Variable Start, int Length)[] jobs = [.. Enumerable.Range(0, Jobs).Select(job =>
        {
            (long release, int window) = (clock + random.Next(7200), random.Next(9000));
            Variable start = hasWholeTimes ? problem.AddIntegerVariable($"s{job}", release, release + window) : problem.AddVariable($"s{job}", release, release + window);
            return (start, random.Next(1, 3600));
        })];
        foreach ((int first, int second) in Enumerable.Range(0, Jobs).SelectMany(static first => Enumerable.Range(0, first).Select(second => (first, second))))
        {
            Variable isFirst = problem.AddBinaryVariable($"o{first}{second}");
            problem.AddConstraint(jobs[first].Start + jobs[first].Length <= jobs[second].Start + (20_000 * (1 - isFirst)));
            problem.AddConstraint(jobs[second].Start + jobs[second].Length <= jobs[first].Start + (20_000 * isFirst));
        }

        problem.Minimize(jobs.Aggregate((LinearExpression)0, static (wait, job) => wait + job.Start - job.Start.Lower!.Value));
        return problem;
    }

    /// <summary>The lower bound of each time becomes two rows, which imply it only together.</summary>
    private static LinearProblem Unanchored(LinearProblem schedule, long clock)
    {
        LinearProblem problem = schedule.With((index, lower, upper) => (index < Jobs ? 0 : lower, upper));
        Variable drift = problem.AddVariable("drift", -clock, clock);
        foreach (Variable start in schedule.Variables.Take(Jobs))
        {
            problem.AddConstraint(problem.Variables[start.Index] + drift >= start.Lower!.Value);
            problem.AddConstraint(problem.Variables[start.Index] - drift >= start.Lower!.Value);
        }

        return problem;
    }

    /// <summary>Each inequality of integers is multiplied by a large number, and its numbers are then moved by a unit or two.</summary>
    private static LinearProblem Magnified(LinearProblem problem, Random random)
    {
        var magnified = new LinearProblem();
        Variable[] own = [.. problem.Variables.Select(variable => variable.IsInteger
            ? magnified.AddIntegerVariable(variable.Name, variable.Lower, variable.Upper)
            : magnified.AddVariable(variable.Name, variable.Lower, variable.Upper))];
        LinearExpression Sum(IEnumerable<Term> terms, Func<Rational, Rational> change) => LinearExpression.Of(terms.Select(term => new Term(own[term.Variable.Index], change(term.Coefficient))));

        foreach (Constraint row in problem.Constraints)
        {
            long factor = 1000 * LargeNumber(random, 2, 7);
            Rational Change(Rational number) => row.Lower != row.Upper && row.Terms.All(static term => term.Variable.IsInteger) ? (number * factor) + random.Next(-2, 3) : number;

            LinearExpression sum = Sum(row.Terms, Change);
            magnified.AddConstraint(row.Lower is not { } lower ? sum <= Change(row.Upper!.Value) : row.Upper is null ? sum >= Change(lower) : sum == lower);
        }

        magnified.Minimize(Sum(problem.Objective.Terms, static cost => cost));
        return magnified;
    }

    private static LinearProblem LargeCounts(Random random)
    {
        var problem = new LinearProblem();
        long stock = LargeNumber(random, 5, 10);
        Variable[] counts = [.. Enumerable.Range(0, random.Next(2, 6)).Select(index => problem.AddIntegerVariable($"n{index}"))];
        LinearExpression Sum() => LinearExpression.Of(counts.Select(count => new Term(count, random.Next(1, 60))));

        for (int rows = random.Next(2, 5); rows > 0; rows--)
            problem.AddConstraint(Sum() <= random.NextInt64(stock, 2 * stock));
        problem.Maximize(Sum());
        return problem;
    }

    /// <summary>The same problem, with a large whole number added to some of its integers.</summary>
    private static LinearProblem Shifted(LinearProblem problem, Random random)
    {
        var shifted = new LinearProblem();
        long largest = LargeNumber(random, 4, 9);
        LinearExpression[] unshifted = [.. problem.Variables.Select(variable => (variable.IsInteger && random.Next(3) == 0 ? random.NextInt64(-largest, largest) : 0) is var shift && variable.IsInteger
            ? shifted.AddIntegerVariable(variable.Name, variable.Lower + shift, variable.Upper + shift) - shift
            : (LinearExpression)shifted.AddVariable(variable.Name, variable.Lower, variable.Upper))];
        LinearExpression Sum(IEnumerable<Term> terms) => terms.Aggregate((LinearExpression)0, (sum, term) => sum + (term.Coefficient * unshifted[term.Variable.Index]));

        foreach (Constraint row in problem.Constraints)
            shifted.AddConstraint(row.Lower is not { } lower ? Sum(row.Terms) <= row.Upper!.Value : row.Upper is null ? Sum(row.Terms) >= lower : Sum(row.Terms) == lower);
        shifted.Minimize(Sum(problem.Objective.Terms));
        return shifted;
    }
}
