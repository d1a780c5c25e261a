namespace SimplexGen;

/// <summary>An unknown of a <see cref="LinearProblem"/>. As with any expression, <c>==</c> builds a constraint; <c>Equals</c> tests identity.</summary>
public sealed class Variable : LinearExpression
{
    internal Variable(int index, string name, Rational? lower, Rational? upper)
    {
        Index = index;
        Name = name;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The position in <see cref="LinearProblem.Variables"/>.</summary>
    public int Index { get; }

    /// <summary>The name, which no other variable of the problem has.</summary>
    public string Name { get; }

    /// <summary>The least value allowed, or null for no bound.</summary>
    public Rational? Lower { get; }

    /// <summary>The greatest value allowed, or null for no bound.</summary>
    public Rational? Upper { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
