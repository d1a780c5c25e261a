namespace SimplexGen;

/// <summary>Marks a linear property, or a method with no parameter, that the solver makes as small as it can.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class MinimizeAttribute : Attribute
{
    /// <summary>Of several objectives, the highest priority comes first, and each later one chooses among the optima of those before. It is 0 unless set.</summary>
    public int Priority { get; set; }
}
