namespace SimplexGen.Integer.Tests;

internal static class Seeds
{
    /// <summary>Draws so many problems, and more in a soak. None may have a fault.</summary>
    public static void AssertRight(int count, Func<Random, IEnumerable<string>> faults)
    {
        string[] found = [.. Enumerable.Range(0, count * Soak.Factor).SelectMany(seed => faults(new Random(seed)).Select(fault => $"Seed {seed}: {fault}"))];
        Assert.True(found.Length == 0, $"{found.Length} faults:\n{string.Join('\n', found.Take(12))}");
    }
}
