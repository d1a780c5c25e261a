namespace SimplexGen;

/// <summary>How a step's numbers are laid out.</summary>
public enum TraceLayout
{
    /// <summary>A table of coefficients, with the pivot marked and the ratio test beside it.</summary>
    Tableau,

    /// <summary>Equations that give each basic variable and the objective in terms of the other variables.</summary>
    Dictionary,
}
