namespace SimplexGen.Generator.Emit;

/// <summary>One loop of a <see cref="Progression"/>: how often it runs, and what each turn adds to each number.</summary>
internal sealed record Stride(int Count, long[] Steps);

/// <summary>
/// Lists of numbers that rise evenly through nested loops, outermost first. Unrolling gives one statement a cell;
/// finding these among statements that differ only in their numbers rolls them back into loops.
/// </summary>
internal sealed record Progression(long[] Start, Stride[] Loops)
{
    /// <summary>Fewer statements than this run faster written out.</summary>
    private const int FewestWorthALoop = 5;

    public static List<Progression> Find(IEnumerable<long[]> statements)
    {
        List<Progression> found = [.. statements.Select(static numbers => new Progression(numbers, []))];
        for (int before = int.MaxValue; found.Count < before;)
        {
            before = found.Count;
            found = Merge(found);
        }

        return [.. found.SelectMany(static progression => progression.Size >= FewestWorthALoop ? [progression] : progression.Unrolled())];
    }

    private int Size => Loops.Aggregate(1, static (size, loop) => size * loop.Count);

    private static List<Progression> Merge(List<Progression> items)
    {
        List<Progression> merged = [];
        for (int first = 0; first < items.Count;)
        {
            int count = 1;
            long[] steps = first + 1 < items.Count ? items[first + 1].Minus(items[first]) : [];
            while (first + count < items.Count && items[first + count].HasLoopsOf(items[first]) && items[first + count].Minus(items[first + count - 1]).SequenceEqual(steps))
                count++;
            merged.Add(count == 1 ? items[first] : new Progression(items[first].Start, [new Stride(count, steps), .. items[first].Loops]));
            first += count;
        }

        return merged;
    }

    private long[] Minus(Progression other) => [.. Start.Select((number, index) => number - other.Start[index])];

    private bool HasLoopsOf(Progression other) => Loops.Length == other.Loops.Length
        && Loops.Zip(other.Loops, static (mine, theirs) => mine.Count == theirs.Count && mine.Steps.SequenceEqual(theirs.Steps)).All(static same => same);

    private IEnumerable<Progression> Unrolled() => Loops is not [var outer, ..]
        ? [this]
        : Enumerable.Range(0, outer.Count).SelectMany(turn =>
            new Progression([.. Start.Select((number, index) => number + (turn * outer.Steps[index]))], [.. Loops.Skip(1)]).Unrolled());
}
