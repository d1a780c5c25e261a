namespace SimplexGen;

/// <summary>
/// Marks linear comparisons that every answer must satisfy: a <see langword="bool"/> or a sequence of them, as a
/// property or as a method with no parameter.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class ConstraintAttribute : Attribute;
