namespace SimplexGen.Integer.Tests;

/// <summary>Large sums with cents. No double holds them exactly, and presolve cancels their millions.</summary>
public class MoneyTests
{
    [Fact]
    public void InvoicesOfWhichOneIsTheSumOfTwo() => Seeds.AssertRight(3000, static random =>
    {
        var problem = new LinearProblem();
        Rational[] amounts = [.. Enumerable.Range(0, random.Next(3, 8)).Select(_ => Money(random, random.Next(3) == 0 ? random.Next(1, 4) : random.Next(7, 11)))];
        amounts[0] = amounts[1] + amounts[2];
        random.Shuffle(amounts);
        Variable[] paid = [.. amounts.Select((_, invoice) => problem.AddBinaryVariable($"b{invoice}"))];
        problem.AddConstraint(Total(paid, amounts) == amounts.Where(_ => random.Next(2) == 0).Aggregate(Rational.Zero, static (sum, amount) => sum + amount));
        problem.Maximize(Total(paid, paid.Select(_ => (Rational)random.Next(1, 10))));
        return BruteForce.Faults(problem);
    });

    [Fact]
    public void ACentOfTheObjectiveIsNeverLost() => Seeds.AssertRight(600, static random =>
    {
        var problem = new LinearProblem();
        Variable[] counts = [.. Enumerable.Range(0, random.Next(3, 6)).Select(item => problem.AddIntegerVariable($"n{item}", 0, 2))];
        long large = (long)Math.Pow(10, random.Next(6, 10));
        problem.AddConstraint(Total(counts, counts.Select(_ => (Rational)random.Next(-9, 21))) <= random.Next(5, 40));
        problem.Maximize(Total(counts, counts.Select(_ => (random.Next(3) * large) + Money(random, 2))));
        (SolveStatus status, Rational best) = BruteForce.Solve(problem);
        return BruteForce.Faults(problem, status, best, mostError: 0.004);
    });

    /// <summary>The optimum has each real variable just on a limit that a row implies.</summary>
    [Theory]
    [InlineData("515312", "x + k\nst\n-1.3 x + 217378.17 m - 974398.41 n = -2183946.08\n-0.1 x <= -51531.2\n-0.1 x + 669135.28 m + 254642.3 n >= 1796023.96\nbounds\nm <= 2\nn <= 2\nk <= 1\ngeneral\nm n k")]
    [InlineData("1086847637", "x + y + z - 39 k\nst\n0.6 x + 1.8 y = 866257224.6\n2 x = 1816781104\n2 z + 1.3 x + 1.8 y + 633742254.8 k <= 3316207559.8\n1.8 x - 0.9 z - 793338061.19 k <= 310614320.11\nbounds\ny <= 10000000000\nk <= 4\ngeneral\nk")]
    public void AFarBoundKeepsItsRounding(string best, string text) =>
        Assert.Empty(BruteForce.Faults(ProblemFile.Parse($"min\n{text}\nend\n", FileFormat.Lp), SolveStatus.Optimal, Rational.Parse(best)));

    private static Rational Money(Random random, int digitsOfCents) => new(random.NextInt64(1, (long)Math.Pow(10, digitsOfCents)), 100);

    private static LinearExpression Total(Variable[] variables, IEnumerable<Rational> amounts) => LinearExpression.Of(variables.Zip(amounts, static (variable, amount) => new Term(variable, amount)));
}
