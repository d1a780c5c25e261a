namespace SimplexGen.Tests;

internal static class Soak
{
    /// <summary>How many times more cases the seeded tests try: the variable SIMPLEXGEN_SOAK, or 1.</summary>
    public static readonly int Factor = int.TryParse(Environment.GetEnvironmentVariable("SIMPLEXGEN_SOAK"), out int factor) ? factor : 1;
}
