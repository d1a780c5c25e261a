namespace SimplexGen;

/// <summary>
/// How the simplex method picks the variable that enters the basis. Ties go to the lowest index, with variables
/// before slacks. While a solve stalls, <see cref="Bland"/> takes over, so every solve ends, unless that protection is turned off.
/// </summary>
public enum PivotRule
{
    /// <summary>The rule that is fastest for the solver at hand.</summary>
    Default,

    /// <summary>The variable that improves the objective most per unit of itself.</summary>
    Dantzig,

    /// <summary>The variable whose whole step improves the objective most.</summary>
    GreatestIncrement,

    /// <summary>The variable that improves the objective most per unit of distance along its edge.</summary>
    SteepestEdge,

    /// <summary>The improving variable with the lowest index. It cannot cycle.</summary>
    Bland,
}
