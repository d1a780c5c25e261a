namespace SimplexGen.Generator.Tests.Differential;

public enum Flavour
{
    /// <summary>Small integers, so that ties and degeneracy abound.</summary>
    Integers,
    Decimals,

    /// <summary>Each row and column has a unit of its own, so that entries run from 1e-6 to 1e6.</summary>
    BadUnits,

    /// <summary>Each entry has a magnitude of its own, from 1e-6 to 1e6, which no scaling can even out.</summary>
    BadEntries,

    /// <summary>Constant limits that the origin satisfies.</summary>
    Packing,
}

/// <summary>What a shape is given beyond chance, so that the compiler presolves it.</summary>
public enum Trait
{
    None,

    /// <summary>More variables, each of which stands for the absolute value of a row.</summary>
    AbsoluteValues,

    /// <summary>A constant matrix, whose rows and columns have units that lie far apart.</summary>
    FarUnits,

    /// <summary>A constant matrix, with most of its columns fixed and many of its rows redundant.</summary>
    Needless,
}

/// <summary>A constant, or the datum at <paramref name="Slot"/>.</summary>
internal sealed record Number(double Constant, int Slot = -1)
{
    public double In(double[] data) => Slot < 0 ? Constant : data[Slot];
}

internal sealed record RandomRow(Number?[] Entries, Number? Lower, Number? Upper);

/// <summary>A random linear program, in which each number is a constant or a datum that can be drawn again.</summary>
internal sealed class RandomShape
{
    private readonly Random random;
    private readonly List<Func<double[], double[], double>> draws = [];
    private readonly double[] columnUnits;
    private readonly double[] home;
    private readonly double conflictChance;
    private readonly Trait trait;

    public RandomShape(int seed, Flavour flavour, int rows, int columns, double? density = null, Trait trait = Trait.None)
    {
        (random, Flavour, this.trait) = (new Random(seed), flavour, trait);
        IsMaximum = Chance(0.5);
        columnUnits = [.. Enumerable.Range(0, columns).Select(_ => Unit())];

        // Left to chance, a wide model would always be unbounded and a tall one infeasible.
        double boxed = columns > 2 * rows + 10 ? 1 : random.GetItems([0, 0.5, 1], 1)[0];
        conflictChance = 0.2 / (rows + 2);
        Bounds = [.. columnUnits.Select(unit => DrawBounds(unit, boxed))];
        home = NewPoint();

        double matrixData = random.GetItems([0, 0, 0.3, 1], 1)[0], limitData = random.GetItems([0, 0.7, 1, 1], 1)[0], costData = random.GetItems([0, 0.7, 1], 1)[0];
        matrixData = trait is Trait.FarUnits or Trait.Needless ? 0 : matrixData;
        density ??= random.GetItems([0.3, 0.6, 1], 1)[0];
        for (int row = 0; row < rows; row++)
            Rows.Add(DrawRow(density.Value, matrixData, limitData));
        bool costsArePositive = Chance(0.3);
        Costs = [.. columnUnits.Select(unit => Chance(0.85) ? Make(costData, (_, _) => Tidy((costsArePositive ? Math.Abs(Size()) : Size()) * unit)) : null)];
        for (int count = trait == Trait.AbsoluteValues ? (2 * columns) + 5 : 0; count > 0; count--)
            AddAbsoluteValue(columns, matrixData, costData);
    }

    public Flavour Flavour { get; }

    public bool IsMaximum { get; }

    /// <summary>How often a limit that is data is drawn as infinite.</summary>
    public double NoLimitChance { get; init; } = 0.03;

    public (double Min, double Max)[] Bounds { get; private set; }

    public List<RandomRow> Rows { get; } = [];

    public Number?[] Costs { get; private set; }

    public bool HasConstantMatrix => Rows.SelectMany(static row => row.Entries).All(static entry => entry is not { Slot: >= 0 });

    public int DataCount => draws.Count;

    /// <summary>Draws a share of the data again. Most limits are drawn around one point, so that most draws are feasible.</summary>
    public void Draw(double[] data, double share)
    {
        double[] point = Chance(0.5) ? home : NewPoint();
        for (int slot = 0; slot < data.Length; slot++)
        {
            if (Chance(share))
                data[slot] = draws[slot](data, point);
        }
    }

    /// <summary>The same problem, built by hand and with no help from the generator.</summary>
    public LinearProblem ToProblem(double[] data)
    {
        static Rational? Limit(double? value) => value is { } finite && double.IsFinite(finite) ? Rational.FromDouble(finite) : (Rational?)null;

        var problem = new LinearProblem();
        Variable[] variables = [.. Bounds.Select((bounds, column) => problem.AddVariable($"x{column}", Limit(bounds.Min), Limit(bounds.Max)))];
        LinearExpression Sum(Number?[] entries) => LinearExpression.Of(entries.Select((entry, column) => new Term(variables[column], entry?.In(data) ?? 0)));

        foreach (RandomRow row in Rows)
            problem.AddConstraint($"r{problem.Constraints.Count}", Limit(row.Lower?.In(data)), Sum(row.Entries), Limit(row.Upper?.In(data)));
        if (IsMaximum)
            problem.Maximize(Sum(Costs));
        else
            problem.Minimize(Sum(Costs));
        return problem;
    }

