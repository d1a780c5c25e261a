using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The dictionaries whose keys the solver put there. Copies of a model share the dictionary, and so must share this.</summary>
internal static class OwnedDictionaries
{
    /// <summary>An entry stays once it is made, since adding and removing one allocates.</summary>
    private static readonly ConditionalWeakTable<object, StrongBox<bool>> Owned = [];

    public static bool MayOwn(object dictionary, int count) => count == 0 || (Owned.TryGetValue(dictionary, out StrongBox<bool>? isOwned) && isOwned.Value);

    /// <summary>Makes a dictionary the solver's, unless its user has filled it.</summary>
    public static bool TryOwn(object dictionary, int count)
    {
        if (count == 0)
            Owned.GetValue(dictionary, static _ => new()).Value = true;
        return MayOwn(dictionary, count);
    }

    /// <summary>For one that a solve has left empty, which its user may still fill.</summary>
    public static void Release(object dictionary)
    {
        if (Owned.TryGetValue(dictionary, out StrongBox<bool>? isOwned))
            isOwned.Value = false;
    }
}
