namespace SimplexGen.Tests;

internal static class RandomProblems
{
    /// <summary>A small problem with every kind of bound and row. Many are degenerate, and a third have long, badly scaled data.</summary>
    public static LinearProblem Mixed(Random random)
    {
        bool isLong = random.Next(3) == 0;
        bool keepsPoint = random.Next(3) > 0;
        Rational Number() => isLong ? (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 7)) : new Rational(random.Next(-3, 4), random.Next(1, 3));
        Rational Gap() => random.Next(2) == 0 ? 0 : Rational.Abs(Number());
        (Rational?, Rational?) BoundsAround(Rational centre) => random.Next(400) switch
        {
            0 => (centre + 1, centre),
            < 40 => (null, null),
            < 90 => (centre, centre),
            < 200 => (centre - Gap(), null),
            < 300 => (null, centre + Gap()),
            _ => (centre - Gap(), centre + Gap()),
        };

        var problem = new LinearProblem();
        Rational[] point = [.. Enumerable.Range(0, random.Next(9)).Select(_ => Number())];
        foreach (Rational centre in point)
        {
            (Rational? lower, Rational? upper) = BoundsAround(centre);
            problem.AddVariable($"x{problem.Variables.Count}", lower, upper);
        }

        LinearExpression Row() => LinearExpression.Of(problem.Variables.Where(_ => random.Next(3) > 0).Select(variable => new Term(variable, Number())));
        LinearExpression EarlierRow() => LinearExpression.Of(problem.Constraints[random.Next(problem.Constraints.Count)].Terms);
        for (int row = 0, count = random.Next(9); row < count; row++)
        {
            LinearExpression expression = row > 0 && random.Next(4) == 0 ? EarlierRow() + (random.Next(-1, 2) * EarlierRow()) : Row();
            Rational activity = expression.Terms.Aggregate(Rational.Zero, (sum, term) => sum + (term.Coefficient * point[term.Variable.Index]));
            (Rational? lower, Rational? upper) = BoundsAround(keepsPoint ? activity : Number());
            problem.AddConstraint($"r{row}", lower, expression, upper);
        }

        if (random.Next(2) == 0)
            problem.Maximize(Row() + Number());
        else if (random.Next(8) > 0)
            problem.Minimize(Row());
        return problem;
    }

    /// <summary>A degenerate problem of up to 80 rows and columns, whose entries spread over this many orders of magnitude each way.</summary>
    public static LinearProblem Sparse(Random random, int orders)
    {
        Rational Number() => random.Next(-9, 10) * Rational.Parse($"1e{random.Next(-orders, orders + 1)}");
        (Rational?, Rational?) BoundsAround(Rational centre) => random.Next(12) switch
        {
            0 => (null, null),
            < 3 => (centre, centre),
            < 5 => (centre - random.Next(2), null),
            < 7 => (null, centre + random.Next(2)),
            _ => (centre - random.Next(3), centre + random.Next(3)),
        };

        var problem = new LinearProblem();
        Rational[] point = [.. Enumerable.Range(0, random.Next(20, 80)).Select(_ => (Rational)random.Next(-2, 5))];
        foreach ((Rational? lower, Rational? upper) in point.Select(BoundsAround))
            problem.AddVariable($"x{problem.Variables.Count}", lower, upper);
        bool keepsPoint = random.Next(4) > 0;
        for (int row = 0, count = random.Next(20, 80); row < count; row++)
        {
            Term[] terms = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => new Term(problem.Variables[random.Next(point.Length)], Number()))];
            (Rational? lower, Rational? upper) = BoundsAround(terms.Aggregate(keepsPoint || row > 3 ? 0 : Number(), (sum, term) => sum + (term.Coefficient * point[term.Variable.Index])));
            problem.AddConstraint($"r{row}", lower, LinearExpression.Of(terms), upper);
        }

        problem.Minimize(LinearExpression.Of(problem.Variables.Where(_ => random.Next(2) == 0).Select(variable => new Term(variable, Number()))));
        return problem;
    }

    /// <summary>max Σx subject to Ax ≤ limit, with dense positive entries.</summary>
    public static LinearProblem Packing(int rows, int columns, Func<Rational> entry, Func<Rational> limit)
    {
        var problem = new LinearProblem();
        for (int column = 0; column < columns; column++)
            problem.AddVariable($"x{column}");
        for (int row = 0; row < rows; row++)
            problem.AddConstraint($"r{row}", LinearExpression.Of(problem.Variables.Select(variable => new Term(variable, entry()))) <= limit());
        problem.Maximize(LinearExpression.Of(problem.Variables.Select(variable => new Term(variable, 1))));
        return problem;
    }
}
