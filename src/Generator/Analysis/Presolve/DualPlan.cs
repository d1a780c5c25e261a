using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Plans a search of the dual problem, where the rows far outnumber the variables that aren't absolute values.</summary>
internal static class DualPlan
{
    /// <summary>There must be this many rows for each of those variables.</summary>
    private const int LeastRatio = 4;

    /// <summary>It must save this many rows to pay for mapping the answer back. An absolute value also saves a pivot, which is worth as many more.</summary>
    private const int FewestRowsSaved = 24, RowsForPivot = 4;

    public static PresolvePlan? Choose(SolverPlan plan)
    {
        DenseLayout model = plan.Layout;
        if (model.Rows < model.Columns)
            return null;

        AbsoluteValue[] pairs = [.. AbsoluteValue.In(plan)];
        int[] kept = [.. Enumerable.Range(0, model.Columns).Except(pairs.Select(static pair => pair.Column))];
        if (kept.Length == 0 || model.Rows < LeastRatio * kept.Length || model.Rows - kept.Length + (RowsForPivot * pairs.Length) < FewestRowsSaved)
            return null;

        IEnumerable<int> plainRows = Enumerable.Range(0, model.Rows).Except(pairs.SelectMany(static pair => (int[])[pair.FirstRow, pair.SecondRow]));
        Limit[][] ofRows = [.. pairs.Select(static pair => pair.FirstRow).Concat(plainRows).Select(row => LimitsOfRow(plan, row))];
        Limit[] further = [.. ofRows.SelectMany(static limits => limits.Skip(1)), .. kept.SelectMany(column => LimitsOfColumn(plan, column))];
        Limit[] limits = [.. ofRows.SelectMany(static limits => limits.Take(1)), .. further];

        var layout = new DenseLayout(kept.Length, limits.Length, 0);
        string merged = pairs.Length == 0 ? "" : FormattableString.Invariant($" The two rows of each of {pairs.Length} absolute values are one piecewise cost there.");
        string reason = FormattableString.Invariant($"The dual problem is searched first, since it has only {kept.Length} rows.{merged}");
        return new PresolvePlan(layout, PresolvePlan.ByVariable(layout, limits.Select(static limit => limit.Variable), kept), reason)
        {
            IsDual = true,
            StaysWarm = pairs.Length > 0 || !plan.KeepsKernel,
            KeepsWeights = pairs.Length == 0 && kept.All(column => StartsFromZero(plan.Bounds[column])),
            Limits = [.. limits.Select(static limit => limit.Place)],
            Dropped = [.. pairs.SelectMany(pair => (int[])[pair.Column, model.Width + pair.SecondRow])],
            FurtherLimits = further.Length,
        };
    }

    private static bool StartsFromZero(ColumnBounds bounds) => bounds is { Lower.IsZero: true, LowerFromData.Count: 0 };

    private static Limit[] LimitsOfRow(SolverPlan plan, int index)
    {
        (Row row, int variable) = (plan.Rows[index], plan.Layout.Width + index);
        return row.Lower == row.Upper
            ? [new(variable, (plan.Layout.Of(Slot.Lower) + variable) | int.MinValue)]
            : LimitsOf(plan, variable, row.Lower != Literal.MinusInfinity, row.Upper != Literal.PlusInfinity);
    }

    /// <summary>A lower bound of zero is the slack of the column's own row there.</summary>
    private static Limit[] LimitsOfColumn(SolverPlan plan, int column)
    {
        ColumnBounds bounds = plan.Bounds[column];
        return LimitsOf(plan, column, !StartsFromZero(bounds) && (bounds.Lower.Infinity == 0 || bounds.LowerFromData.Count > 0), bounds.Upper.Infinity == 0 || bounds.UpperFromData.Count > 0);
    }

    private static Limit[] LimitsOf(SolverPlan plan, int variable, bool hasLower, bool hasUpper) =>
        [.. ((Slot[])[Slot.Lower, Slot.Upper]).Where(side => side == Slot.Lower ? hasLower : hasUpper).Select(side => new Limit(variable, plan.Layout.Of(side) + variable))];

    private readonly record struct Limit(int Variable, int Place);
}
