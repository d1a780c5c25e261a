namespace SimplexGen;

/// <summary>Marks a number, or an array of 1 to 3 dimensions, whose value the solver chooses.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class VariableAttribute : Attribute
{
    /// <summary>The lower bound: 0 unless set.</summary>
    public double Min { get; set; }

    /// <summary>The upper bound: none unless set.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>Lifts the lower bound of 0, so that the variable may be negative.</summary>
    public bool Free { get; set; }
}
