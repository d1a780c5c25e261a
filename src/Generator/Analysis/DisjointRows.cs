using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Rows that share no variable and will likely each need a pivot, such as one demand for each market.</summary>
internal static class DisjointRows
{
    /// <summary>With fewer, there is too little to overlap.</summary>
    private const int Fewest = 3;

    public static int[] Choose(SolverPlan plan)
    {
        HashSet<int> used = [];
        List<int> chosen = [];
        foreach (int index in Enumerable.Range(0, plan.Rows.Length).Where(index => Demands(plan.Rows[index]) && !plan.HoldsAtOrigin(plan.Rows[index])).OrderBy(index => plan.Rows[index].Entries.Length))
        {
            int[] columns = [.. plan.Rows[index].Entries.Select(static entry => entry.Column)];
            if (used.Overlaps(columns))
                continue;
            used.UnionWith(columns);
            chosen.Add(index);
        }

        return chosen.Count < Fewest ? [] : [.. chosen.OrderBy(static index => index)];
    }

    /// <summary>Whether raising a variable helps to meet a limit. A coefficient that is data is taken to be positive.</summary>
    private static bool Demands(Row row) => row.Entries.Any(entry =>
        entry.Value is Literal { Value.Sign: < 0 } ? row.Upper != Literal.PlusInfinity : row.Lower != Literal.MinusInfinity);
}
