namespace SimplexGen;

/// <summary>Marks a partial class as a linear program, for which a solver is generated.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class LinearProgramAttribute : Attribute;
