namespace SimplexGen.Reports;

/// <summary>The objective against the pivots.</summary>
internal static class ObjectiveChart
{
    public static Markup Draw(Study study)
    {
        var up = Extent.Around(study.Path.Select(static stop => stop.Objective));
        if (study.Path.Count < 2 || study.Problem.Objective.Terms.Count == 0 || !up.IsDrawable)
            return Markup.None;

        int pivots = study.Path.Count - 1;
        var plot = new Plot(new(-0.05 * pivots, 1.05 * pivots), up, height: study.Steps.Count > 0 ? 240 : 400) { CountsAcross = true };
        Spot[] stops = [.. study.Path.Select((stop, step) => plot.At(step, stop.Objective))];
        PathLayer.Draw(plot, study, stops);
        if (study.Answer.Status == SolveStatus.Optimal)
            plot.Dot(stops[^1], 5.5, "best");
        return Plot.Figure(plot.ToSvg("The objective against the pivots", "pivots", study.Problem.ObjectiveName ?? "objective"), PathLayer.Keys(study));
    }
}
