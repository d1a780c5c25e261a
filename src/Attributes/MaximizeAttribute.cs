namespace SimplexGen;

/// <summary>Marks the linear property that the solver makes as large as it can.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class MaximizeAttribute : Attribute;
