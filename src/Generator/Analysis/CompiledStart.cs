using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A starting basis for a constant matrix. An equality's activity must leave the basis in any solve, and a free variable must enter
/// it, so those pivots are made here, once. Each keeps the basis as dual feasible as it was. What is fixed is then parked in the last columns.
/// </summary>
internal sealed class CompiledStart
{
    /// <summary>Fewer parked columns fill no vector.</summary>
    private const int FewestParked = 4;

    /// <param name="plan">The model's plan.</param>
    /// <param name="pairs">The rows and columns that are exchanged, none of them twice.</param>
    /// <param name="tableau">The tableau that comes of that.</param>
    /// <param name="reprices">Whether a variable with a cost has become basic. The costs are then constants.</param>
    public CompiledStart(SolverPlan plan, IReadOnlyList<(int Row, int Column)> pairs, Rational[][] tableau, bool reprices)
    {
        DenseLayout layout = plan.Layout;
        int[] exchanged = [.. Enumerable.Range(0, layout.Length)];
        foreach ((int row, int column) in pairs)
            (exchanged[column], exchanged[layout.Width + row]) = (layout.Width + row, column);

        int[] order = [.. Enumerable.Range(0, layout.Columns).OrderBy(column => IsFixed(plan, exchanged[column]))];
        Variables = [.. order.Select(column => exchanged[column]), .. exchanged.Skip(layout.Columns)];
        Tableau = Array.ConvertAll(tableau, row => Array.ConvertAll(order, column => row[column]));
        Exchanges = pairs.Count;
        MovableColumns = order.Count(column => !IsFixed(plan, exchanged[column]));
        ParksColumns = layout.Columns - MovableColumns >= FewestParked;
        ReducedCosts = reprices ? Reprice(plan) : [];
    }

    /// <summary>The variable at each position of the tableau, padding included.</summary>
    public int[] Variables { get; }

    public Rational[][] Tableau { get; }

    public int Exchanges { get; }

    public int MovableColumns { get; }

    public bool ParksColumns { get; }

    /// <summary>For each position up to the width. Empty if they are the costs themselves.</summary>
    public Rational[] ReducedCosts { get; }

    public static CompiledStart? Choose(SolverPlan plan) => new StartSearch(plan).Run();

    private static bool IsFixed(SolverPlan plan, int variable) => variable < plan.Layout.Width
        ? plan.Bounds[variable].Meet
        : plan.Rows[variable - plan.Layout.Width] is var row && row.Lower == row.Upper;

    private Rational[] Reprice(SolverPlan plan)
    {
        Rational[] costs = new Rational[plan.Layout.Length], reduced = new Rational[plan.Layout.Width];
        foreach (Entry cost in plan.Model.Costs)
            costs[cost.Column] = ((Literal)cost.Value).Value * (plan.Model.IsMaximum ? -1 : 1);
        for (int column = 0; column < plan.Layout.Columns; column++)
        {
            reduced[column] = costs[Variables[column]];
            for (int row = 0; row < Tableau.Length; row++)
                reduced[column] += costs[Variables[plan.Layout.Width + row]] * Tableau[row][column];
        }

        return reduced;
    }
}
