namespace SimplexGen;

/// <summary>Marks the linear property that the solver makes as small as it can.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class MinimizeAttribute : Attribute;
