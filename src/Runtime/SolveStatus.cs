namespace SimplexGen;

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>Nothing has been solved yet.</summary>
    NotSolved,

    /// <summary>A best feasible point was found.</summary>
    Optimal,

    /// <summary>No point satisfies all the constraints.</summary>
    Infeasible,

    /// <summary>The objective can be improved without end.</summary>
    Unbounded,

    /// <summary>The pivot limit was reached before a verdict.</summary>
    PivotLimit,

    /// <summary>The solve was cancelled before a verdict.</summary>
    Cancelled,

    /// <summary>The data holds a NaN, an infinite coefficient, or a null or short array.</summary>
    InvalidData,

    /// <summary>An exact solve whose stall protection was turned off came back to a basis that it had left.</summary>
    Cycling,

    /// <summary>The search among integers reached its limit of nodes, or of the memory for them, before a verdict.</summary>
    NodeLimit,

    /// <summary>The time limit was reached before a verdict.</summary>
    TimeLimit,
}
