namespace SimplexGen.Integer;

/// <summary>Decides when to look for answers. Each way of looking gets a share of all pivots, which grows when it finds one.</summary>
internal sealed class Heuristics(SearchContext context, PseudoCosts costs)
{
    private const int NodesBetweenDives = 20, NodesBetweenSearches = 200;

    /// <summary>The pivots that a dive may take in any case.</summary>
    private const int FreePivots = 1000;

    private readonly Diving diving = new(context, costs);
    private readonly Neighbourhood neighbourhood = new(context);
    private Account dives, searches;
    private long nodes, nextDive, nextSearch;
    private int firstPivot;
    private double searchedValue;

    private long Pivots => context.Pivots - firstPivot;

    public void Begin() => (dives, searches, nodes, nextDive, nextSearch, firstPivot, searchedValue) = (default, default, 0, NodesBetweenDives, NodesBetweenSearches, context.Pivots, double.NaN);

    /// <summary>At the open root, which is left as it was.</summary>
    public void AtRoot(bool isAfterCuts)
    {
        Snapshot basis = context.Relaxation.Keep();
        int count = context.IsNested || !isAfterCuts ? 1 : (int)DivingRule.Count;
        for (int turn = 0; turn < count && !IsSettled(); turn++)
            Dive(basis, FreePivots + context.Problem.Rows);
        context.Relaxation.Release(basis);
        if (context.IsNested || !isAfterCuts)
            return;

        Search(isAroundAnswer: false);
        Search(isAroundAnswer: true);
    }

    /// <summary>At an open node, which is left as it was.</summary>
    public void AtNode(int depth, Snapshot basis)
    {
        nodes++;
        if (nodes >= nextDive && dives.Allows(Pivots, context.Incumbent.Exists ? 0.05 : 0.2))
        {
            nextDive = nodes + NodesBetweenDives;
            Dive(basis, FreePivots + (Pivots / 50));
        }

        bool hasNewAnswer = context.Incumbent.Value != searchedValue;
        if (!context.IsNested && depth > 0 && nodes >= nextSearch && searches.Allows(Pivots, hasNewAnswer ? 0.15 : 0.03))
        {
            nextSearch = nodes + NodesBetweenSearches;
            Search(isAroundAnswer: context.Incumbent.Exists);
        }
    }

    /// <summary>After a trial of a branch has come to an optimum.</summary>
    public void AtTrial() => diving.OfferPoint();

    private bool IsSettled() => context.Solver.Bound >= context.Incumbent.Cutoff || context.Budget.IsSpent;

    private void Dive(Snapshot basis, long mostPivots)
    {
        (int before, double value) = (context.Pivots, context.Incumbent.Value);
        diving.Dive((DivingRule)(dives.Calls % (int)DivingRule.Count), mostPivots);
        context.Relaxation.Restore(basis);
        dives = dives.After(context.Pivots - before, context.Incumbent.Value < value);
    }

    private void Search(bool isAroundAnswer)
    {
        if (IsSettled() || (isAroundAnswer && !context.Incumbent.Exists))
            return;

        (int before, searchedValue) = (context.Pivots, context.Incumbent.Value);
        neighbourhood.Search(isAroundAnswer);
        searches = searches.After(context.Pivots - before + context.Problem.Rows, context.Incumbent.Value < searchedValue);
    }

    private readonly record struct Account(int Calls, int Finds, long Pivots)
    {
        public bool Allows(long allPivots, double share) => Pivots <= allPivots * share * (1 + (2.0 * Finds / (Calls + 1)));

        public Account After(int pivots, bool hasFound) => new(Calls + 1, Finds + (hasFound ? 1 : 0), Pivots + pivots + 1);
    }
}
