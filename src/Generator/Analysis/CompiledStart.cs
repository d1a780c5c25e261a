using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A starting basis for a constant matrix. An equality's activity must leave the basis in any solve, so it is exchanged
/// here, once, for a variable that costs nothing; that leaves the reduced costs, and so dual feasibility, as they were.
/// </summary>
internal sealed record CompiledStart(IReadOnlyList<(int Row, int Column)> Pairs, Rational[][] Tableau)
{
    /// <summary>Entries that grow past this many times the matrix's largest would spoil every solve's accuracy.</summary>
    private const int MostGrowth = 1000;

    private const long MostWork = ModelLimits.ProofWork / 5;

    public static CompiledStart? Choose(SolverPlan plan)
    {
        HashSet<int> unavailable = [.. plan.Model.Costs.Select(static cost => cost.Column)];
        int[] equalities = [.. Enumerable.Range(0, plan.Rows.Length).Where(row => plan.Rows[row].Lower == plan.Rows[row].Upper)];
        if (equalities.Length == 0 || unavailable.Count == plan.Layout.Columns)
            return null;

        var tableau = new ConstantTableau(plan);
        List<(int, int)> pairs = [];
        foreach (int row in equalities.TakeWhile(_ => tableau.Work < MostWork))
        {
            // The variable with the most room is the likeliest to stay basic.
            double[] sizes = Array.ConvertAll(tableau.RowAt(row), static entry => Math.Abs(entry.ToDouble()));
            double least = sizes.Max() / 10;
            int[] columns = [.. Enumerable.Range(0, sizes.Length)
                .Where(column => sizes[column] > least && !unavailable.Contains(column) && Room(plan.Bounds[column]) > 0)
                .OrderByDescending(column => sizes[column] * Room(plan.Bounds[column]))];
            if (columns is not [var chosen, ..])
                continue;

            tableau.Pivot(row, chosen);
            unavailable.Add(chosen);
            pairs.Add((row, chosen));
        }

        if (pairs.Count == 0)
            return null;

        Rational[][] entries = tableau.Entries();
        Rational largest = plan.Rows.SelectMany(static row => row.Entries).Select(static entry => Rational.Abs(((Literal)entry.Value).Value)).Append(1).Max();
        return entries.SelectMany(static row => row).All(entry => Rational.Abs(entry) <= MostGrowth * largest) ? new CompiledStart(pairs, entries) : null;
    }

    private static double Room(ColumnBounds bounds) => Math.Min(bounds.Upper.ToDouble() - bounds.Lower.ToDouble(), 1e30);
}
