namespace SimplexGen;

/// <summary>How to read or write a problem's file.</summary>
public readonly record struct ProblemFileOptions
{
    /// <summary>Reads integer and binary variables as continuous ones.</summary>
    public bool Relax { get; init; }

    /// <summary>Is told where solvers would read a file differently, and what had to change to be written.</summary>
    public Action<string>? OnWarning { get; init; }
}
