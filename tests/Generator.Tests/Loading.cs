using System.Reflection;
using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.Tests;

/// <summary>A loader that gives up still yields the right answer, by the slow way, so only a look inside can tell.</summary>
internal static class Loading
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;

    /// <summary>Whether the last solve was of the model's exact description, and not of what its loader wrote.</summary>
    public static bool GaveUp(object model) => LastOf(model) is not (null or Sparse.LoadedModel);

    /// <summary>Whether the last solve loaded only the limits of its rows.</summary>
    public static bool KeptTerms(object model) => LastOf(model) is Sparse.LoadedModel { Loader.KeepsTerms: true };

    /// <summary>Whether the last solve wrote its numbers straight into the tableau's cells.</summary>
    public static bool WasRefilled(object model) => LastOf(model) is Sparse.LoadedModel { Loader.WasRefilled: true };

    /// <summary>Whether the last answer was that of a learned table of bases.</summary>
    public static bool WasTabled(object model) => LastOf(model) is Sparse.LoadedModel loaded
        && typeof(Sparse.LoadedModel).GetField("solver", Hidden)!.GetValue(loaded) is Sparse.FloatingSolver { Tableau: { } tableau }
        && typeof(TableauEngine).GetField("state", Hidden)!.GetValue(tableau) is DenseState { WarmStart: WarmStart.Table };

    /// <summary>Whether any search among integers has run on the generated dual simplex method.</summary>
    public static bool HasUsedCompiledNodes(object model) =>
        ((string[])["solver", "searcher", "compiled"]).Aggregate(LastOf(model), static (owner, field) => owner!.GetType().GetField(field, Hidden)!.GetValue(owner)) is not null;

    /// <summary>Whether the next <c>Resolve</c> of an unrolled model will try the kernel of its basis.</summary>
    public static bool HasKernel(object model) => model.GetType().GetFields(Hidden).Any(field => field.FieldType == typeof(DenseState) && field.GetValue(model) is DenseState { HasKernel: true });

    /// <summary>Whether the last solve of an unrolled model ended in its presolved form.</summary>
    public static bool WasPresolved(object model) =>
        model.GetType().GetFields(Hidden).Any(field => field.FieldType == typeof(DenseState) && field.GetValue(model) is DenseState { WarmStart: WarmStart.Presolved });

    private static object? LastOf(object model)
    {
        object? state = model.GetType().GetFields(Hidden).SingleOrDefault(static field => field.FieldType == typeof(ProblemState))?.GetValue(model);
        return state is null ? null : typeof(ProblemState).GetField("Last", Hidden)!.GetValue(state);
    }
}
