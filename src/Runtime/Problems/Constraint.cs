namespace SimplexGen;

/// <summary>A row of a <see cref="LinearProblem"/>: a sum of terms, called its activity, held between two limits.</summary>
public sealed class Constraint
{
    internal Constraint(int index, string name, Rational? lower, Term[] terms, Rational? upper)
    {
        Index = index;
        Name = name;
        Lower = lower;
        TermArray = terms;
        Upper = upper;
    }

    /// <summary>The position in <see cref="LinearProblem.Constraints"/>.</summary>
    public int Index { get; }

    /// <summary>The name, which no other constraint of the problem has.</summary>
    public string Name { get; }

    /// <summary>The name as it is shown to people: a row of a model goes by its key, as in <c>Enough[protein]</c>.</summary>
    public string Label => Shown ?? Name;

    /// <summary>The least activity allowed, or null for no limit.</summary>
    public Rational? Lower { get; }

    /// <summary>The greatest activity allowed, or null for no limit.</summary>
    public Rational? Upper { get; }

    /// <summary>One term for each variable whose coefficient is not zero, in the order of the variables.</summary>
    public IReadOnlyList<Term> Terms => TermArray;

    internal Term[] TermArray { get; }

    internal string? Shown { get; set; }

    /// <summary>For a row that gives a hidden variable its meaning, that variable's index. Else -1.</summary>
    internal int Defines { get; set; } = -1;

    internal BigMRole BigMRole { get; set; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
