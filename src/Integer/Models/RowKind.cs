namespace SimplexGen.CompilerServices;

/// <summary>What is known of the sum in a comparison. Only one that is whole can be asked to fail.</summary>
internal enum RowKind
{
    Real,
    Whole,

    /// <summary>It is 0 or 1, and the row says that it is at least 1.</summary>
    Binary,
}
