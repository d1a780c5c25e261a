namespace SimplexGen.Workloads;

/// <summary>How the data changes between solves, and so which call a user would make.</summary>
public enum Mode
{
    /// <summary>Independent draws, given to <c>Solve</c>.</summary>
    Fresh,

    /// <summary>Each datum moves by up to 1% of its range a step, and is given to <c>Resolve</c>.</summary>
    Drift,
}
