namespace SimplexGen.Generator.Analysis;

/// <summary>One basis, with each nonbasic variable at a chosen bound.</summary>
/// <param name="Nonbasic">The nonbasic variables.</param>
/// <param name="Values">Each variable's value, from the bounds that are data.</param>
/// <param name="Duals">Each variable's dual, from the costs that are data.</param>
/// <param name="BoundScores">Functions of those bounds. The optimal basis is the one whose least score is greatest.</param>
/// <param name="CostScores">Likewise functions of those costs.</param>
internal sealed record TabledBasis(int[] Nonbasic, Affine[] Values, Affine[] Duals, Affine[] BoundScores, Affine[] CostScores);

/// <summary>
/// Every basis of a tiny model with a constant matrix that some data can make optimal. With constant costs, each is
/// dual feasible, and the one with the best dual objective is optimal. Otherwise its scores are its margins of primal
/// and dual feasibility, which are all at least zero just when it is optimal.
/// </summary>
internal sealed class BasisTable
{
    private const int MostVariables = 16;
    private const int MostSubsets = 500;
    private const int MostBases = 128;

    /// <summary>Multiplications to score every basis, past which pivoting is as quick.</summary>
    private const int MostWork = 1000;

    /// <summary>A basis so near to singular is left to the simplex method and its stricter check.</summary>
    private const int LargestEntry = 1_000_000;

    private BasisTable(TinyProblem problem) => Problem = problem;

    public TinyProblem Problem { get; }

    public List<TabledBasis> Bases { get; } = [];

    public int BoundScoreCount => Bases.Max(static basis => basis.BoundScores.Length);

    public int CostScoreCount => Bases.Max(static basis => basis.CostScores.Length);

    public static BasisTable? Build(SolverPlan plan)
    {
        int rows = plan.Layout.Rows, count = rows + plan.Layout.Columns;
        if (rows == 0 || rows == count || count > MostVariables || Subsets(count, rows).Skip(MostSubsets).Any())
            return null;

        var table = new BasisTable(new TinyProblem(plan));
        var tableau = new ConstantTableau(plan);

        // A fixed variable is basic only where the rows leave no choice, since it can be pivoted out of any other optimal basis.
        foreach (IGrouping<int, int[]> subsets in Subsets(count, rows).GroupBy(basis => basis.Count(variable => table.Problem.IsFixed[variable])).OrderBy(static group => group.Key))
        {
            bool foundBasis = false;
            foreach (int[] basis in subsets.Where(tableau.MoveTo))
            {
                foundBasis = true;
                table.AddPlacements(tableau);
                if (table.Bases.Count > MostBases || tableau.Work > Modeling.ModelLimits.ProofWork)
                    return null;
            }

            if (foundBasis)
                break;
        }

        return table.Bases.Count > 0
            && table.Bases.Count * ((table.BoundScoreCount * (table.Problem.BoundCells.Count + 1)) + (table.CostScoreCount * (table.Problem.CostCells.Count + 1))) <= MostWork ? table : null;
    }

    private static IEnumerable<int[]> Subsets(int count, int size) => size == 0
        ? [[]]
        : Enumerable.Range(size - 1, count - size + 1).SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));

    private void AddPlacements(ConstantTableau tableau)
    {
        Rational[][] entries = tableau.Entries();
        if (entries.Any(static row => row.Any(static entry => Rational.Abs(entry) > LargestEntry)))
            return;

        (int[] basic, int[] nonbasic) = ([.. tableau.Basic], [.. tableau.Nonbasic]);
        Affine[] Reduce(Affine[] costs) => [.. nonbasic.Select((variable, column) => basic.Select((other, row) => (other, row))
            .Aggregate(costs[variable], (sum, item) => sum.Plus(entries[item.row][column], costs[item.other])))];

        Affine[] reduced = Reduce(Problem.Costs);
        Affine[] leaning = Problem.CostCells.Count == 0 ? Reduce(Perturbed(nonbasic.Length)) : reduced;
        IEnumerable<int[]> placements = [[]];
        for (int column = 0; column < nonbasic.Length; column++)
        {
            int[] sides = Sides(nonbasic[column], reduced[column], leaning[column]);
            placements = placements.SelectMany(placed => sides.Select(side => (int[])[.. placed, side]));
        }

        foreach (int[] sides in placements.Take(MostBases * MostBases).TakeWhile(_ => Bases.Count <= MostBases))
        {
            var values = new Affine[basic.Length + nonbasic.Length];
            Affine[] duals = [.. values.Select(_ => Affine.Of(0, Problem.CostCells.Count))];
            Affine zero = Affine.Of(0, Problem.BoundCells.Count);
            for (int column = 0; column < nonbasic.Length; column++)
                (values[nonbasic[column]], duals[nonbasic[column]]) = ((sides[column] < 0 ? Problem.Upper : Problem.Lower)[nonbasic[column]] ?? zero, reduced[column]);

            Affine Combine(Func<int, Rational> weight) => Enumerable.Range(0, nonbasic.Length).Aggregate(zero, (sum, column) => sum.Plus(weight(column), values[nonbasic[column]]));

            for (int row = 0; row < basic.Length; row++)
                values[basic[row]] = Combine(column => entries[row][column]);
            Affine[] margins = [.. basic.SelectMany(variable => (Affine?[])
                [Problem.Lower[variable] is { } lower ? values[variable] - lower : null, Problem.Upper[variable] is { } upper ? upper - values[variable] : null]).OfType<Affine>()];
            if (margins.Any(static margin => margin.IsConstant && margin.Constant.Sign < 0))
                continue;

            Bases.Add(Problem.CostCells.Count == 0
                ? new TabledBasis(nonbasic, values, duals, [Combine(column => leaning[column].Constant)], [])
                : new TabledBasis(nonbasic, values, duals, [.. margins.Where(static margin => !margin.IsConstant)],
                    [.. reduced.Select((dual, column) => dual.Times(sides[column])).Where(static margin => !margin.IsConstant)]));
        }
    }

    /// <summary>Where a nonbasic variable may rest: 1 at its lower bound, -1 at its upper, 0 where its dual may have either sign.</summary>
    private int[] Sides(int variable, Affine reduced, Affine leaning)
    {
        if (Problem.IsFixed[variable])
            return [0];
        if (Problem.Lower[variable] is null && Problem.Upper[variable] is null)
            return reduced.IsConstant && reduced.Constant.Sign == 0 ? [0] : [];

        bool Allows(int side) => (side > 0 ? Problem.Lower : Problem.Upper)[variable] is not null
            && (!reduced.IsConstant || (reduced.Constant.Sign * side >= 0 && leaning.Constant.Sign * side >= 0));

        return Array.FindAll([1, -1], Allows);
    }

    /// <summary>
    /// The costs, each moved by its own tiny amount toward a bound that it has. No two bases then tie for the best dual
    /// objective, where only one of them would be primal feasible. They serve only to choose.
    /// </summary>
    private Affine[] Perturbed(int columns)
    {
        Rational scale = Problem.Costs.Select(static cost => Rational.Abs(cost.Constant)).Max() is { Sign: > 0 } largest ? largest : 1;
        return [.. Problem.Costs.Select((cost, variable) =>
        {
            int side = variable >= columns ? 0 : Problem.Lower[variable] is not null ? 1 : Problem.Upper[variable] is not null ? -1 : 0;
            return Affine.Of(cost.Constant + (side * scale * new Rational(1009 + (variable * variable * variable * 131 % 997), 1L << 31)), 0);
        })];
    }
}
