namespace SimplexGen.Generator.Modeling;

/// <summary>Visits the parts of statements and expressions, in the order in which they run.</summary>
internal static class Walk
{
    public static IEnumerable<object> Children(object node) => node switch
    {
        DataSum sum => sum.Parts.Select(static part => part.Value),
        Binary binary => [binary.Left, binary.Right],
        Unary unary => [unary.Operand],
        Cast cast => [cast.Operand],
        Choice choice => [choice.Condition, choice.WhenTrue, choice.WhenFalse],
        Table table => table.Items,
        Pick pick => [pick.Table, pick.Index],
        Access access => access.Arguments,
        Assumed assumed => [assumed.Actual],
        Boxed boxed => [boxed.Value],
        Negation negation => [negation.Rows],
        TruthValue truth => [truth.Rows],
        MayHold test => [test.Rows],
        Product product => [product.Binary, product.Value],
        BufferCount count => [count.Buffer],
        BufferItem item => [item.Buffer, item.Index],
        Call call => [call.Function, .. call.Arguments],
        VariableTerm term => term.Indexes,
        DataTerm data => [data.Value],
        Addition addition => addition.Parts.Select(static part => part.Value),
        Scaled scaled => [scaled.Factor, scaled.Operand],
        StoredTerm stored => [stored.Holder],
        Statement statement => ChildrenOf(statement),
        _ => [],
    };

    /// <summary>Each node and all that is within it, parents first.</summary>
    public static IEnumerable<object> All(IEnumerable<object> roots, Func<object, bool>? enters = null)
    {
        var open = new Stack<IEnumerator<object>>([roots.GetEnumerator()]);
        while (open.Count > 0)
        {
            if (!open.Peek().MoveNext())
            {
                open.Pop();
                continue;
            }

            object node = open.Peek().Current;
            yield return node;
            if (node is not (Literal or Local) && enters?.Invoke(node) != false)
                open.Push(Children(node).GetEnumerator());
        }
    }

    public static IEnumerable<object> Within(object root) => All([root]);

    /// <summary>The statements at every depth, with no look at their expressions.</summary>
    public static IEnumerable<Statement> Statements(IEnumerable<Statement> roots) => All(roots, static node => node is Statement).OfType<Statement>();

    /// <summary>The lists of statements that lie directly within one.</summary>
    public static IEnumerable<EquatableArray<Statement>> ListsIn(Statement statement) => statement switch
    {
        If branch => [branch.Then, branch.Else],
        While loop => [loop.Test, loop.Body],
        Loop loop => [loop.Body],
        Block block => [block.Body],
        Indexed indexed => [indexed.Body],
        _ => [],
    };

    /// <summary>A statement with each of those lists changed.</summary>
    public static Statement WithLists(Statement statement, Func<EquatableArray<Statement>, Statement[]> change) => statement switch
    {
        If branch => new If(branch.Condition, change(branch.Then), change(branch.Else)),
        While loop => loop with { Test = change(loop.Test), Body = change(loop.Body) },
        Loop loop => loop with { Body = change(loop.Body) },
        Block block => block with { Body = change(block.Body) },
        Indexed indexed => indexed with { Body = change(indexed.Body) },
        _ => statement,
    };

    /// <summary>The local that a statement declares or changes, if it is of that kind.</summary>
    public static Local? TargetOf(Statement statement) => statement switch
    {
        Let let => let.Local,
        Assign assign => assign.Local,
        Accumulate accumulate => accumulate.Local,
        Piece piece => piece.Extremum,
        RowStatement row => row.Target,
        Append append => RootOf(append.Buffer),
        Clear clear => RootOf(clear.Buffer),
        SetItem set => RootOf(set.Item),
        For loop => loop.Index,
        ForEach loop => loop.Item,
        Function function => function.Name,
        _ => null,
    };

    /// <summary>The local that holds a buffer, or the buffer that holds it.</summary>
    public static Local? RootOf(Datum holder) => holder is BufferItem item ? RootOf(item.Buffer) : holder as Local;

    private static IEnumerable<object> ChildrenOf(Statement statement) => statement switch
    {
        Let let => let.Value is null ? [let.Local] : [let.Value, let.Local],
        Assign assign => [assign.Value, assign.Local],
        Accumulate accumulate => [accumulate.Value, accumulate.Local],
        Run run => [run.Code],
        Append append => [append.Buffer, append.Value],
        Clear clear => [clear.Buffer],
        SetItem set => [set.Item, set.Value],
        If branch => [branch.Condition, .. branch.Then, .. branch.Else],
        For loop => [loop.From, loop.To, loop.Index, .. loop.Body],
        ForEach loop => [loop.Source, loop.Item, loop.Position, .. loop.Body],
        While loop => [.. loop.Test, loop.Condition, .. loop.Body],
        Block block => [block.Label, .. block.Body],
        Exit exit => [exit.Label],
        Function function => [function.Name, .. function.Parameters, .. function.Body, function.Result],
        Indexed indexed => [indexed.Level.Index, .. indexed.Body],
        Comparison comparison => [comparison.Left, comparison.Right],
        Ranged range => [range.Lower, range.Body, range.Upper],
        Require require => [require.Rows],
        Piece piece => [piece.Extremum, piece.Value],
        Goal goal => [goal.Value],
        _ => [],
    };
}
