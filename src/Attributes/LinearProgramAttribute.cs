namespace SimplexGen;

/// <summary>Marks a partial class as a linear program, for which a solver is generated.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class LinearProgramAttribute : Attribute
{
    /// <summary>
    /// How the primal simplex method picks its entering variable. The default is whatever is fastest for the model.
    /// With any rule, a search that stalls turns to Bland's.
    /// </summary>
    public PivotRule Rule { get; set; }
}
