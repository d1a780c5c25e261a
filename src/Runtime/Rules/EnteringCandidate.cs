using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>A variable or slack that an <see cref="IEnteringRule"/> may bring into the basis.</summary>
public sealed class EnteringCandidate
{
    private readonly int column;

    // Null once the rule has chosen, since the tableau then moves on.
    private ExactSimplex? simplex;

    private EnteringCandidate(ExactSimplex simplex, int column)
    {
        this.simplex = simplex;
        this.column = column;
        int variable = simplex.Tableau.ColumnVariables[column];
        Name = simplex.Labels.Names[variable];
        ReducedCost = simplex.Labels.SignOf(variable) * simplex.Tableau.RateOf(simplex.Cost, simplex.CostScale, column);
    }

    /// <summary>The name, as a trace shows it. A slack has its constraint's.</summary>
    public string Name { get; }

    /// <summary>The change of the present phase's objective per unit added to the variable. Its size is the rate of improvement.</summary>
    public Rational ReducedCost { get; }

    /// <summary>Runs the ratio test, and returns how far the variable can move, or null if nothing stops it.</summary>
    /// <exception cref="InvalidOperationException">The call of <see cref="IEnteringRule.Choose"/> that got this candidate has ended.</exception>
    public Rational? GetStepLength()
    {
        if (simplex is null)
            throw new InvalidOperationException("A step length can only be measured while the rule is choosing among these candidates.");

        return simplex.RatioTest.Find(column, Pricing.Direction(simplex.Cost, column), LeavingRule.LowestIndex) is { } move
            ? simplex.RatioTest.LengthOf(move)
            : null;
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Offers the columns to a rule, and returns the one it picks.</summary>
    internal static int Ask(IEnteringRule rule, ExactSimplex simplex, IReadOnlyList<int> columns)
    {
        var candidates = new EnteringCandidate[columns.Count];
        for (int index = 0; index < candidates.Length; index++)
            candidates[index] = new EnteringCandidate(simplex, columns[index]);

        EnteringCandidate? chosen = rule.Choose(candidates);
        if (chosen?.simplex != simplex)
            throw new InvalidOperationException("An entering rule must return one of the candidates that it was just given.");

        foreach (EnteringCandidate candidate in candidates)
            candidate.simplex = null;
        return chosen.column;
    }
}
