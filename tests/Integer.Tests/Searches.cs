using SimplexGen.Sparse;

namespace SimplexGen.Integer.Tests;

/// <summary>Runs code with one kind of search, whatever the sizes would choose.</summary>
internal static class Searches
{
    public static T On<T>(FloatingEngine engine, bool isThorough, Func<T> solve)
    {
        Searcher.SkipsQuickSearch = isThorough;
        try
        {
            return Engines.On(engine, solve);
        }
        finally
        {
            Searcher.SkipsQuickSearch = false;
        }
    }
}
