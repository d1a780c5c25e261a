namespace SimplexGen;

/// <summary>Marks a <see langword="bool"/> property of linear comparisons that every answer must satisfy.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ConstraintAttribute : Attribute;
