namespace SimplexGen.Exact;

/// <summary>Remembers the bases of a run of degenerate pivots. No other pivot can be part of a cycle.</summary>
internal sealed class CycleWatch
{
    private readonly ExactTableau tableau;
    private readonly Dictionary<string, int> pivotsBeforeBasis = [];
    private readonly List<int> entering = [];
    private readonly List<int> leaving = [];

    public CycleWatch(ExactTableau tableau)
    {
        this.tableau = tableau;
        Restart();
    }

    /// <summary>Forgets every basis but the present one.</summary>
    public void Restart()
    {
        pivotsBeforeBasis.Clear();
        entering.Clear();
        leaving.Clear();
        pivotsBeforeBasis.Add(BasisKey(), 0);
    }

    /// <summary>Records the pivot just made, and returns whether it led to a basis seen before.</summary>
    public bool ClosesCycle((int Entering, int Leaving) pivot)
    {
        entering.Add(pivot.Entering);
        leaving.Add(pivot.Leaving);
        string key = BasisKey();
        if (pivotsBeforeBasis.ContainsKey(key))
            return true;

        pivotsBeforeBasis.Add(key, entering.Count);
        return false;
    }

    /// <summary>The pivots since the first visit to the present basis.</summary>
    public CyclePivot[] Describe(TableauLabels labels)
    {
        int first = pivotsBeforeBasis[BasisKey()];
        var cycle = new CyclePivot[entering.Count - first];
        for (int index = 0; index < cycle.Length; index++)
            cycle[index] = new CyclePivot(labels.Names[entering[first + index]], labels.Names[leaving[first + index]]);
        return cycle;
    }

    private string BasisKey()
    {
        char[] key = new char[tableau.Statuses.Length];
        for (int variable = 0; variable < key.Length; variable++)
            key[variable] = (char)tableau.Statuses[variable];
        return new string(key);
    }
}
