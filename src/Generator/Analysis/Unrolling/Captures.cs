using System.Runtime.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Data whose value only running the member can give. <paramref name="Cause"/> is why, for a message.</summary>
internal sealed record Unknown(DataType Type, Datum Cause) : Datum(Type);

/// <summary>The value that a datum had at given turns of the loops around it.</summary>
internal sealed record Captured(CaptureSite Site, EquatableArray<int> Turns) : Datum(DataType.Double);

/// <summary>One datum of one statement, with a cell for each turn of the loops around it.</summary>
internal sealed class CaptureSite(Datum value, Loop[] loops)
{
    public Datum Value { get; } = value;

    public Loop[] Loops { get; } = loops;

    public int First { get; set; }
}

/// <summary>
/// A member that calls the user's own code can't have its data copied into each cell, since that would run the code
/// again for each. Its data is run as written, and leaves here the values that the cells are made from.
/// </summary>
internal sealed class Captures
{
    private readonly Dictionary<Statement, List<CaptureSite>> sites = new(ByReference<Statement>.Instance);
    private readonly Dictionary<Loop, int> turns = new(ByReference<Loop>.Instance);

    public List<ModelMember> Members { get; } = [];

    public int Size { get; private set; }

    public IReadOnlyList<CaptureSite> In(Statement statement) => sites.TryGetValue(statement, out List<CaptureSite>? found) ? found : [];

    public Captured Add(Statement statement, Datum value, IReadOnlyList<(Loop Loop, int Turn)> open)
    {
        if (!sites.TryGetValue(statement, out List<CaptureSite>? own))
            sites[statement] = own = [];
        if (own.Find(site => ReferenceEquals(site.Value, value)) is not { } found)
            own.Add(found = new CaptureSite(value, [.. open.Select(static level => level.Loop)]));

        foreach ((Loop loop, int turn) in open)
            turns[loop] = Math.Max(TurnsOf(loop), turn + 1);
        return new Captured(found, open.Select(static level => level.Turn).ToArray());
    }

    /// <summary>The most turns that a loop takes up to its last capture, or 0 if it has none.</summary>
    public int TurnsOf(Loop loop) => turns.TryGetValue(loop, out int count) ? count : 0;

    public int PlaceOf(Captured captured) => captured.Site.First + captured.Site.Loops.Select((loop, depth) => (loop, depth)).Aggregate(0, (place, level) => (place * TurnsOf(level.loop)) + captured.Turns[level.depth]);

    public void LayOut()
    {
        foreach (CaptureSite site in sites.Values.SelectMany(static own => own))
        {
            double cells = site.Loops.Aggregate(1.0, (count, loop) => count * TurnsOf(loop));
            if (Size + cells > ModelLimits.CapturedData)
                throw new NotUnrollableException($"its members work out more than {ModelLimits.CapturedData:N0} numbers");
            (site.First, Size) = (Size, Size + (int)cells);
        }
    }
}

/// <summary>Tells apart statements that read alike.</summary>
internal sealed class ByReference<T> : IEqualityComparer<T>
    where T : class
{
    public static readonly ByReference<T> Instance = new();

    public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

    public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
}
