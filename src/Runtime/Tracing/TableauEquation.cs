namespace SimplexGen;

/// <summary>A row of a <see cref="TableauSnapshot"/>.</summary>
public sealed class TableauEquation
{
    internal TableauEquation(string name, IReadOnlyList<Rational> coefficients, Rational constant, Rational value)
    {
        Name = name;
        Coefficients = coefficients;
        Constant = constant;
        Value = value;
    }

    /// <summary>The name of the basic variable or the objective.</summary>
    public string Name { get; }

    /// <summary>One for each column.</summary>
    public IReadOnlyList<Rational> Coefficients { get; }

    /// <summary>What <see cref="Value"/> would be with every variable outside the basis at zero.</summary>
    public Rational Constant { get; }

    /// <summary>The present value of the basic variable or the objective.</summary>
    public Rational Value { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
