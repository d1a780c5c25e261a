using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Chooses the pivots of a <see cref="CompiledStart"/>.</summary>
internal sealed class StartSearch(SolverPlan plan)
{
    /// <summary>Entries that grow past this many times the matrix's largest would spoil every solve's accuracy.</summary>
    private const int MostGrowth = 1000;

    /// <summary>A pivot must be this share of the largest entry in its row.</summary>
    private const double LeastShare = 0.1;

    private const long MostWork = ModelLimits.ProofWork / 5;

    private readonly HashSet<int> costly = [.. plan.Model.Costs.Select(static cost => cost.Column)];
    private readonly HashSet<int> usedRows = [], usedColumns = [];
    private readonly List<(int Row, int Column)> pairs = [];
    private ConstantTableau? tableau;

    private ConstantTableau Tableau => tableau ??= new ConstantTableau(plan);

    private bool HasWorkLeft => tableau is null || tableau.Work < MostWork;

    private IEnumerable<int> Columns => Enumerable.Range(0, plan.Layout.Columns);

    private IEnumerable<int> OpenRows => Enumerable.Range(0, plan.Rows.Length).Where(row => !usedRows.Contains(row));

    private int[] OpenEqualities => [.. OpenRows.Where(row => plan.Rows[row].Lower == plan.Rows[row].Upper)];

    public CompiledStart? Run()
    {
        ExchangeEqualitiesForCostless();
        int costless = pairs.Count;
        ExchangeEqualitiesByRatio();
        bool reprices = pairs.Count > costless;
        if (!reprices)
            EnterFreeColumns();
        if (pairs.Count == 0)
            return null;

        Rational[][] entries = Tableau.Entries();
        Rational largest = plan.Rows.SelectMany(static row => row.Entries).Select(static entry => Rational.Abs(((Literal)entry.Value).Value)).Append(1).Max();
        return entries.SelectMany(static row => row).All(entry => Rational.Abs(entry) <= MostGrowth * largest) ? new CompiledStart(plan, pairs, entries, reprices) : null;
    }

    private static double Room(ColumnBounds bounds) => Math.Min(bounds.Upper.ToDouble() - bounds.Lower.ToDouble(), 1e30);

    private static bool IsFree(ColumnBounds bounds) => bounds is { Lower.Infinity: not 0, Upper.Infinity: not 0, LowerFromData.Count: 0, UpperFromData.Count: 0 };

    /// <summary>A variable that costs nothing leaves the reduced costs as they were. The one with the most room is the likeliest to stay basic.</summary>
    private void ExchangeEqualitiesForCostless()
    {
        foreach (int row in OpenEqualities.TakeWhile(_ => costly.Count < plan.Layout.Columns && HasWorkLeft))
        {
            double[] entries = EntriesOf(row);
            IEnumerable<int> fit = SoundPivots(entries).Where(column => !costly.Contains(column));
            if (fit.OrderByDescending(column => Math.Abs(entries[column]) * Room(plan.Bounds[column])).ToArray() is [int chosen, ..])
                Exchange(row, chosen);
        }
    }

    /// <summary>With constant costs, the ratio test of the dual simplex method needs no data. Most equalities ask for more of something, so it raises the activity.</summary>
    private void ExchangeEqualitiesByRatio()
    {
        if (plan.CostsAreData || OpenEqualities is not [_, ..] equalities || ConstantCosts() is not { } reduced)
            return;

        foreach (int row in equalities.TakeWhile(_ => HasWorkLeft))
        {
            double[] entries = EntriesOf(row);
            bool Helps(int column) => !usedColumns.Contains(column) && Room(plan.Bounds[column]) > 0 && entries[column] > 0;

            int[] byRatio = [.. Columns.Where(Helps).OrderBy(column => reduced[column] / entries[column]).ThenByDescending(column => entries[column])];
            if (byRatio is not [int chosen, ..] || !SoundPivots(entries).Contains(chosen))
                continue;

            double dual = reduced[chosen] / entries[chosen];
            foreach (int column in Columns)
                reduced[column] = Math.Max(reduced[column] - (dual * entries[column]), 0);
            Exchange(row, chosen);
        }
    }

    /// <summary>Each takes the place of the inequality in which it weighs most, which keeps the rows that bind far from parallel.</summary>
    private void EnterFreeColumns()
    {
        int[] free = [.. Columns.Where(column => IsFree(plan.Bounds[column]) && !costly.Contains(column) && !usedColumns.Contains(column))];
        foreach (int column in free.TakeWhile(_ => HasWorkLeft))
        {
            (int Row, double Size)[] sizes = [.. OpenRows.Select(row => (row, Math.Abs(Tableau.At(row, column).ToDouble()))).OrderByDescending(static row => row.Item2)];
            if (sizes is [(int row, > 0), ..] && SoundPivots(EntriesOf(row)).Contains(column))
                Exchange(row, column);
        }
    }

    /// <summary>The costs as they are minimised, or null unless every variable is best at a lower bound that it surely has.</summary>
    private double[]? ConstantCosts()
    {
        double[] costs = new double[plan.Layout.Columns];
        foreach (Entry cost in plan.Model.Costs)
            costs[cost.Column] = ((Literal)cost.Value).ToDouble() * (plan.Model.IsMaximum ? -1 : 1);
        return Columns.All(column => usedColumns.Contains(column) || (costs[column] >= 0 && plan.Bounds[column].Lower.Infinity == 0)) ? costs : null;
    }

    private double[] EntriesOf(int row) => Array.ConvertAll(Tableau.RowAt(row), static entry => entry.ToDouble());

    private IEnumerable<int> SoundPivots(double[] entries)
    {
        double least = LeastShare * entries.Max(Math.Abs);
        return Columns.Where(column => Math.Abs(entries[column]) > least && !usedColumns.Contains(column) && Room(plan.Bounds[column]) > 0);
    }

    private void Exchange(int row, int column)
    {
        Tableau.Pivot(row, column);
        usedRows.Add(row);
        usedColumns.Add(column);
        pairs.Add((row, column));
    }
}
