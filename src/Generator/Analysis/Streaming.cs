using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A linear local whose terms are written straight into the row that it ends up in.</summary>
/// <param name="Reader">The one statement that reads it.</param>
/// <param name="LastWriter">The last statement, beside its declaration, in which it changes.</param>
/// <param name="IsNegated">Whether that statement subtracts it.</param>
/// <param name="IsScaled">Whether that statement multiplies it, so that the place of its terms must be noted.</param>
internal sealed record StreamedSum(Statement Reader, Statement LastWriter, bool IsNegated, bool IsScaled)
{
    /// <summary>Those that are declared before its last change, in statements of its own list or within them, and those that change there.</summary>
    public (HashSet<int> Declared, HashSet<int> Changed) Neighbours { get; init; }
}

/// <summary>
/// Finds the linear locals of a member that need not be stored. A row is all the terms since the row before, so a sum can be streamed if
/// it is read just once, by the next row or by another such sum. Any other goes on a tape, which is slower but can hold anything.
/// </summary>
internal sealed class Streaming
{
    private readonly Dictionary<int, StreamedSum> streamed = [];
    private readonly Dictionary<int, List<Statement>> writers = [];
    private readonly Dictionary<int, int> reads = [];
    private readonly HashSet<int> columns = [];

    /// <summary>For each candidate, what is added to it within a loop.</summary>
    private readonly Dictionary<int, List<Datum>> repeated = [];

    public Streaming(IReadOnlyList<Statement> program)
    {
        foreach (object node in Walk.All(program))
            Count(node);
        foreach (Let let in Walk.Statements(program).OfType<Let>())
        {
            if (let.Local.Type == DataType.Linear && writers[let.Local.Id].Count == 1 && let.Value is not null && IsColumn(let.Value))
                columns.Add(let.Local.Id);
        }

        Search(program);
        while (streamed.Keys.Where(IsBlocked).ToArray() is [_, ..] blocked)
            Array.ForEach(blocked, local => streamed.Remove(local));
    }

    /// <summary>What a write may find in a local.</summary>
    private enum Content
    {
        Unreachable,
        Nothing,
        Terms,
    }

    /// <summary>Whether some terms are multiplied after they have been written.</summary>
    public bool ScalesLater => streamed.Values.Any(static sum => sum.IsScaled);

    /// <summary>The linear expression that a statement adds to its local or its row, if it is of that kind.</summary>
    public static LinearNode? ValueOf(Statement statement) => statement switch
    {
        Let { Value: { } value } when value.Type == DataType.Linear => new StoredTerm(value),
        Assign assign when assign.Local.Type == DataType.Linear => new StoredTerm(assign.Value),
        Accumulate accumulate => accumulate.Value,
        Comparison { Target: null } comparison => Addition.Difference(comparison.Left, comparison.Right),
        Ranged { Target: null } range => range.Body,
        Goal goal => goal.Value,
        _ => null,
    };

    public StreamedSum? Of(Datum? holder) => holder is Local local && streamed.TryGetValue(local.Id, out StreamedSum? sum) ? sum : null;

    public bool IsColumn(Datum holder) => holder is Boxed { Value: VariableTerm } or NewExtremum || (holder is Local local && columns.Contains(local.Id));

    /// <summary>Whether its terms have the other sign in the row than in the local.</summary>
    public bool IsNegated(Local local) => Of(local) is { } sum && sum.IsNegated != (Walk.TargetOf(sum.Reader) is { } outer && IsNegated(outer));

    /// <summary>Whether anything but columns is ever added to a streamed local.</summary>
    public bool HasConstant(Local local) => writers[local.Id].Select(ValueOf).OfType<LinearNode>().SelectMany(static value => Leaves(value)).Any(leaf => leaf.Node switch
    {
        DataTerm constant => constant.Value is not Literal { IsZero: true },
        StoredTerm stored => Of(stored.Holder) is null ? !IsColumn(stored.Holder) : HasConstant((Local)stored.Holder),
        _ => false,
    });

