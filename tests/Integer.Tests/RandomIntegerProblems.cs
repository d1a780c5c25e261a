namespace SimplexGen.Integer.Tests;

/// <summary>Seeded problems whose integers have so few values that all of them can be tried.</summary>
internal static class RandomIntegerProblems
{
    private const int MostPoints = 300;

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
