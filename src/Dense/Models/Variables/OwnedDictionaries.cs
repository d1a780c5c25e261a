using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The dictionaries whose keys the solver put there. Copies of a model share the dictionary, and so must share this.</summary>
internal static class OwnedDictionaries
{
    private static readonly ConditionalWeakTable<object, object?> Owned = [];

    public static bool MayOwn(object dictionary, int count) => count == 0 || Owned.TryGetValue(dictionary, out _);

    /// <summary>Makes a dictionary the solver's, unless its user has filled it.</summary>
    public static bool TryOwn(object dictionary, int count)
    {
        if (count == 0)
            Owned.TryAdd(dictionary, null);
        return MayOwn(dictionary, count);
    }

    /// <summary>For one that a solve has left empty, which its user may still fill.</summary>
    public static void Release(object dictionary) => Owned.Remove(dictionary);
}
