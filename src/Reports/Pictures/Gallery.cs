namespace SimplexGen.Reports;

/// <summary>Picks the pictures that suit a problem.</summary>
internal static class Gallery
{
    private const int MostRowsDrawnExactly = 300;

    public static IEnumerable<Markup> Of(Study study)
    {
        (LinearProblem problem, int count) = (study.Problem, study.Problem.Variables.Count);
        if (study.Relaxed is not null)
        {
            yield return count == 2 && problem.Constraints.Count <= MostRowsDrawnExactly && study.Status != SolveStatus.NodeLimit ? PlanePicture.Draw(study, Axes(study)) : Markup.None;
            yield break;
        }

        Markup columns = ColumnSpacePicture.Draw(study);
        yield return columns;

        // A hidden variable is an axis only if the model has too few of its own for a projection.
        bool isWhole = count is 2 or 3 && (study.Variables.Count == count || study.Variables.Count < 2);
        if (isWhole && count == 2 && problem.Constraints.Count <= MostRowsDrawnExactly)
            yield return PlanePicture.Draw(study, Axes(study));
        else if (isWhole && count == 3 && study.Axes is null && problem.Constraints.Count <= MostRowsDrawnExactly)
            yield return SolidPicture.Draw(study);
        else if (count >= 2 && (columns.IsEmpty || study.Axes is not null))
            yield return ShadowPicture.Draw(study, Axes(study));
        if (!isWhole)
            yield return ObjectiveChart.Draw(study);
    }

    private static (Variable X, Variable Y) Axes(Study study)
    {
        LinearProblem problem = study.Problem;
        if (study.Axes is { } asked)
            return asked;

        Ray ray = study.Answer.Ray;
        Variable[] chosen =
        [
            .. problem.Objective.Terms.OrderByDescending(term => (ray[term.Variable.Name] != 0, Math.Abs(term.Coefficient.ToDouble() * study.Values[term.Variable.Index]))).Select(static term => term.Variable)
                .Union(problem.Variables).OrderBy(static variable => (variable.IsHelper, variable.Lower is { } lower && lower == variable.Upper)).Take(2).OrderBy(static variable => variable.Index),
        ];
        return (chosen[0], chosen[1]);
    }
}
