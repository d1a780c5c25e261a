using SimplexGen.Exact;
using SimplexGen.Generator.Modeling;
using SimplexGen.Integer;

namespace SimplexGen.Generator.Analysis;

/// <summary>Proves a model infeasible, or unbounded wherever it is feasible, whatever its data.</summary>
internal static class Verdicts
{
    /// <summary>The finding if the constant part is infeasible, and otherwise a point that satisfies it.</summary>
    public static Finding? FindInfeasible(ConstantPart part, Func<Site, string> describePlace, out Rational[] point)
    {
        point = [];
        if (part.Model.Rows.FirstOrDefault(static row => row.Lower is Literal { Infinity: > 0 } || row.Upper is Literal { Infinity: < 0 }) is { } hopeless)
            return new Finding(FindingKind.Infeasible, hopeless.Site, $"{hopeless.Name} asks for an infinite value", $"{hopeless.Name} ({describePlace(hopeless.Site)})");

        LinearProblem problem = part.Problem(part.Rows);
        ExactSolution solution = part.Solve(problem);
        point = solution.Point;
        if (solution.IsOptimal)
            return null;

        Contradiction conflict = Contradiction.Find(problem, solution, part.Options) ?? throw part.Stop();
        (Inequality Member, Site Site)[] members = [.. conflict.Parts.Where(static item => !item.Member.IsHelper).Select(item =>
            (item.Member, item.Member.IsBound ? part.Model.Columns[item.Member.Index].Variable.Site : part.Rows[item.Member.Index].Site))];
        string places = Wording.List([.. members.Select(item => $"{item.Member.Label} ({describePlace(item.Site)})").Distinct()]);
        return new Finding(FindingKind.Infeasible, members.Last(static item => !item.Member.IsBound).Site, conflict.ToString(), places)
        {
            RelatedSites = [.. members.Select(static item => item.Site).GroupBy(static site => site.Id, static (_, same) => same.First())],
        };
    }

    /// <summary>Looks for a sum of integers whose steps miss all that its limits allow.</summary>
    public static Finding? FindIndivisible(ConstantPart part, Func<Site, string> describePlace)
    {
        foreach (Row row in part.Rows.Where(row => row.Entries.Length > 0 && row.Entries.All(entry => part.Model.Columns[entry.Column].Variable.IsInteger)))
        {
            Rational step = ExactRounding.CommonDivisor(row.Entries.Select(static entry => ((Literal)entry.Value).Value));
            if (ExactRounding.Round(ConstantPart.Finite(row.Lower), ConstantPart.Finite(row.Upper), step) is var (lower, upper) && lower > upper)
                return new Finding(FindingKind.Infeasible, row.Site, $"the sum in {row.Name} is always a multiple of {Wording.Number(step)}, and its limits allow none", $"{row.Name} ({describePlace(row.Site)})");
        }

        return null;
    }

    /// <summary>
    /// Looks for an improving direction that every row allows. A limit that is data may be finite, and a column that
    /// holds data may hold anything, so the direction leaves such columns alone.
    /// </summary>
    public static Finding? FindUnbounded(ConstantPart part)
    {
        ExpandedModel model = part.Model;
        HashSet<int> withData = [.. model.Rows.SelectMany(static row => row.Entries).Concat(model.Costs).Where(static entry => entry.Value is not Literal).Select(static entry => entry.Column)];
        bool CanMove(Entry entry) => !withData.Contains(entry.Column) && model.Columns[entry.Column].Variable is not { Min: not null, Max: not null };

        if (model.Source.Objective is not { } objective || !model.Costs.Any(CanMove))
            return null;

        static Rational? ZeroIf(bool isLimited) => isLimited ? Rational.Zero : (Rational?)null;

        LinearProblem directions = part.Problem(
            (column, index) => (ZeroIf(column.Variable.Min is not null || withData.Contains(index)), ZeroIf(column.Variable.Max is not null || withData.Contains(index))),
            model.Rows.Select(row => (row, (IReadOnlyList<Entry>)[.. row.Entries.Where(CanMove)], ZeroIf(row.Lower != Literal.MinusInfinity), ZeroIf(row.Upper != Literal.PlusInfinity))));
        directions.Minimize((model.IsMaximum ? -1 : 1) * ConstantPart.Sum(directions, model.Costs.Where(CanMove)));
        ExactSolution solution = part.Solve(directions);
        if (solution.Status != SolveStatus.Unbounded)
            return null;

        string Moving(int sign, string verb) => model.Columns.Where((column, index) => column.Extremum is null && solution.Direction[index].Sign == sign).Select(static column => column.Name).ToArray() switch
        {
            [] => "",
            [var only] => $"{only} {verb}s",
            var several => $"{Wording.List(several)} {verb}",
        };

        return new Finding(FindingKind.Unbounded, objective.Site, string.Join(" and ", ((string[])[Moving(1, "grow"), Moving(-1, "fall")]).Where(static text => text.Length > 0)));
    }
}
