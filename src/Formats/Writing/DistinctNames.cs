namespace SimplexGen.Formats;

/// <summary>Makes names legal and keeps them apart. A name that is legal already never gives way to one that had to change.</summary>
internal sealed class DistinctNames
{
    private readonly Func<string, string> legalize;
    private readonly HashSet<string> taken;
    private readonly HashSet<string> unclaimed;
    private readonly Dictionary<string, int> suffixes = [];

    public DistinctNames(IEnumerable<string> names, Func<string, string> legalize)
    {
        this.legalize = legalize;
        unclaimed = [.. names.Where(name => legalize(name) == name)];
        taken = [.. unclaimed];
    }

    public (string Before, string After)? FirstChange { get; private set; }

    /// <summary>The name for one of those that it was made with.</summary>
    public string Of(string name)
    {
        if (unclaimed.Remove(name))
            return name;

        string changed = Invent(name);
        FirstChange ??= (name, changed);
        return changed;
    }

    /// <summary>A new name, as near to the wanted one as is free.</summary>
    public string Invent(string wanted)
    {
        string stem = legalize(wanted), name = stem;
        while (!taken.Add(name))
            name = FormattableString.Invariant($"{stem}_{suffixes[stem] = suffixes.GetValueOrDefault(stem, 1) + 1}");
        return name;
    }
}
