using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A variable that is in just two rows, which keep it above some sum and above minus that sum. It may be hidden, or the user's own.</summary>
internal sealed record AbsoluteValue(int Column, int FirstRow, int SecondRow)
{
    public static IEnumerable<AbsoluteValue> In(SolverPlan plan)
    {
        ILookup<int, int> rowsOf = plan.Rows.SelectMany(static (row, index) => row.Entries.Select(entry => (entry.Column, Row: index))).ToLookup(static term => term.Column, static term => term.Row);
        HashSet<int> taken = [];
        foreach (IGrouping<int, int> rows in rowsOf.Where(rows => rows.Count() == 2 && NeverBinds(plan.Bounds[rows.Key])))
        {
            (int first, int second) = (rows.First(), rows.Last());
            if (taken.Overlaps(rows) || !AreOpposite(plan.Rows[first], plan.Rows[second], rows.Key))
                continue;
            taken.UnionWith(rows);
            yield return new(rows.Key, first, second);
        }
    }

    private static bool NeverBinds(ColumnBounds bounds) =>
        bounds is { LowerFromData.Count: 0, UpperFromData.Count: 0, Upper.Infinity: > 0 } && ColumnBounds.Compare(bounds.Lower, Literal.Zero) <= 0;

    private static bool AreOpposite(Row first, Row second, int column)
    {
        if (SideOf(first, column) is not (int firstSign, Datum firstLimit) || SideOf(second, column) is not (int secondSign, Datum secondLimit) || first.Entries.Length != second.Entries.Length)
            return false;

        bool Match(Datum left, Datum right) => firstSign == secondSign ? AreNegatives(left, right) : left == right;
        return Match(firstLimit, secondLimit) && first.Entries.Zip(second.Entries, (left, right) => left.Column == right.Column && (left.Column == column || Match(left.Value, right.Value))).All(static matches => matches);
    }

    /// <summary>The column's coefficient and the row's one limit, if that keeps the column up.</summary>
    private static (int Sign, Datum Limit)? SideOf(Row row, int column) => Array.Find(row.Entries, entry => entry.Column == column).Value switch
    {
        Literal coefficient when coefficient.Value == 1 && row.Upper == Literal.PlusInfinity => (1, row.Lower),
        Literal coefficient when coefficient.Value == -1 && row.Lower == Literal.MinusInfinity => (-1, row.Upper),
        _ => null,
    };

    private static bool AreNegatives(Datum left, Datum right) => (left, right) switch
    {
        (Literal first, Literal second) => first.Infinity == 0 && second.Infinity == 0 && first.Value == -second.Value,
        (Unary { Operator: "-" } negated, _) when negated.Operand == right => true,
        (_, Unary { Operator: "-" } negated) => negated.Operand == left,
        (Binary { Operator: "*" or "/" } first, Binary second) when first.Operator == second.Operator =>
            (first.Left == second.Left && AreNegatives(first.Right, second.Right)) || (first.Right == second.Right && AreNegatives(first.Left, second.Left)),
        _ => false,
    };
}
