using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>What a branch or a loop does, whichever way it goes. Each answer is kept, since unrolling asks at every turn.</summary>
internal sealed class StatementFacts
{
    private readonly Dictionary<Statement, (bool IsDataOnly, bool ReadsDataOnly, Local[] Assigned)> facts = new(ByReference<Statement>.Instance);

    /// <summary>Whether it is a loop over the user's data that touches no variable, and so is not worth following.</summary>
    public static bool ReadsDataOnly(Statement statement) => IsDataOnly(Walk.Within(statement))
        && Walk.All([statement], static node => node is not Assumed).Any(static node => node is Access);

    /// <summary>Whether it touches no variable and never leaves, so that unrolling may pass over it.</summary>
    public bool IsDataOnly(Statement statement) => Of(statement).IsDataOnly;

    public bool IsSkipped(Statement statement) => Of(statement).ReadsDataOnly;

    public Local[] AssignedBy(Statement statement) => Of(statement).Assigned;

    private static bool IsDataOnly(IEnumerable<object> nodes)
    {
        HashSet<Local> labels = [];
        return nodes.All(node => node switch
        {
            Block block => labels.Add(block.Label) || true,
            Exit exit => labels.Contains(exit.Label),
            Datum datum => !datum.Type.HoldsVariables && datum.Type.Kind != DataKind.Buffer,
            _ => node is not (LinearNode or RowStatement or Function),
        });
    }

    private (bool IsDataOnly, bool ReadsDataOnly, Local[] Assigned) Of(Statement statement)
    {
        if (facts.TryGetValue(statement, out var found))
            return found;

        IEnumerable<Local> assigned = Walk.Within(statement).SelectMany(static node => node switch { Statement step when Walk.TargetOf(step) is { } target => [target], Access access => access.Written, _ => (IEnumerable<Local>)[] });
        bool isDataOnly = IsDataOnly(Walk.Within(statement));
        return facts[statement] = (isDataOnly, isDataOnly && ReadsDataOnly(statement), isDataOnly || statement is Function ? [.. assigned] : []);
    }
}
