using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>What copied code needs in its new place.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Copied
{
    /// <summary>Hands a pattern's variable on to a local that outlives the test.</summary>
    public static bool Keep<T>(T value, out T kept)
    {
        kept = value;
        return true;
    }

    /// <summary>Rows that are about to hold variables are copied one by one, so no two of them may be the same.</summary>
    public static void RequireSeparate(System.Collections.IEnumerable? rows)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        if (rows?.OfType<object>().All(row => row is Array { Length: 0 } || seen.Add(row)) == false)
            throw new InvalidOperationException("it has the same collection in two places. Make a new one for each.");
    }

    /// <summary>Keeps arithmetic on a constant from being done by the compiler.</summary>
    public static T Late<T>(T constant) => constant;
}
