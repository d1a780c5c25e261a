namespace SimplexGen.Reports;

/// <summary>Draws the way that the simplex method took, and where it ended.</summary>
internal static class PathLayer
{
    public static void Draw(Plot plot, Study study, IReadOnlyList<Spot> stops)
    {
        for (int step = 0; step + 1 < stops.Count; step++)
        {
            plot.Line(stops[step], stops[step + 1], study.Path[step].IsFeasible ? "path" : "path seeking");
            plot.Labels.Avoid(stops[step], stops[step + 1]);
            if (step < study.Steps.Count)
                plot.Line(stops[step], stops[step + 1], "move", step);
        }

        foreach (Spot stop in stops.Count > Tables.MostRows ? [] : stops.Distinct())
            plot.Dot(stop, 3.5, "stop");
        for (int step = 0; step < study.Steps.Count; step++)
            plot.Dot(stops[step], 9, "here", step);
    }

    /// <summary>The path, and the optimum or the ray, on two of the variables.</summary>
    public static void Draw(Plot plot, Study study, (Variable X, Variable Y) axes)
    {
        Draw(plot, study, [.. study.Path.Select(stop => plot.At(stop.Point[axes.X.Index], stop.Point[axes.Y.Index]))]);
        (double x, double y) = (study.Values[axes.X.Index], study.Values[axes.Y.Index]);
        Spot end = plot.At(x, y), way = plot.Along(study.Answer.Ray[axes.X.Name], study.Answer.Ray[axes.Y.Name]);
        if (study.Answer.Status == SolveStatus.Optimal)
        {
            plot.Dot(end, 5.5, "best");
            plot.Labels.Near(end, $"({Figures.Decimal(x, 4)}, {Figures.Decimal(y, 4)})", "best");
        }
        else if (plot.Clip(end, way) is var (_, edge))
        {
            plot.Arrow(end, edge - (3 * way), "ray");
            plot.Labels.Beside(end, edge, end + (0.7 * (edge - end)), way.Turned, "ray", "ray");
        }
    }

    public static Markup Keys(Study study)
    {
        Markup path = study.Path.SkipLast(1).Any(static stop => stop.IsFeasible) ? Plot.Key("path", "pivots") : Markup.None;
        Markup seeking = study.Path is [{ IsFeasible: false }, _, ..] ? Plot.Key("seeking", "Phase I") : Markup.None;
        return $"{seeking}{path}{(study.Steps.Count > 0 ? Plot.Key("here", "this step") : Markup.None)}{(study.Answer.Status == SolveStatus.Optimal ? Plot.Key("best", "optimum") : Markup.None)}";
    }
}
