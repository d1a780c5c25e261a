using SimplexGen.Exact;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Something found about one row. A family's rows are reported together, as one finding.</summary>
/// <param name="Row">The row.</param>
/// <param name="Reason">The message's last argument.</param>
/// <param name="IsNeedless">Whether the model means the same without the row.</param>
internal sealed record RowFinding(Row Row, string Reason, bool IsNeedless = true)
{
    public static IEnumerable<Finding> Group(FindingKind kind, IEnumerable<RowFinding> found, ExpandedModel model) => found
        .GroupBy(static item => item.Row.Constraint.Name)
        .Select(items =>
        {
            RowFinding first = items.First();
            int count = items.Count();
            bool isWhole = items.All(static item => item.IsNeedless) && count == model.Rows.Count(row => !row.IsHelper && row.Constraint.Name == items.Key);
            string likewise = count == 1 ? "" : $" (likewise {Wording.Number(count - 1)} more of its rows)";
            return new Finding(kind, isWhole ? first.Row.Constraint.Site : first.Row.Site, first.Row.Name, first.Reason + likewise) { Removable = isWhole ? items.Key : null };
        });
}
