using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The statements of a constraint that the limits and the keys of its rows depend on. It is for a program that <see cref="TermInputs"/> accepts.</summary>
internal sealed class LimitSlice
{
    private readonly HashSet<Statement> kept = new(ByReference<Statement>.Instance);

    /// <summary>The locals that kept statements read, and the labels of kept blocks.</summary>
    private readonly HashSet<int> needed = [];

    private readonly Streaming streaming;

    public LimitSlice(IReadOnlyList<Statement> program, Streaming streaming)
    {
        this.streaming = streaming;
        for (int known = -1; known < kept.Count;)
        {
            known = kept.Count;
            KeepAny(program);
        }
    }

    public bool Contains(Statement statement) => kept.Contains(statement);

    public bool HasConstant(LinearNode node) => node switch
    {
        DataTerm constant => constant.Value is not Literal { IsZero: true },
        Addition addition => addition.Parts.Any(part => HasConstant(part.Value)),
        Scaled scaled => HasConstant(scaled.Operand),
        StoredTerm { Holder: Boxed boxed } => HasConstant(boxed.Value),
        StoredTerm { Holder: Local local } => streaming.Of(local) is not null && streaming.HasConstant(local),
        _ => false,
    };

    /// <summary>From the last to the first, since a local is read after it is written.</summary>
    private bool KeepAny(IEnumerable<Statement> statements)
    {
        bool isAnyKept = false;
        foreach (Statement statement in statements.Reverse())
            isAnyKept |= Keep(statement);
        return isAnyKept;
    }

    private bool Keep(Statement statement)
    {
        if (!IsNeeded(statement))
            return false;
        if (kept.Add(statement))
            needed.UnionWith(Walk.All(ReadBy(statement), node => node is not LinearNode linear || HasConstant(linear)).OfType<Local>().Select(static local => local.Id));
        return true;
    }

    private bool IsNeeded(Statement statement) => statement switch
    {
        RowStatement => true,

        // It throws on a condition that is watched, and so did not hold when the terms were loaded.
        Run => false,
        If branch => KeepAny(branch.Then) | KeepAny(branch.Else),
        For loop => KeepAny(loop.Body),
        Block block => KeepAny(block.Body),
        Indexed indexed => KeepAny(indexed.Body),
        Exit exit => needed.Contains(exit.Label.Id),
        Let { Local.Type.HoldsVariables: true } let => HasConstant(new StoredTerm(let.Local)),
        _ when Streaming.ValueOf(statement) is { } value => HasConstant(value),
        _ => needed.Contains(Walk.TargetOf(statement)!.Id),
    };

    private static IEnumerable<object> ReadBy(Statement statement) => statement switch
    {
        If branch => [branch.Condition],
        For loop => [loop.From, loop.To],
        Block block => [block.Label],
        Indexed indexed => indexed.Level.Key is { } key ? [key] : [],
        _ => Walk.Children(statement),
    };
}
