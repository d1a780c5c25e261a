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

    /// <summary>The name as it is shown to people: an element of a model goes by its key, as in <c>Buy[oats]</c>.</summary>
    public string Label => Shown ?? Name;

    /// <summary>The least value allowed, or null for no bound.</summary>
    public Rational? Lower { get; }

    /// <summary>The greatest value allowed, or null for no bound.</summary>
    public Rational? Upper { get; }

    /// <summary>Whether it must be a whole number.</summary>
    public bool IsInteger { get; internal set; }

    internal string? Shown { get; set; }

    /// <summary>Whether it is hidden from the model's user. Those come last.</summary>
    internal bool IsHelper { get; set; }

    /// <summary>Whether it is a hidden one that stands for an Abs, a Max or a Min, and not for a condition or a choice.</summary>
    internal bool IsExtremum { get; set; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
