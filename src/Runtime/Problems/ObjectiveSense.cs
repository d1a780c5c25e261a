namespace SimplexGen;

/// <summary>Which way an objective is optimised.</summary>
public enum ObjectiveSense
{
    /// <summary>Less is better.</summary>
    Minimize,

    /// <summary>More is better.</summary>
    Maximize,
}
