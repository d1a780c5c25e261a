namespace SimplexGen.Sparse;

/// <summary>Reads claims off the basis where a search ended.</summary>
internal static class ClaimReader
{
    /// <summary>Too little cleaning leaves noise where a zero belongs, and too much erases small true values, so several degrees are offered.</summary>
    private static readonly double[] NoiseLevels = [Tolerances.Rounding, Tolerances.Feasibility, Tolerances.LastBits, 0];

    public static IEnumerable<Claim> Read(Search search, Ending ending)
    {
        Basis basis = search.Basis;
        if (ending == Ending.Infeasible)
        {
            double[] cost = new double[basis.Problem.Size];
            int witness = basis.Basic[search.Dual.Witness];
            cost[witness] = Math.CopySign(1, basis.Excess(search.Dual.Witness));
            double[] multipliers = basis.PricesFor(cost);
            foreach (double noise in NoiseLevels)
                yield return new(SolveStatus.Infeasible, ReadPoint(basis, noise), [.. new double[basis.Problem.Columns], .. Clean(multipliers, noise)]) { Witness = witness };
        }

        // A search that missed its aim by rounding alone may still stand on an optimum.
        if (ending is Ending.Infeasible or Ending.Unbounded)
            basis.Restore();
        if (ending == Ending.Unbounded)
        {
            double[] ray = new double[basis.Problem.Size];
            ray[search.Primal.Witness.Variable] = search.Primal.Witness.Direction;
            basis.Complete(ray);
            foreach (double noise in NoiseLevels)
                yield return new(SolveStatus.Unbounded, ReadPoint(basis, noise), Clean(ray, noise));
        }

        foreach (double noise in NoiseLevels)
        {
            double[] point = ReadPoint(basis, noise);
            yield return new(SolveStatus.Optimal, point, ReadPrices(basis, point, noise));
        }
    }

    private static double[] Clean(double[] numbers, double noise) => Array.ConvertAll(numbers, number => Math.Abs(number) <= noise ? 0 : number);

    private static double[] ReadPoint(Basis basis, double noise)
    {
        SparseProblem problem = basis.Problem;
        double[] point = [.. basis.Values.Select((value, variable) => basis.Statuses[variable] == BasisStatus.Basic ? 0 : Snap(variable, value, 0))];
        double Snap(int variable, double value, double leeway) =>
            value <= problem.Lower[variable] + leeway ? problem.Lower[variable] : value >= problem.Upper[variable] - leeway ? problem.Upper[variable] : Math.Abs(value) <= leeway ? 0 : value;

        for (int row = 0; row < problem.Rows; row++)
        {
            if (basis.Basic[row] < problem.Columns)
                point[basis.Basic[row]] = Snap(basis.Basic[row], basis.BasicValues[row], noise + (Tolerances.LastBits * Math.Abs(basis.BasicValues[row])));
        }

        foreach (int activity in basis.Basic.Where(variable => variable >= problem.Columns))
        {
            (double residual, double size) = problem.ByRow.Subtract(0, activity - problem.Columns, point);
            point[activity] = Snap(activity, -residual, Tolerances.Rounding * size);
        }

        return point;
    }

    private static double[] ReadPrices(Basis basis, double[] point, double noise)
    {
        SparseProblem problem = basis.Problem;
        double[] duals = new double[problem.Size];
        double Allow(int variable, double dual, double leeway) =>
            basis.Statuses[variable] != BasisStatus.Basic && Math.Abs(dual) > leeway && point[variable] == (dual > 0 ? problem.Lower : problem.Upper)[variable] ? dual : 0;

        for (int activity = problem.Columns; activity < problem.Size; activity++)
            duals[activity] = Allow(activity, basis.Reduced[activity], noise);
        double[] prices = duals[problem.Columns..];
        for (int column = 0; column < problem.Columns; column++)
        {
            (double reduced, double size) = problem.ByColumn.Subtract(problem.Cost[column], column, prices);
            duals[column] = Allow(column, reduced, Tolerances.Rounding * size);
        }

        return duals;
    }
}
