namespace SimplexGen.Reports;

/// <summary>
/// For weights that add up to 1 and meet one more equation, each variable is a point: its coefficient there, and its cost.
/// A basis is a segment, which crosses the equation's right side at the objective's value.
/// </summary>
internal static class ColumnSpacePicture
{
    private const int MostLabels = 20;

    public static Markup Draw(Study study)
    {
        LinearProblem problem = study.Problem;
        if (study.Path.Count == 0 || FindRows(problem) is not var (mix, total))
            return Markup.None;

        (double[] entries, double[] costs, double target) = (Dense(problem, mix.Terms), Dense(problem, problem.Objective.Terms), mix.Lower!.Value.ToDouble());
        (Extent across, Extent up) = (Extent.Around(entries.Append(target)), Extent.Around(costs));
        if (!across.IsDrawable || !up.IsDrawable)
            return Markup.None;

        var plot = new Plot(across, up);
        Spot[] columns = [.. entries.Zip(costs, plot.At)];
        (Spot top, Spot foot) = (plot.At(target, up.High), plot.At(target, up.Low));
        plot.Line(top, foot, "limit binding");
        plot.Labels.Avoid(top, foot);
        Markup prices = study.Answer is ExactAnswer { Status: SolveStatus.Optimal } exact ? DrawPrices(plot, exact.Solution, mix, total) : Markup.None;
        foreach ((int step, TraceStep traced) in study.Steps.Select(static (traced, step) => (step, traced)))
            DrawBasis(plot, problem, columns, traced, step);
        foreach (Variable variable in problem.Variables)
            plot.Dot(columns[variable.Index], 4, "column", title: variable.Name);
        if (study.Answer.Status == SolveStatus.Optimal)
            plot.Dot(plot.At(target, costs.Zip(study.Values, static (cost, value) => cost * value).Sum()), 5.5, "best");
        foreach (Variable variable in problem.Variables.Where(variable => columns.Length <= MostLabels || study.Values[variable.Index] != 0))
            plot.Labels.Near(columns[variable.Index], Figures.Short(variable.Name, 14), "column");
        plot.Labels.Beside(top, foot, foot + (0.08 * (top - foot)), new(1, 0), $"{Figures.Short(mix.Name, 14)} = {Figures.Decimal(target, 4)}", "binding");
        return Plot.Figure(
            plot.ToSvg("The columns as points", $"a: coefficient in {mix.Name}", "c: coefficient in the objective"),
            $"{Plot.Key("column", "variable")}{(study.Steps.Count > 0 ? Plot.Key("basis", "basis of this step") : Markup.None)}{prices}");
    }

    private static (Constraint Mix, Constraint Total)? FindRows(LinearProblem problem)
    {
        bool AddsUpToOne(Constraint row) => row.Terms.Count == problem.Variables.Count && row.Terms.All(term => term.Coefficient == row.Lower);
        bool areWeights = problem.Variables.Count > 1 && problem.Variables.All(static variable => variable.Lower == 0 && !(variable.Upper < 1));
        if (!areWeights || problem.Constraints is not [Constraint first, Constraint second] || !problem.Constraints.All(static row => row.Lower is not null && row.Lower == row.Upper))
            return null;
        return AddsUpToOne(second) ? (first, second) : AddsUpToOne(first) ? (second, first) : null;
    }

    private static double[] Dense(LinearProblem problem, IEnumerable<Term> terms)
    {
        double[] coefficients = new double[problem.Variables.Count];
        foreach (Term term in terms)
            coefficients[term.Variable.Index] = term.Coefficient.ToDouble();
        return coefficients;
    }

    private static Markup DrawPrices(Plot plot, ExactSolution solution, Constraint mix, Constraint total)
    {
        (Rational slope, Rational height, Rational target) = (solution.ShadowPrice(mix), solution.ShadowPrice(total) * total.Lower!.Value, mix.Lower!.Value);
        if (plot.Clip(plot.At(target.ToDouble(), (height + (slope * target)).ToDouble()), plot.Along(1, slope.ToDouble())) is var (from, to))
        {
            plot.Line(from, to, "level");
            plot.Labels.Avoid(from, to);
        }

        return $"{Plot.Key("level", $"the prices: c = {Figures.Fraction(slope)} a {(height < 0 ? '−' : '+')} {Figures.Fraction(Rational.Abs(height))}")}{Plot.Key("best", "optimum")}";
    }

    private static void DrawBasis(Plot plot, LinearProblem problem, Spot[] columns, TraceStep traced, int step)
    {
        Spot[] ends = [.. problem.Variables.Where(variable => traced.Tableau.Columns[variable.Index].IsBasic).Select(variable => columns[variable.Index])];
        if (ends is [Spot from, Spot to])
        {
            plot.Line(from, to, "path faint");
            plot.Line(from, to, "basis", step);
        }

        foreach (Spot end in ends)
            plot.Dot(end, 9, "here", step);
        if (traced.Tableau.PivotColumn is { } entering && entering < columns.Length)
            plot.Dot(columns[entering], 9, "here entering", step);
    }
}
