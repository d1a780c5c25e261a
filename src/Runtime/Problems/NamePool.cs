namespace SimplexGen.Problems;

/// <summary>Hands out names that are all different.</summary>
internal sealed class NamePool(IEnumerable<string> reserved)
{
    private readonly HashSet<string> taken = new(reserved);

    /// <summary>The wanted name, with as many primes as it takes to make it new.</summary>
    public string Take(string wanted)
    {
        while (!taken.Add(wanted))
            wanted += "'";
        return wanted;
    }
}
