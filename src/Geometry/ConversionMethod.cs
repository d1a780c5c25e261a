namespace SimplexGen.Geometry;

/// <summary>A way to go between constraints and generators. All give the same set, in different orders.</summary>
public enum ConversionMethod
{
    /// <summary>Reverse search, with double description beside it for as long as degeneracy slows it. The first to end gives the answer.</summary>
    Automatic,

    /// <summary>Lexicographic reverse search, which streams its results in memory that doesn't grow with them.</summary>
    ReverseSearch,

    /// <summary>Double description, which holds all its results, and is not slowed by degeneracy.</summary>
    DoubleDescription,
}
