using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.Analysis;

/// <summary>A form of the problem that is quicker to search. Its members are those of the runtime's PresolveMap.</summary>
/// <param name="Layout">The form's own cells.</param>
/// <param name="Variables">For each variable of the form, padding included, the model's.</param>
/// <param name="Reason">Why it was chosen, for the generated header.</param>
internal sealed record PresolvePlan(DenseLayout Layout, int[] Variables, string Reason)
{
    public bool IsDual { get; init; }

    public bool StaysWarm { get; init; }

    public bool KeepsWeights { get; init; }

    public int[] Limits { get; init; } = [];

    public int[] Dropped { get; init; } = [];

    public int FurtherLimits { get; init; }

    public double[] Numbers { get; init; } = [];

    /// <summary>A form must take the model's vectors, so it is narrow only if the model is.</summary>
    public static PresolvePlan? Choose(SolverPlan plan) =>
        (ScaledPlan.Choose(plan) ?? DualPlan.Choose(plan)) is { } chosen && chosen.Layout.IsNarrow == plan.Layout.IsNarrow ? chosen : null;

    /// <summary>Lays a number for each column and one for each row out as a vector by variable.</summary>
    public static T[] ByVariable<T>(DenseLayout layout, IEnumerable<T> ofColumns, IEnumerable<T> ofRows)
        where T : struct
    {
        var all = new T[layout.Length];
        ofColumns.ToArray().CopyTo(all, 0);
        ofRows.ToArray().CopyTo(all, layout.Width);
        return all;
    }
}
