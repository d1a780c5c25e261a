namespace SimplexGen.Generator.Diagnostics;

/// <summary>The keys of what a diagnostic tells its code fix.</summary>
internal static class FixHints
{
    /// <summary>The whole constraint can go: every row of it is needless, and no code mentions it.</summary>
    public const string Removable = nameof(Removable);

    /// <summary>The model's variables are Rational.</summary>
    public const string IsExact = nameof(IsExact);
}
