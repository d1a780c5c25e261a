namespace SimplexGen.Text;

/// <summary>What no real file exceeds. Past these, a few bytes could ask for all of the memory.</summary>
internal static class InputLimits
{
    /// <summary>Of a file, and of what a gzipped one unpacks to.</summary>
    public const int Bytes = 500_000_000;

    /// <summary>An LP file may hold its whole objective on one line.</summary>
    public const int LineLength = 20_000_000;

    /// <summary>Exact vertices can have thousands of digits.</summary>
    public const int NumberLength = 20_000;

    public const int Exponent = 1_000;
}
