using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>A maximum of maxima is one maximum of all their pieces, and so for minima. A minimax fit then has one hidden variable, and not one for each point.</summary>
internal sealed class NestedExtrema
{
    private readonly Dictionary<Local, Let> declarations;
    private readonly Dictionary<Local, int> reads;

    /// <summary>For each extremum that is merged, the one that it is a piece of.</summary>
    private readonly Dictionary<Local, Local> outers = [];

    private readonly HashSet<Local> declared = [];

    private NestedExtrema(Statement[] program, Let[] extrema)
    {
        declarations = extrema.ToDictionary(static let => let.Local);
        reads = extrema.ToDictionary(static let => let.Local, static _ => -1);
        foreach (object node in Walk.All(program))
        {
            // A declaration and a piece mention their extremum, but don't read it.
            if (node is Local local && reads.TryGetValue(local, out int count))
                reads[local] = count + 1;
            else if (node is Piece piece)
                reads[piece.Extremum]--;
        }
    }

    public static Statement[] Merge(Statement[] program)
    {
        if (Walk.Statements(program).OfType<Let>().Where(static let => let.Value is NewExtremum).ToArray() is not { Length: > 1 } extrema)
            return program;

        var nested = new NestedExtrema(program, extrema);
        nested.Find(program);
        return nested.outers.Count == 0 ? program : nested.Rewrite(program);
    }

    private bool IsMaximum(Local extremum) => ((NewExtremum)declarations[extremum].Value!).IsMaximum;

    /// <summary>The inner one must be read nowhere else, and must be sure to reach the outer one once it has been declared.</summary>
    private void Find(IEnumerable<Statement> statements)
    {
        HashSet<Local> open = [];
        foreach (Statement statement in statements)
        {
            if (statement is Let { Value: NewExtremum } let)
                open.Add(let.Local);
            else if (statement is Piece { Value: StoredTerm { Holder: Local inner } } piece && open.Contains(inner) && reads[inner] == 1 && IsMaximum(inner) == IsMaximum(piece.Extremum))
                outers[inner] = piece.Extremum;
            else if (open.Count > 0 && Walk.Statements([statement]).Any(static step => step is Exit))
                open.Clear();

            foreach (EquatableArray<Statement> body in Walk.ListsIn(statement))
                Find(body);
        }
    }

    private Local OutermostOf(Local extremum) => outers.TryGetValue(extremum, out Local? outer) ? OutermostOf(outer) : extremum;

    private Statement[] Rewrite(IEnumerable<Statement> statements) => [.. statements.Select(Rewrite).OfType<Statement>()];

    /// <summary>The outermost is declared where the first of its group was.</summary>
    private Statement? Rewrite(Statement statement) => statement switch
    {
        Let { Value: NewExtremum } let => declared.Add(OutermostOf(let.Local)) ? declarations[OutermostOf(let.Local)] : null,
        Piece { Value: StoredTerm { Holder: Local inner } } when outers.ContainsKey(inner) => null,
        Piece piece => piece with { Extremum = OutermostOf(piece.Extremum) },
        _ => Walk.WithLists(statement, body => Rewrite(body)),
    };
}
