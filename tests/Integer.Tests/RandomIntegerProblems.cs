namespace SimplexGen.Integer.Tests;

/// <summary>Seeded problems with integers.</summary>
internal static class RandomIntegerProblems
{
    private const int MostPoints = 300;

    /// <summary>Its integers have so few values that all of them can be tried.</summary>
    public static LinearProblem Draw(Random random)
    {
        var problem = new LinearProblem();
        List<Variable> integers = AddIntegers(problem, random);
        List<Variable> reals = [.. Enumerable.Range(0, random.Next(2) * random.Next(4)).Select(index => AddReal(problem, random, index))];
        Variable[] all = [.. integers, .. reals];

        // Most rows hold at this point, so that most problems have one.
        Rational[] inside = [.. all.Select(variable => ExactRounding.Ceiling(variable.Lower ?? variable.Upper ?? 0) + (variable.Lower is null ? -1 : random.Next(2)))];
        Rational unit = random.Next(4) switch { 0 => new Rational(1, 10), 1 => new Rational(1, 8), _ => 1 };
        int largest = random.Next(3) switch { 0 => 1, 1 => 9, _ => 60 };
        LinearExpression Sum() => LinearExpression.Of(all.Where(_ => random.Next(3) > 0).Select(variable => new Term(variable, unit * random.Next(-largest / 2 - 1, largest + 1))));

        for (int rows = random.Next(1, 7); rows > 0; rows--)
        {
            LinearExpression sum = Sum();
            Rational activity = sum.Terms.Aggregate(Rational.Zero, (total, term) => total + (term.Coefficient * inside[term.Variable.Index]));
            Rational room = unit * random.Next(-1, 2 * largest) / random.Next(1, 3);
            problem.AddConstraint(random.Next(8) switch { 0 => sum == activity, 1 or 2 or 3 => sum >= activity - room, _ => sum <= activity + room });
        }

        foreach (Variable flow in reals.Where(_ => random.Next(2) == 0))
            problem.AddConstraint(flow <= Rational.Parse($"1e{random.Next(10)}") * integers[random.Next(integers.Count)]);

        if (random.Next(2) == 0)
            problem.Maximize(Sum() + random.Next(3));
        else if (random.Next(10) > 0)
            problem.Minimize(Sum());
        return problem;
    }

    /// <summary>Large enough for cuts, probing and restarts: knapsacks, covers, cliques, and flows with fixed charges.</summary>
    public static LinearProblem DrawLarger(Random random, int moreFlows = 0)
    {
        var problem = new LinearProblem();
        Variable[] binaries = [.. Enumerable.Range(0, random.Next(6, 18)).Select(index => problem.AddBinaryVariable($"b{index}"))];
        Variable[] counts = [.. Enumerable.Range(0, random.Next(5)).Select(index => problem.AddIntegerVariable($"n{index}", random.Next(-3, 2), random.Next(2, 30)))];
        Variable[] flows = [.. Enumerable.Range(0, moreFlows + (random.Next(2) * random.Next(12))).Select(index => problem.AddVariable($"x{index}"))];
        Rational unit = random.Next(3) switch { 0 => new Rational(1, 10), 1 => new Rational(7, 1000), _ => 1 };
        LinearExpression Sum(Variable[] among, int most, int least = 1) => LinearExpression.Of(random.GetItems(among, random.Next(2, 7)).Select(variable => new Term(variable, random.Next(least, most + 1))));

        foreach (Variable flow in flows)
            problem.AddConstraint(flow <= (random.Next(6) == 0 ? 100_000 : random.Next(3, 40)) * binaries[random.Next(binaries.Length)]);
        Variable[] all = [.. problem.Variables];
        for (int rows = random.Next(3, 11); rows > 0; rows--)
        {
            problem.AddConstraint(random.Next(7) switch
            {
                0 => Sum(binaries, 1) <= 1 + random.Next(2),
                1 => Sum(binaries, 1) >= 1,
                2 => unit * Sum([.. binaries, .. counts], 40) <= unit * random.Next(20, 90),
                3 => unit * Sum(all, 3, -2) == unit * random.Next(4),
                4 => unit * Sum(flows.Length > 0 ? flows : all, 2) >= unit * random.Next(25) / 2,
                5 => Sum(all, 9, -9) <= unit * random.Next(30),
                _ => unit * Sum(all, 20) >= unit * random.Next(30),
            });
        }

        problem.Minimize(LinearExpression.Of(all.Select(variable => new Term(variable, unit * random.Next(variable.IsInteger || moreFlows > 0 ? -15 : 0, 30)))));
        return problem;
    }

    private static List<Variable> AddIntegers(LinearProblem problem, Random random)
    {
        (List<Variable> integers, bool areBinary) = ([], random.Next(3) == 0);
        for (int points = 1, wanted = random.Next(1, 9); integers.Count < wanted;)
        {
            (int lower, int width) = areBinary || random.Next(2) == 0 ? (0, 1) : (random.Next(-3, 3), random.Next(6));
            if ((points *= width + 1) > MostPoints)
                break;

            Rational beyond = random.Next(8) == 0 ? new Rational(1, 2) : 0;
            integers.Add(problem.AddIntegerVariable($"n{integers.Count}", lower - beyond, lower + width + beyond));
        }

        return integers;
    }

    private static Variable AddReal(LinearProblem problem, Random random, int index) =>
        problem.AddVariable($"x{index}", random.Next(5) == 0 ? null : Rational.Zero, random.Next(2) == 0 ? null : new Rational(random.Next(2, 40), 2));
}