    /// <summary>How many terms each turn of a loop streams, or 0 unless that is always the same and no other term comes between.</summary>
    public int TermsEachTurn(For loop)
    {
        Statement[] body = [.. loop.Body];
        if (!Array.TrueForAll(body, static statement => statement is Let or Assign or Accumulate))
            return 0;

        IEnumerable<Statement> writes = body.Where(statement => Of(Walk.TargetOf(statement)) is not null);
        LinearNode[] leaves = [.. writes.Select(ValueOf).OfType<LinearNode>().SelectMany(static value => Leaves(value)).Select(static leaf => leaf.Node)];
        bool addsStored = leaves.Any(leaf => leaf is StoredTerm stored && Of(stored.Holder) is null && !IsColumn(stored.Holder));
        return addsStored ? 0 : leaves.Count(leaf => leaf is VariableTerm || (leaf is StoredTerm stored && IsColumn(stored.Holder)));
    }

    private static IEnumerable<(LinearNode Node, bool IsNegated, bool IsScaled)> Leaves(LinearNode root)
    {
        var open = new Stack<(LinearNode Node, bool IsNegated, bool IsScaled)>([(root, false, false)]);
        while (open.Count > 0)
        {
            (LinearNode node, bool isNegated, bool isScaled) = open.Pop();
            if (node is Addition addition)
                addition.Parts.ToList().ForEach(part => open.Push((part.Value, isNegated != part.IsNegated, isScaled)));
            else if (node is Scaled scaled)
                open.Push((scaled.Operand, isNegated, true));
            else if (node is StoredTerm { Holder: Boxed boxed })
                open.Push((boxed.Value, isNegated, isScaled));
            else
                yield return (node, isNegated, isScaled);
        }
    }

    /// <summary>An index in a name is no scope, and changes nothing in what runs.</summary>
    private static IEnumerable<Statement> Flatten(IEnumerable<Statement> list) => list.SelectMany(static statement => statement is Indexed indexed ? Flatten(indexed.Body) : [statement]);

    /// <summary>Whether these always run to their end, and state no row on the way.</summary>
    private static bool AreQuiet(Statement[] statements)
    {
        HashSet<int> labels = [.. statements.OfType<Block>().Select(static block => block.Label.Id)];
        return !statements.Any(statement => statement is RowStatement { Target: null } or Goal or Function || (statement is Exit exit && !labels.Contains(exit.Label.Id)));
    }

    private static Content Join(Content first, Content second) => first > second ? first : second;

    private static bool Changes(Statement statement, Local local) => Walk.Statements([statement]).Any(inner => Walk.TargetOf(inner)?.Id == local.Id);

    /// <summary>Terms that have been streamed can't be taken back, so only a local that is still empty may be assigned.</summary>
    private static bool IsNeverOverwritten(Let let, IEnumerable<Statement> statements)
    {
        (Dictionary<int, Content> atLabels, bool isSafe) = ([], true);
        Content Run(IEnumerable<Statement> list, Content content) => list.Aggregate(content, Step);
        Content Step(Content content, Statement statement)
        {
            switch (statement)
            {
                case Assign or Accumulate when Walk.TargetOf(statement)!.Id == let.Local.Id:
                    isSafe &= statement is Accumulate || content != Content.Terms;
                    return Content.Terms;
                case If branch:
                    return Join(Run(branch.Then, content), Run(branch.Else, content));
                case Loop loop:
                    Statement[] turn = [.. Walk.ListsIn(loop).SelectMany(static list => list)];
                    Content after = Join(content, Run(turn, content));
                    return after == content ? after : Join(after, Run(turn, after));
                case Block block:
                    return Join(Run(block.Body, content), atLabels.TryGetValue(block.Label.Id, out Content left) ? left : Content.Unreachable);
                case Exit exit:
                    atLabels[exit.Label.Id] = Join(content, atLabels.TryGetValue(exit.Label.Id, out Content earlier) ? earlier : Content.Unreachable);
                    return Content.Unreachable;
                default:
                    return statement is Indexed indexed ? Run(indexed.Body, content) : content;
            }
        }

        Run(statements, let.Value is null ? Content.Nothing : Content.Terms);
        return isSafe;
    }

