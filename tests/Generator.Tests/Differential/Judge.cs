namespace SimplexGen.Generator.Tests.Differential;

/// <summary>Says what is wrong with an answer, by the exact solver and by the model's own C#.</summary>
internal sealed class Judge(RandomShape shape, List<(int Lower, int Upper)> priceSigns, IJudgedModel model)
{
    /// <summary>The promised tolerance, relative to the size of the terms.</summary>
    private const double Promise = 1e-7;

    /// <summary>How far from feasible a problem may be and still be solved: far inside the promise.</summary>
    private const double Rounding = 1e-9;

    public string? Fault(SolveStatus status, double objective, ExactSolution exact)
    {
        if (status != SolveStatus.Optimal)
        {
            if (!double.IsNaN(objective) || !model.Point.All(double.IsNaN))
                return "an old answer is left in place";
            return status == exact.Status || (status == SolveStatus.Unbounded && exact.Status == SolveStatus.Infeasible && Eased().Status == SolveStatus.Unbounded)
                ? null
                : $"{status}, but exactly {exact.Status}";
        }

        if (exact.Status == SolveStatus.Unbounded)
            return "Optimal, but exactly Unbounded";
        if (PrimalFault(exact.IsOptimal ? Promise : Rounding) is { } primal)
            return $"{primal} (exactly {exact.Status})";

        double[] point = model.Point;
        double size = Size(shape.Costs, point);
        if (!(Math.Abs(model.Goal - objective) <= Rounding * size))
            return $"the objective is {objective}, but the model's own is {model.Goal}";

        // Each row may be off by its tolerance, which moves the objective by that times its price.
        double[] prices = model.Prices;
        size += shape.Rows.Select((row, index) => Math.Abs(prices[index]) * Size(row.Entries, point)).Sum();
        if (exact.IsOptimal)
            size += shape.Rows.Select((row, index) => Math.Abs(exact.ShadowPrice($"r{index}").ToDouble()) * Size(row.Entries, point)).Sum() * (Rounding / Promise);
        return exact.IsOptimal && !(Math.Abs(exact.Objective.ToDouble() - objective) <= Promise * size)
            ? $"the objective is {objective}, but exactly {exact.Objective.ToDouble()}"
            : DualFault();
    }

    private double Size(Number?[] entries, double[] point) => entries.Select((entry, column) => Math.Abs((entry?.In(model.D) ?? 0) * point[column])).Sum();

    /// <summary>The exact answer with every limit moved out by the rounding of a row of ordinary values.</summary>
    private ExactSolution Eased()
    {
        LinearProblem problem = shape.ToProblem(model.D), eased = new();
        Variable[] variables = [.. problem.Variables.Select(variable => eased.AddVariable(variable.Name, variable.Lower, variable.Upper))];
        LinearExpression Copy(IEnumerable<Term> terms) => LinearExpression.Of(terms.Select(term => term with { Variable = variables[term.Variable.Index] }));

        foreach (Constraint row in problem.Constraints)
        {
            Rational room = 1e-11 * (Math.Abs((row.Lower ?? row.Upper ?? 0).ToDouble()) + row.Terms.Sum(static term => Math.Abs(term.Coefficient.ToDouble())));
            eased.AddConstraint(row.Name, row.Lower - room, Copy(row.Terms), row.Upper + room);
        }

        eased.Minimize((shape.IsMaximum ? -1 : 1) * Copy(problem.Objective.Terms));
        return eased.SolveExact();
    }

    private string? PrimalFault(double tolerance)
    {
        (double[] point, double[] activities) = (model.Point, model.Activities);
        for (int column = 0; column < point.Length; column++)
        {
            double room = 1e-11 * Math.Abs(point[column]);
            if (!(point[column] >= shape.Bounds[column].Min - room && point[column] <= shape.Bounds[column].Max + room))
                return $"variable {column} is out of bounds";
        }

        for (int index = 0; index < activities.Length; index++)
        {
            RandomRow row = shape.Rows[index];
            double room = tolerance * (Size(row.Entries, point) + Math.Abs(activities[index]));
            if (activities[index] < row.Lower?.In(model.D) - room || activities[index] > row.Upper?.In(model.D) + room)
                return $"row {index} is violated";
        }

        return null;
    }

    /// <summary>The prices must prove the point optimal: each on a binding row, and leaving no reduced cost that could be used.</summary>
    private string? DualFault()
    {
        (double[] point, double[] activities, double[] written) = (model.Point, model.Activities, model.Prices);
        double sense = shape.IsMaximum ? -1 : 1;
        bool Binds(int index, Number? limit) => limit is not null
            && Math.Abs(activities[index] - limit.In(model.D)) <= Promise * (Size(shape.Rows[index].Entries, point) + Math.Abs(activities[index]));

        // A range whose two limits both bind, written with opposite signs, leaves the side in doubt.
        List<double[]> readings = [[]];
        for (int index = 0; index < written.Length; index++)
        {
            double lower = sense * written[index] * priceSigns[index].Lower, upper = sense * written[index] * priceSigns[index].Upper;
            double[] rates = written[index] == 0
                ? [0]
                : [.. lower > 0 && Binds(index, shape.Rows[index].Lower) ? [lower] : (double[])[], .. upper < 0 && Binds(index, shape.Rows[index].Upper) ? [upper] : (double[])[]];
            if (rates.Length == 0)
                return $"row {index} has the price {written[index]} but doesn't bind on that side";
            readings = [.. readings.SelectMany(reading => rates.Select(rate => (double[])[.. reading, rate]))];
        }

        bool Proves(double[] rates) => Enumerable.Range(0, point.Length).All(column =>
        {
            double[] terms = [sense * (shape.Costs[column]?.In(model.D) ?? 0), .. shape.Rows.Select((row, index) => -rates[index] * (row.Entries[column]?.In(model.D) ?? 0))];
            double reduced = terms.Sum(), bound = reduced > 0 ? shape.Bounds[column].Min : shape.Bounds[column].Max;
            return Math.Abs(reduced) <= Promise * terms.Sum(Math.Abs) || Math.Abs(point[column] - bound) <= 1e-11 * Math.Abs(point[column]);
        });

        return readings.Exists(Proves) ? null : "the prices don't prove the point optimal";
    }
}
