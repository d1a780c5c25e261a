namespace SimplexGen.Reports.Tests;

internal static class Examples
{
    public const string Hostile = "</script></title></text><img src=x onerror=\"document.title='run'\">'&amp;";

    private static readonly Dictionary<string, string> Texts = new()
    {
        ["bounded"] = "max Profit: 45 Chairs + 80 Tables|st|Wood: 5 Chairs + 20 Tables <= 400|Labour: 10 Chairs + 15 Tables <= 450|bounds|Tables <= 18",
        ["unbounded"] = "max x + 2 y|st|a: x + 2 y >= 2|b: 2 x + y >= 2|c: -x + y <= 2",
        ["empty"] = "min x + y|st|Demand: x + y >= 8|Capacity: 2 x + y <= 9|Staff: y <= 5|Other: x - y <= 6",
        ["degenerate"] = "min 3 x + y|st|2 x + y >= 1|x + 2 y >= 1|x + y >= 1|x - y >= -1|3 x + 2 y <= 6|bounds|x free|y free",
        ["solid"] = "min -x1 - 14 x2 - 6 x3|st|x1 + x2 + x3 <= 4|x1 <= 2|x3 <= 3|3 x2 + x3 <= 6",
        ["columns"] = "max 15 x1 + 5 x2 + 13.5 x3 + 8 x4 + 11 x5|st|2 x1 - x2 + .5 x3 + 4 x4 - 3 x5 + 4 x6 = 0|x1 + x2 + x3 + x4 + x5 + x6 = 1",
        ["shadow"] = "max 3 x + 2 y + z + w|st|x + z <= 4|y + w <= 3|x + y + z + w <= 5",
    };

    public static LinearProblem Named(string name) => ProblemFile.Parse(Texts[name].Replace('|', '\n') + "\nend", FileFormat.Lp);

    /// <summary>The same problem with markup in every name.</summary>
    public static LinearProblem WithHostileNames(LinearProblem problem)
    {
        var copy = new LinearProblem(Hostile) { ObjectiveName = Hostile };
        Variable[] variables = [.. problem.Variables.Select(variable => copy.AddVariable("<img>" + Hostile + variable.Name, variable.Lower, variable.Upper))];
        LinearExpression Copy(IEnumerable<Term> terms) => LinearExpression.Of(terms.Select(term => term with { Variable = variables[term.Variable.Index] }));
        foreach (Constraint row in problem.Constraints)
            copy.AddConstraint("<img>\"" + Hostile + row.Name, row.Lower, Copy(row.Terms), row.Upper);
        copy.Maximize((problem.Sense == ObjectiveSense.Maximize ? 1 : -1) * Copy(problem.Objective.Terms));
        return copy;
    }
}
