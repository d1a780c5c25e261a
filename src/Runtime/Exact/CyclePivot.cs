namespace SimplexGen;

/// <summary>One pivot of a cycle.</summary>
/// <param name="Entering">The name of the variable or slack that enters the basis.</param>
/// <param name="Leaving">The name of the one that leaves it.</param>
public readonly record struct CyclePivot(string Entering, string Leaving);
