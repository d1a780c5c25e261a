namespace SimplexGen;

/// <summary>How the simplex method picks the variable that leaves the basis, when several reach a bound at once.</summary>
public enum LeavingRule
{
    /// <summary>The one with the lowest index, with variables before slacks.</summary>
    LowestIndex,

    /// <summary>The one that would be first if the bounds of the starting basis were widened by ε, ε², ε³ and so on.</summary>
    Lexicographic,
}
