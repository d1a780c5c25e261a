namespace SimplexGen;

/// <summary>Where a variable, or a constraint's activity, stands in a basis.</summary>
internal enum BasisStatus
{
    Basic,
    AtLower,
    AtUpper,

    /// <summary>Not basic, and at zero because it has no bound.</summary>
    Free,
}
