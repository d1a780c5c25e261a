namespace SimplexGen;

/// <summary>Marks a number or a bool, or an array, a list or a dictionary of them, whose values the solver chooses.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class VariableAttribute : Attribute
{
    /// <summary>The lower bound: 0 unless set.</summary>
    public double Min { get; set; }

    /// <summary>The upper bound: none unless set.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>Lifts the lower bound of 0, so that the variable may be negative.</summary>
    public bool Free { get; set; }

    /// <summary>Makes a <c>double</c> or a <c>Rational</c> take whole values only, as an <c>int</c>, a <c>long</c> and a <c>bool</c> do anyway.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the field's own word.")]
    public bool Integer { get; set; }

    /// <summary>The member whose items label an array or a list, as in <c>nameof(Foods)</c>. For several dimensions, name one for each, with commas between.</summary>
    public string? Names { get; set; }
}
