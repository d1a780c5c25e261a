using SimplexGen.Sparse;

namespace SimplexGen.Tests;

/// <summary>Runs code on one floating-point engine, whatever the sizes would choose.</summary>
internal static class Engines
{
    public static readonly FloatingEngine[] Both = [FloatingEngine.Tableau, FloatingEngine.Sparse];

    /// <summary>A model keeps the engine that it has until its sizes change.</summary>
    public static T On<T>(FloatingEngine? engine, Func<T> solve)
    {
        FloatingSolver.Forced = engine;
        try
        {
            return solve();
        }
        finally
        {
            FloatingSolver.Forced = null;
        }
    }
}
