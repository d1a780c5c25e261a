namespace SimplexGen.Benchmarks;

/// <summary>The options of a command. The command takes those it knows, then rejects the rest.</summary>
internal sealed class Arguments(IEnumerable<string> arguments)
{
    readonly List<string> remaining = [.. arguments];

    public bool TakeFlag(string name) => remaining.RemoveAll(argument => argument == name) > 0;

    public string? TakeValue(string name)
    {
        int index = remaining.IndexOf(name);
        if (index < 0)
            return null;
        if (index + 1 == remaining.Count)
            throw new UsageException($"{name} needs a value.");

        string value = remaining[index + 1];
        remaining.RemoveRange(index, 2);
        return value;
    }

    public string[] TakeFiles(params string[] patterns) => TakeValue("--folder") is { } folder && Directory.Exists(folder)
        ? [.. patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern)).Order(StringComparer.Ordinal)]
        : throw new UsageException("--folder must name a folder.");

    public IReadOnlyList<Workload> TakeWorkloads(string? unlessGiven = null) =>
        (TakeValue("--workloads") ?? unlessGiven) is string names ? [.. names.Split(',').Distinct().Select(FindWorkload)] : Workload.All;

    public Mode? TakeMode() => TakeValue("--mode")?.ToLowerInvariant() switch
    {
        null => null,
        "fresh" => Mode.Fresh,
        "drift" => Mode.Drift,
        string unknown => throw new UsageException($"There is no mode '{unknown}'. Choose fresh or drift."),
    };

    public void RejectRest()
    {
        if (remaining.Count > 0)
            throw new UsageException($"Unexpected argument '{remaining[0]}'.");
    }

    static Workload FindWorkload(string name) => Workload.Find(name)
        ?? throw new UsageException($"There is no workload '{name}'. Choose from {string.Join(", ", Workload.All.Select(workload => workload.Name))}.");
}
