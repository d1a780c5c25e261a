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

    /// <summary>Keeps arithmetic on a constant from being done by the compiler.</summary>
    public static T Late<T>(T constant) => constant;
}