    /// <summary>Rounds to 12 digits, so that a literal means what the double does.</summary>
    private static double Tidy(double value) => double.Parse(value.ToString("G12", null), null);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Unit() => trait == Trait.FarUnits ? Math.Pow(10, random.Next(-5, 6)) : Flavour == Flavour.BadUnits ? Math.Pow(10, random.Next(-3, 4)) : 1;

    private double Size() => Flavour switch
    {
        Flavour.Integers => random.Next(-3, 4),
        Flavour.Packing => Math.Round((random.NextDouble() * 10) - 1, 3),
        Flavour.BadEntries => (Chance(0.5) ? 1 : -1) * random.Next(10, 100) * Math.Pow(10, random.Next(-7, 5)),
        _ => Math.Round((random.NextDouble() * 20) - 10, 3),
    };

    private (double Min, double Max) DrawBounds(double unit, double boxed)
    {
        double min = Flavour == Flavour.Packing || Chance(0.6) ? 0 : Chance(0.5) && boxed < 1 ? double.NegativeInfinity : random.Next(-4, 3);
        double max = Chance(boxed) ? Math.Max(min, -2) + random.Next(Chance(0.1) ? 0 : 1, 8) : double.PositiveInfinity;
        if (trait == Trait.Needless)
            (min, max) = (Math.Max(min, -4), Math.Max(min, -4) + (Chance(0.5) ? 0 : 5));
        return (Tidy(min / unit), Tidy(max / unit));
    }

    private double[] NewPoint() => [.. Bounds.Select((bounds, column) => Math.Clamp(Tidy(random.Next(-2, 5) / (column < columnUnits.Length ? columnUnits[column] : 1)), bounds.Min, bounds.Max))];

    private Number Make(double chanceOfData, Func<double[], double[], double> draw)
    {
        if (!Chance(chanceOfData))
            return new Number(Tidy(draw([], home)));
        draws.Add(draw);
        return new Number(0, draws.Count - 1);
    }

    /// <summary>Now and then its cost is drawn as a gain.</summary>
    private void AddAbsoluteValue(int columns, double matrixData, double costData)
    {
        Number?[] terms = [.. Enumerable.Range(0, Bounds.Length).Select(column => column < columns ? Make(matrixData, (_, _) => Tidy(Size() * columnUnits[column])) : null)];
        Number limit = Make(1, (_, _) => Size());
        Bounds = [.. Bounds, (Chance(0.5) ? 0 : double.NegativeInfinity, double.PositiveInfinity)];
        Costs = [.. Costs, Make(costData, (data, _) => (IsMaximum ? -1 : 1) * (data.Length > 0 && Chance(0.003) ? -1 : random.Next(4)))];
        for (int row = 0; row < Rows.Count; row++)
            Rows[row] = Rows[row] with { Entries = [.. Rows[row].Entries, null] };
        RandomRow above = new([.. terms, new(1)], limit, null), below = new([.. terms, new(-1)], null, limit);
        Rows.AddRange(Chance(0.5) ? [above, below] : [below, above]);
    }

    private RandomRow DrawRow(double density, double matrixData, double limitData)
    {
        double unit = Unit();
        int only = Chance(0.15) ? random.Next(Bounds.Length + 1) : -1;
        Number?[] entries = [.. columnUnits.Select((columnUnit, column) =>
            (only < 0 ? Chance(density) : column == only) ? Make(matrixData, (_, _) => Tidy(Size() * unit * columnUnit)) : null)];
        if (trait == Trait.Needless && Chance(0.4))
            return new RandomRow(entries, null, new Number(5000));
        if (Flavour == Flavour.Packing)
            return new RandomRow(entries, null, new Number(random.Next(0, 20)));

        if (Rows.Count > 0 && Chance(0.15))
        {
            (RandomRow first, RandomRow second) = (Rows[random.Next(Rows.Count)], Rows[random.Next(Rows.Count)]);
            bool areConstant = first.Entries.Concat(second.Entries).All(static entry => entry is not { Slot: >= 0 });
            entries = areConstant && Flavour is Flavour.Integers or Flavour.Decimals
                ? [.. first.Entries.Zip(second.Entries, static (left, right) => new Number(Tidy((left?.Constant ?? 0) + (right?.Constant ?? 0))))]
                : first.Entries;
        }

        Number Limit(int side) => Make(entries.Any(static entry => entry is { Slot: >= 0 }) ? 1 : limitData, (data, point) =>
        {
            double room = Chance(conflictChance) ? -5 : side == 0 || Chance(0.4) ? 0 : random.Next(1, 9);
            return data.Length > 0 && side != 0 && Chance(NoLimitChance)
                ? side * double.PositiveInfinity
                : entries.Select((entry, column) => (entry?.In(data) ?? 0) * point[column]).Sum() + ((side == 0 ? 1 : side) * room * unit);
        });

        RandomRow Equality(Number limit) => new(entries, limit, limit);

        return random.Next(8) switch
        {
            < 3 => new RandomRow(entries, null, Limit(1)),
            < 5 => new RandomRow(entries, Limit(-1), null),
            < 6 => new RandomRow(entries, Limit(-1), Limit(1)),
            _ => Equality(Limit(0)),
        };
    }
}
