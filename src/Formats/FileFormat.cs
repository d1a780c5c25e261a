namespace SimplexGen;

/// <summary>A file format for linear programs.</summary>
public enum FileFormat
{
    /// <summary>MPS, fixed or free.</summary>
    Mps,

    /// <summary>The LP format of CPLEX.</summary>
    Lp,
}
