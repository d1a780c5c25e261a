namespace SimplexGen.Reports;

/// <summary>Puts the parts of a report in order.</summary>
internal static class ReportPage
{
    private const string SeeExactly = "To see it, call SolveExact, or run simplexgen solve --exact.";

    public static Markup Of(Study study)
    {
        LinearProblem problem = study.Problem;
        string title = problem.Name ?? "Linear program", status = study.Overflows ? "Invalid data" : study.Status == SolveStatus.NodeLimit ? "Node limit" : study.Status.ToString();
        Markup findings = study.Answer switch
        {
            { Status: SolveStatus.Infeasible } => study.Conflict.Count > 0 ? Proofs.Conflict(study) : Markup.None,
            { Status: SolveStatus.InvalidData or SolveStatus.NodeLimit } => Markup.None,
            { Status: SolveStatus.Unbounded } => Proofs.Ray(study),
            Answer<Rational> exact => new OptimumTables<Rational>(study, exact).Write(),
            _ => new OptimumTables<double>(study, (Answer<double>)study.Answer).Write(),
        };
        Markup journey = study.Overflows ? Markup.None : Journey(study);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{title}: {status.ToLowerInvariant()}</title>
            <style>{Markup.Asset("report.css")}</style>
            </head>
            <body>
            <header>
            <h1>{title} <span class="status {study.Status.ToString().ToLowerInvariant()}">{status}</span></h1>
            <p class="verdict">{Verdict(study)}</p>
            <p class="quiet">{Facts(study)}</p>
            </header>
            <main>
            {findings}
            {journey}
            {LeftOut(study)}
            </main>
            <script>{Markup.Asset("report.js")}</script>
            </body>
            </html>

            """;
    }

    private static Markup Verdict(Study study)
    {
        Answer answer = study.Answer;
        if (study.Overflows)
            return $"The optimum overflows the range of a double. {SeeExactly}";
        if (study.Status == SolveStatus.NodeLimit)
            return $"{answer.Explain().Split('\n')[0]}";
        if (study.Conflict.IsOfIntegrality)
            return $"No plan is feasible in whole numbers: {study.Conflict.ToString()}.";
        if (answer.Status == SolveStatus.Infeasible)
            return study.Conflict.Count > 1 ? Markup.Of($"No plan is feasible: <b>{Figures.Count(study.Conflict.Count, "limit")}</b> contradict each other.") : $"No plan is feasible.";
        if (answer.Status == SolveStatus.Unbounded)
            return $"There is no best plan: <b>{study.ObjectiveName}</b> can {(answer.IsMaximum ? "rise" : "fall")} without end.";
        if (answer.Objective.Terms.Count == 0)
            return $"There is nothing to optimise, and this plan meets every constraint.";

        Rational best = answer.Summarize().Objective;
        if (!double.IsFinite(best.ToDouble()))
            return $"The {(answer.IsMaximum ? "greatest" : "least")} value of {study.ObjectiveName} is finite, but overflows the range of a double. {SeeExactly}";

        string fraction = answer is ExactAnswer && !Rational.IsInteger(best) && best.ToString().Length < 25 && Figures.Decimal(best.ToDouble(), 10) != Figures.Decimal(best.ToDouble(), 14) ? $" (exactly {best})" : "";
        return $"The {(answer.IsMaximum ? "greatest" : "least")} value of {study.ObjectiveName} is <b>{Figures.Decimal(best.ToDouble(), 10)}</b>{fraction}.";
    }

    private static string Facts(Study study)
    {
        Answer answer = study.Answer;
        string size = $"{Figures.Count(study.Variables.Count, "variable")} and {Figures.Count(study.Constraints.Count, "constraint")}";
        if (answer.Search is { } search)
            return $"{size}, with {Figures.Count(study.Variables.Count(study.IsInteger), "integer")}, searched in {Figures.Count((int)Math.Min(search.Result.Nodes, int.MaxValue), "node")}. {RelaxationsBound(study)}";
        if (answer is not ExactAnswer)
            return size + ".";

        string ties = answer.Status != SolveStatus.Optimal ? "" : answer.IsUnique ? " No other plan is as good." : " Other plans are as good.";
        return $"{size}, solved exactly in {Figures.Count(study.Path.Count - 1, "pivot")}.{ties}";
    }

    private static string RelaxationsBound(Study study) => study.Relaxed!.Status switch
    {
        SolveStatus.Optimal when study.Answer.Objective.Terms.Count > 0 =>
            $"With fractions allowed, the {(study.Answer.IsMaximum ? "greatest" : "least")} value would be {Figures.Decimal(study.Relaxed.Summarize().Objective.ToDouble(), 10)}.",
        SolveStatus.Unbounded => "With fractions allowed, it is unbounded.",
        SolveStatus.Infeasible => "It is infeasible even with fractions allowed.",
        _ => "",
    };

    private static Markup Journey(Study study)
    {
        Markup[] pictures = [.. Gallery.Of(study).Where(static picture => !picture.IsEmpty)];
        if (pictures.Length == 0 && study.Steps.Count == 0)
            return Markup.None;

        Markup stepper = Stepper.Of(study);
        Markup parts = pictures.Length == 0 ? stepper
            : stepper.IsEmpty || Stepper.IsWide(study) ? Markup.Of($"""<div class="gallery">{pictures}</div>{stepper}""")
            : $"""<div class="journey"><div>{pictures}</div>{stepper}</div>""";
        return $"""
            <section>
            <h2>{(study.Path.Count > 0 ? "How the simplex method got there" : "The feasible region")}</h2>
            {parts}
            </section>
            """;
    }

    private static Markup LeftOut(Study study) =>
        study.LeftOut.Count == 0 ? Markup.None : $"""<section id="left-out"><h2>Left out</h2><ul>{study.LeftOut.Select(static note => Markup.Of($"<li>{note}</li>"))}</ul></section>""";
}