    /// <summary>A statement that changes a local also mentions it, which is no read.</summary>
    private void Count(object node)
    {
        if (node is Local { Type.Kind: DataKind.Linear } local)
            reads[local.Id] = (reads.TryGetValue(local.Id, out int count) ? count : 0) + 1;
        if (node is not (Let or Assign or Accumulate) || Walk.TargetOf((Statement)node) is not { Type.Kind: DataKind.Linear } target)
            return;

        reads[target.Id] = (reads.TryGetValue(target.Id, out int mentions) ? mentions : 0) - 1;
        (writers.TryGetValue(target.Id, out List<Statement>? known) ? known : writers[target.Id] = []).Add((Statement)node);
    }

    private void Search(IEnumerable<Statement> statements)
    {
        Statement[] list = [.. Flatten(statements)];
        Dictionary<int, int> declared = [];
        for (int position = 0; position < list.Length; position++)
        {
            foreach ((LinearNode node, bool isNegated, bool isScaled) in ValueOf(list[position]) is { } value ? Leaves(value) : [])
            {
                if (node is StoredTerm { Holder: Local local } && declared.TryGetValue(local.Id, out int start))
                    Consider(new ArraySegment<Statement>(list, start, position - start), list[position], isNegated, isScaled);
            }

            if (list[position] is Let { Local.Type.Kind: DataKind.Linear } let && reads[let.Local.Id] == 1 && !columns.Contains(let.Local.Id))
                declared[let.Local.Id] = position;
            foreach (EquatableArray<Statement> inner in Walk.ListsIn(list[position]))
                Search(inner);
        }
    }

    /// <param name="life">The statements from a local's declaration up to the one that reads it.</param>
    /// <param name="reader">That one.</param>
    /// <param name="isNegated">Whether it subtracts the local.</param>
    /// <param name="isScaled">Whether it multiplies it.</param>
    private void Consider(IReadOnlyList<Statement> life, Statement reader, bool isNegated, bool isScaled)
    {
        if (life.Count > ModelLimits.StreamedStatements)
            return;

        (Let let, Statement[] within) = ((Let)life[0], [.. Walk.Statements(life)]);
        bool IsWrite(Statement statement) => statement is Let or Assign or Accumulate && Walk.TargetOf(statement)!.Id == let.Local.Id;
        if (within.Count(IsWrite) != writers[let.Local.Id].Count || !AreQuiet(within) || !IsNeverOverwritten(let, life.Skip(1)))
            return;

        int length = life.Select((statement, position) => Changes(statement, let.Local) ? position + 1 : 0).Max();
        Statement[] building = [.. Walk.Statements(life.Take(length))];
        HashSet<int> TargetsOf(IEnumerable<Statement> statements) => [.. statements.Select(Walk.TargetOf).OfType<Local>().Select(static local => local.Id)];
        streamed[let.Local.Id] = new StreamedSum(reader, life[length - 1], isNegated, isScaled) { Neighbours = (TargetsOf(building.OfType<Let>()), TargetsOf(building)) };

        IEnumerable<Statement> inLoops = Walk.Statements(Walk.All(life, static node => node is Statement and not Loop).OfType<Loop>()).Where(IsWrite);
        IEnumerable<LinearNode> added = inLoops.Select(ValueOf).OfType<LinearNode>().SelectMany(static value => Leaves(value)).Select(static leaf => leaf.Node);
        repeated[let.Local.Id] = [.. added.OfType<StoredTerm>().Select(static term => term.Holder)];
    }

    private bool IsBlocked(int local)
    {
        StreamedSum sum = streamed[local];
        bool endsOnTape = Walk.TargetOf(sum.Reader) is { } outer && Of(outer) is null;

        // On the tape, a stored sum that is added at each turn is multiplied out only once.
        bool repeatsStored = repeated[local].Exists(holder => Of(holder) is null && !IsColumn(holder));

        // A factor is applied to a run of terms, which must be all of this local's and no other's.
        bool IsAstray(int other) => FlowsInto(other, local) ? !sum.Neighbours.Declared.Contains(other) : sum.Neighbours.Changed.Contains(other);
        return endsOnTape || repeatsStored || (sum.IsScaled && streamed.Keys.Any(IsAstray));
    }

    private bool FlowsInto(int local, int outer) =>
        local == outer || (streamed.TryGetValue(local, out StreamedSum? sum) && Walk.TargetOf(sum.Reader) is { } next && FlowsInto(next.Id, outer));
}
