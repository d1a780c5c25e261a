namespace SimplexGen;

/// <summary>A variable or slack of a <see cref="TableauSnapshot"/>.</summary>
public sealed class TableauColumn
{
    internal TableauColumn(string name) => Name = name;

    /// <summary>The name, which no other column has.</summary>
    public string Name { get; }

    /// <summary>The present value. A slack is the distance below its constraint's upper limit, or else above its lower one.</summary>
    public Rational Value { get; internal init; }

    /// <summary>The least value allowed, or null for no bound.</summary>
    public Rational? Lower { get; internal init; }

    /// <summary>The greatest value allowed, or null for no bound.</summary>
    public Rational? Upper { get; internal init; }

    /// <summary>Whether it has a row.</summary>
    public bool IsBasic { get; internal init; }

    /// <summary>Whether it is a constraint's slack.</summary>
    public bool IsSlack { get; internal init; }

    /// <summary>Whether it is a variable that Phase I added.</summary>
    public bool IsArtificial { get; internal init; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
