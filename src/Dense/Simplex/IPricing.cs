using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Whether a solver keeps the length of each edge as it pivots.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPricing
{
    static abstract bool KeepsWeights { get; }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DantzigPricing : IPricing
{
    public static bool KeepsWeights => false;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SteepestEdgePricing : IPricing
{
    public static bool KeepsWeights => true;
}
